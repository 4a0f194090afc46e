package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kaocheng.edition.text.Keyboard;

/** Cuts a block of YAML into its entries by their indentation alone, without parsing it. */
final class YamlOutline {
  static final Pattern DASH = Pattern.compile("\\h*+[-－](?:\\h++|$)");
  static final Pattern BARE_KEY =
      Pattern.compile("\\h*+([\\w.-]++)\\h*+([:：]?)(?:\\h++&(\\S++))?(?:\\h++#.*)?");
  private static final Pattern CLOSING = Pattern.compile("\\h*+[}\\]][^:]*+");

  /** A tab is always a fault, and belongs to whatever stands above it. */
  private static final int TABBED = Integer.MAX_VALUE;

  /**
   * A key with its value, or an item of a list.
   *
   * @param offset how many lines of the block come before it
   * @param aligned whether it starts in the same column as the others
   */
  record Entry(List<String> lines, int offset, boolean aligned) {
    boolean isItem() {
      return DASH.matcher(lines.get(0)).lookingAt();
    }
  }

  private YamlOutline() {}

  static List<Entry> entries(List<String> lines) {
    int[] filled = IntStream.range(0, lines.size()).filter(at -> isFilled(lines.get(at))).toArray();
    int column = column(IntStream.of(filled).map(at -> indent(lines.get(at))).toArray());
    List<Entry> entries = new ArrayList<>();
    for (int first = 0, next = 1; first < filled.length; first = next++) {
      String head = lines.get(filled[first]);
      boolean bareKey = BARE_KEY.matcher(head).matches();
      // There is no telling how far the value of a key after a tab runs.
      boolean takesRest = bareKey && indent(head) == TABBED;
      while (next < filled.length
          && (takesRest
              || continues(
                  lines.get(filled[next]), lines.get(filled[next - 1]), column, bareKey))) {
        next++;
      }
      entries.add(
          new Entry(
              lines.subList(filled[first], filled[next - 1] + 1),
              filled[first],
              indent(head) == column));
    }
    return entries;
  }

  /** An item's lines as a block of their own. */
  static List<String> withoutDash(List<String> item) {
    String head = item.get(0);
    String text = DASH.matcher(head).replaceFirst("");
    String opening = head.substring(0, head.length() - text.length());
    List<String> lines = new ArrayList<>(item);
    // As in TypedYaml, a dash and a wide space make two columns.
    lines.set(0, opening.replaceFirst("[-－]\u3000", "  ").replaceFirst("[-－]", " ") + text);
    return lines;
  }

  static boolean isFilled(String line) {
    String text = Keyboard.strip(line);
    return !text.isEmpty() && !text.startsWith("#") && !text.equals("---");
  }

  private static boolean continues(String line, String above, int column, boolean underBareKey) {
    int indent = indent(line);
    return indent > column
        || CLOSING.matcher(line).matches()
        || ",{[".indexOf(above.charAt(above.length() - 1)) >= 0
        || (underBareKey && indent == column && DASH.matcher(line).lookingAt());
  }

  /** That of the first line, unless more lines agree on one further out. */
  private static int column(int[] indents) {
    int first = indents.length == 0 ? 0 : indents[0];
    int least = IntStream.of(indents).min().orElse(0);
    return count(indents, least) > count(indents, first) ? least : first;
  }

  private static long count(int[] indents, int column) {
    return IntStream.of(indents).filter(indent -> indent == column).count();
  }

  private static int indent(String line) {
    int column = 0;
    for (int at = 0; at < line.length() && Keyboard.isSpace(line.charAt(at)); at++) {
      if (line.charAt(at) == '\t') {
        return TABBED;
      }
      column += line.charAt(at) == '\u3000' ? 2 : 1;
    }
    return column;
  }
}
