package org.kaocheng.edition.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.edition.text.Limits;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;

/**
 * Rewrites YAML as typed on a Chinese keyboard into the YAML that was meant, line for line: the
 * colon after a key, the comma before one, and the spaces of indentation. Values stay as they are.
 */
final class TypedYaml {
  private static final String KEY = "([A-Za-z][\\w０-９.-]*+)\\h*+";
  private static final Pattern BLOCK_KEY = Pattern.compile(KEY + "(?:：|:(?=\\h|$))\\h*+");
  private static final Pattern TIGHT_KEY = Pattern.compile("([a-z][a-z0-9-]*+):(?!/)");
  private static final Pattern FLOW_KEY = Pattern.compile(KEY + "[:：]\\h*+");
  private static final Pattern WIDE_COMMA =
      Pattern.compile("，(?=\\h*+[a-z][a-z0-9０-９-]++\\h*+[:：])");
  private static final Pattern DASH = Pattern.compile("[-－](?:\\h++|$)");
  private static final Pattern ANCHOR = Pattern.compile("&\\S++\\h*+");
  private static final Pattern CUT_SHORT = Pattern.compile(" #\\S");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t]]");
  private static final List<String> PROSE = List.of("zh", "en", "name", "literal");
  private static final int NONE = -1;

  private final StringBuilder out = new StringBuilder();
  private Position position;
  private String line = "";
  private int at;

  /** The brackets that are open. */
  private final StringBuilder brackets = new StringBuilder();

  private char quote;
  private boolean valueBegun;
  private boolean keyExpected;

  /** Lines indented past this column continue a text. */
  private int textOwner = NONE;

  private TypedYaml(Position start) {
    position = start;
  }

  static String tidy(List<String> lines, Position start) {
    TypedYaml yaml = new TypedYaml(start);
    for (String line : lines) {
      yaml.read(line);
      yaml.position = new Position(start.file(), yaml.position.line() + 1);
    }
    return yaml.out.toString();
  }

  private void read(String whole) {
    // A line past the limit is refused either way; its start shows if it nests too deep as well.
    line = whole.substring(0, Math.min(whole.length(), Limits.LONGEST_TEXT));
    at = 0;
    Matcher control = CONTROL.matcher(line);
    if (control.find()) {
      // YAML refuses these too, but does not say where.
      throw new Malformed(
          position,
          "holds the control code U+%04X; remove it".formatted(control.group().codePointAt(0)));
    }
    int column = indent();
    if (quote != 0 || !brackets.isEmpty()) {
      flow();
    } else if (at < line.length() && (textOwner == NONE || column <= textOwner)) {
      textOwner = NONE;
      block(column);
    }
    if (whole.length() > line.length()) {
      throw new BadInput(
          position, Limits.tooLong("this line of YAML") + ", and a typed value 200 characters");
    }
    out.append(line, at, line.length()).append('\n');
  }

  /** An ideographic space is as wide as two others. A tab is left for YAML to refuse. */
  private int indent() {
    int column = 0;
    for (; at < line.length() && Character.isSpaceChar(line.charAt(at)); at++) {
      column += line.charAt(at) == '\u3000' ? 2 : 1;
    }
    out.append(" ".repeat(column));
    return column;
  }

  private void block(int indent) {
    int column = indent;
    int owner = indent - 1;
    for (int depth = 1; DASH.matcher(line).region(at, line.length()).lookingAt(); depth++) {
      requireDepth(depth);
      owner = column;
      out.append('-');
      at++;
      // The keys of an item line up under its first, so "-" and a wide space make two columns.
      boolean wide = line.startsWith("\u3000", at);
      at += wide ? 1 : 0;
      out.append(wide ? " " : "");
      column += (wide ? 2 : 1) + indent();
    }
    String key = key(BLOCK_KEY);
    key = key == null && column == indent ? key(TIGHT_KEY) : key;
    owner = key == null ? owner : column;
    Matcher anchor = ahead(ANCHOR);
    if (anchor != null) {
      out.append(anchor.group());
      at = anchor.end();
    }
    if (at == line.length() || line.charAt(at) == '#') {
      return;
    }
    if ("{[\"'".indexOf(line.charAt(at)) >= 0) {
      valueBegun = false;
      flow();
      return;
    }
    textOwner = owner;
    if (key != null && PROSE.contains(key) && CUT_SHORT.matcher(line).find(at)) {
      throw new Malformed(
          position, "YAML would drop the text from # on, as a comment; put the text in quotes");
    }
  }

  /** Copies quoted text, and whatever stands in brackets. */
  private void flow() {
    while (at < line.length()) {
      char c = line.charAt(at);
      if (quote != 0) {
        quoted(c);
      } else if (c == '#' && (at == 0 || line.charAt(at - 1) == ' ')) {
        return;
      } else if (Keyboard.isSpace(c)) {
        copy(valueBegun ? c : ' ');
      } else if (keyExpected && key(FLOW_KEY) != null) {
        keyExpected = false;
      } else {
        token(c);
      }
    }
  }

  private void quoted(char c) {
    copy(c);
    boolean escape = quote == '"' ? c == '\\' : (c == '\'' && line.startsWith("'", at));
    if (escape && at < line.length()) {
      copy(line.charAt(at));
    } else if (c == quote) {
      quote = 0;
    }
  }

  private void token(char typed) {
    char c = typed == '，' && inMapping() && ahead(WIDE_COMMA) != null ? ',' : typed;
    copy(c);
    if (c == '{' || c == '[') {
      requireDepth(brackets.append(c).length());
    } else if ((c == '}' || c == ']') && !brackets.isEmpty()) {
      brackets.setLength(brackets.length() - 1);
    } else if ((c == '"' || c == '\'') && !valueBegun) {
      quote = c;
    }
    boolean separator = c == '{' || c == '[' || c == ',';
    keyExpected = separator && inMapping();
    valueBegun = !separator && quote == 0 && c != '}' && c != ']' && !(c == ':' && !valueBegun);
  }

  private boolean inMapping() {
    return !brackets.isEmpty() && brackets.charAt(brackets.length() - 1) == '{';
  }

  /** Copies a key, if one comes next. */
  private @Nullable String key(Pattern pattern) {
    Matcher key = ahead(pattern);
    if (key == null) {
      return null;
    }
    out.append(key.group(1)).append(": ");
    at = key.end();
    return key.group(1);
  }

  private void copy(char c) {
    out.append(c);
    at++;
  }

  private @Nullable Matcher ahead(Pattern pattern) {
    Matcher matcher = pattern.matcher(line).region(at, line.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private void requireDepth(int depth) {
    if (depth > Limits.MOST_NESTING) {
      throw new BadInput(position, Limits.tooDeep("YAML"));
    }
  }
}
