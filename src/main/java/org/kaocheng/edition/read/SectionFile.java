package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.edition.text.Limits;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;

/** A content file cut into its heading and fenced blocks, with nothing inside them read yet. */
public record SectionFile(
    List<String> lines, Position headingPosition, String heading, List<Fence> fences) {
  private static final Pattern FIELD =
      Pattern.compile("\\h*+([A-Za-z][A-Za-z_-]*+)\\h*+[:：](.*)", Pattern.DOTALL);
  private static final Pattern HEADING = Pattern.compile("\\h*+[#＃]{2}\\h");
  private static final Pattern FENCE = Pattern.compile("\\h*+[:：]{3}");
  private static final Pattern INDENT = Pattern.compile("^(?:[ \u00A0]{1,2}|\t|\u3000{1,2})");
  private static final String NO_KEY =
      "expected `key: value`; indent a line that continues the one before";

  /** A block; its position is that of its opening line. */
  public record Fence(String kind, String id, Position position, List<String> body) {
    /** The body as keys and values, an indented line continuing the value before it. */
    public List<Field> fields() {
      Problems problems = new Problems();
      List<Field> fields = fields(new Allowance(), problems);
      problems.refuseIfAny();
      return fields;
    }

    /** The same, where a line without a key is reported, and taken for one that lost its indent. */
    List<Field> fields(Allowance allowance, Problems problems) {
      List<Field> fields = new ArrayList<>();
      for (int index = 0; index < body.size(); ) {
        Position at = new Position(position.file(), position.line() + 1 + index);
        String line = body.get(index++);
        if (line.isBlank()) {
          continue;
        }
        Matcher field = FIELD.matcher(line);
        if (!field.matches()) {
          allowance.spend(Kind.LINE, 1, at);
          problems.add(at, NO_KEY);
          continue;
        }
        List<String> value = new ArrayList<>(List.of(Keyboard.strip(field.group(2))));
        while (index < body.size() && !startsField(body.get(index))) {
          if (!body.get(index).isEmpty() && !Keyboard.isSpace(body.get(index).charAt(0))) {
            problems.add(new Position(position.file(), position.line() + 1 + index), NO_KEY);
          }
          value.add(INDENT.matcher(body.get(index++)).replaceFirst(""));
          if (value.size() > Limits.LONGEST_TEXT) {
            throw new BadInput(at, "this value is too long: it may run to 50,000 lines");
          }
        }
        allowance.spend(Kind.LINE, value.size(), at);
        while (value.size() > 1 && value.get(value.size() - 1).isBlank()) {
          value.remove(value.size() - 1);
        }
        if (!field.group(1).equals("lzh")) {
          value.replaceAll(Keyboard::prose);
        }
        fields.add(new Field(field.group(1), at, value));
      }
      return fields;
    }

    /** A stray space before a key must not turn it into the end of the text above. */
    private static boolean startsField(String line) {
      Matcher field = FIELD.matcher(line);
      return field.matches()
          && (!Keyboard.isSpace(line.charAt(0)) || PassageReader.KEYS.contains(field.group(1)));
    }

    public Optional<Field> field(String key) {
      return fields().stream().filter(field -> field.key().equals(key)).findFirst();
    }
  }

  /** A key and the lines of its value. */
  public record Field(String key, Position position, List<String> lines) {
    /** The value as one line; Chinese lines join without a space. */
    public String joined(Language language) {
      return lines.stream()
          .map(Keyboard::strip)
          .filter(line -> !line.isEmpty())
          .collect(Collectors.joining(language == Language.ZH ? "" : " "));
    }

    /** A value made of ids and numbers. */
    public String plain() {
      return Keyboard.narrow(joined(Language.EN)).replace('\u3000', ' ');
    }
  }

  public static SectionFile parse(String text, String file, Problems problems) {
    SectionFile section = parse(text, file, new Allowance(), problems);
    section.requireHeading();
    return section;
  }

  /** The same for a file that may lack its heading, which then stands at line 0. */
  static SectionFile parse(String text, String file, Allowance allowance, Problems problems) {
    List<String> lines = new Lines(text);
    List<Fence> fences = new ArrayList<>();
    int heading = -1;
    boolean stray = false;
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      Position at = new Position(file, index + 1);
      if (HEADING.matcher(line).lookingAt() && heading < 0 && fences.isEmpty()) {
        heading = index;
      } else if (isFence(line) && Keyboard.strip(line).length() > 3) {
        allowance.spend(Kind.BLOCK, 1, at);
        int end = index + 1;
        while (end < lines.size() && !isFence(lines.get(end))) {
          end++;
        }
        boolean closed = end < lines.size() && FENCE.matcher(lines.get(end)).matches();
        if (!closed) {
          problems.add(at, "this block has no closing :::");
        }
        String[] words = Keyboard.narrow(after(3, line)).split("\\h+", 2);
        fences.add(
            new Fence(
                words[0], words.length > 1 ? words[1] : "", at, lines.subList(index + 1, end)));
        index = closed ? end : end - 1;
        stray = false;
      } else if (!line.isEmpty() && !stray) {
        problems.add(at, "text outside any ::: block would not be shown");
        stray = true;
      }
    }
    return new SectionFile(
        lines,
        new Position(file, heading + 1),
        heading < 0 ? "" : after(2, lines.get(heading)),
        fences);
  }

  void requireHeading() {
    if (headingPosition.line() == 0) {
      throw new BadInput(
          new Position(headingPosition.file(), 1),
          "a section starts with `## original | 今譯 | English {#id}`");
    }
  }

  private static boolean isFence(String line) {
    return FENCE.matcher(line).lookingAt();
  }

  private static String after(int signs, String line) {
    return Keyboard.strip(Keyboard.strip(line).substring(signs));
  }

  public List<Fence> passages() {
    return fences.stream().filter(fence -> fence.kind().equals("passage")).toList();
  }
}
