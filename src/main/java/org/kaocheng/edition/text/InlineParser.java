package org.kaocheng.edition.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.diagram.Letters.Shape;
import org.kaocheng.edition.Spelling;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Characters;
import org.kaocheng.source.Folio;
import org.kaocheng.source.Glyph;
import org.kaocheng.source.GlyphVariants;
import org.kaocheng.source.Position;
import org.kaocheng.units.notation.Form;

/** Parses the marks of docs/content-format.md. One grammar serves every layer. */
public final class InlineParser {
  /** What the characters between the marks are. */
  public enum Mode {
    TRANSLATION,
    ORIGINAL,
    /** An original with lengths in place of its characters. */
    STAND_OFF
  }

  static final String PUNCTUATION = "，。、；：？！「」『』《》〈〉·—… \u3000";
  private static final Folio NO_FOLIO = new Folio("", 0, null);
  private static final Pattern FIGURE =
      Pattern.compile("\\{([a-z][a-z0-9０-９.-]*+)(?:/([a-z-]*+))?(?:([:：])|(?=}))");
  private static final Pattern TERM =
      Pattern.compile("\\[\\[([^\\[\\]|]++)(?:\\|([^\\[\\]|]++))?]]");
  private static final Pattern LETTERS = Pattern.compile("\\[[~@^]?\\p{IsHan}++]");
  private static final Pattern LENGTH = Pattern.compile("[0-9０-９]++");
  private static final int MOST_DIGITS = 8;

  private final String text;
  private final Mode mode;
  private final Position position;
  private final Allowance allowance;

  /** An original in standard forms, which depend on whole words, and the place reached in each. */
  private final String standard;

  private int standardAt;
  private int standardised;
  private int at;
  private int depth;

  private InlineParser(String text, Mode mode, Position position, Allowance allowance) {
    this.allowance = allowance;
    this.text = text;
    this.mode = mode;
    this.position = position;
    standard = mode == Mode.ORIGINAL ? GlyphVariants.standard(text) : "";
  }

  public static Layer parse(String text, Mode mode, Position position) {
    return parse(text, mode, position, new Allowance());
  }

  /** The same, counted with the rest of its file. */
  public static Layer parse(String text, Mode mode, Position position, Allowance allowance) {
    Layer layer = new Layer(position, new InlineParser(text, mode, position, allowance).until(""));
    allowance.spend(Kind.TEXT, text.length(), position);
    return layer;
  }

  /** Reads up to and past a closing mark, or to the end when there is none to look for. */
  private List<Inline> until(String close) {
    int opened = at;
    if (depth++ > Limits.MOST_NESTING) {
      throw fault("marks nest more than " + Limits.MOST_NESTING + " deep", opened);
    }
    Leaves leaves = new Leaves();
    int brackets = 0;
    while (at < text.length()) {
      // In "((the Sun (丁)))" the first ")" belongs to the translator's own brackets.
      boolean ownBracket = brackets > 0 && text.charAt(at) == ')';
      if (!close.isEmpty() && !ownBracket && take(close)) {
        depth--;
        return leaves.finish();
      }
      Inline mark = mark();
      if (mark != null) {
        allowance.spend(Kind.MARK, 1, position);
        leaves.add(mark);
      } else {
        brackets += text.charAt(at) == '(' ? 1 : ownBracket ? -1 : 0;
        character(leaves);
      }
    }
    if (!close.isEmpty()) {
      throw fault("no closing " + close, Math.max(0, opened - 2));
    }
    return leaves.finish();
  }

  private @Nullable Inline mark() {
    char next = text.charAt(at);
    if (next == '{') {
      return braces();
    }
    if (next == '[') {
      return squareBrackets();
    }
    if (take("((")) {
      return new Inline.SmallNote(until("))"));
    }
    if (mode == Mode.TRANSLATION && take("*")) {
      return new Inline.Italic(until("*"));
    }
    return mode == Mode.STAND_OFF ? length() : null;
  }

  private Inline braces() {
    int start = at;
    Matcher figure = ahead(FIGURE);
    if (figure != null) {
      at = figure.end();
      Form form = figure.group(2) == null ? Form.PLAIN : Form.of(figure.group(2));
      if (form == null) {
        throw fault(
            "no form of figure is called "
                + figure.group(2)
                + Spelling.hint(
                    figure.group(2),
                    Stream.of(Form.values())
                        .filter(other -> other != Form.PLAIN)
                        .map(Form::code)
                        .toList()),
            start);
      }
      List<Inline> content = until("}");
      if (mode != Mode.TRANSLATION && content.isEmpty()) {
        throw fault("a figure in the original needs its numerals, as in {name:四十五度}", start);
      }
      if (!Inlines.all(content, Inline.Figure.class).isEmpty()) {
        throw fault("a figure cannot stand inside another", start);
      }
      return new Inline.Figure(FigureName.parse(Keyboard.narrow(figure.group(1))), form, content);
    }
    int close = text.indexOf('}', at);
    if (mode == Mode.TRANSLATION || close < 0 || text.lastIndexOf('>', close) < at) {
      throw fault(
          "{ opens a figure or, in the original, an emendation; write \\{ for a brace", start);
    }
    at++;
    List<Inline> transcribed = until(">");
    if (close < at || (transcribed.isEmpty() && close == at)) {
      throw fault("an emendation is written {old>new}", start);
    }
    String reading = text.substring(at, close);
    at = close + 1;
    return new Inline.Emendation(transcribed, reading);
  }

  private @Nullable Inline squareBrackets() {
    Matcher term = ahead(TERM);
    if (term != null && mode == Mode.TRANSLATION) {
      at = term.end();
      return new Inline.GlossaryTerm(term.group(1), term.group(term.group(2) == null ? 1 : 2));
    }
    if (mode == Mode.TRANSLATION && ahead(LETTERS) == null) {
      return null;
    }
    int start = at++;
    Shape shape = shape();
    List<Inline> content = until("]");
    if (content.isEmpty()) {
      throw fault("no letters between the brackets", start);
    }
    return new Inline.Lettered(shape, content);
  }

  private Shape shape() {
    for (Shape shape : Shape.values()) {
      if (shape != Shape.ANY && take(shape.sign())) {
        return shape;
      }
    }
    return Shape.ANY;
  }

  private @Nullable Inline length() {
    Matcher digits = ahead(LENGTH);
    if (digits == null) {
      return null;
    }
    if (digits.end() - at > MOST_DIGITS || Character.digit(text.charAt(at), 10) == 0) {
      throw fault("this is no length of a run of source characters", at);
    }
    at = digits.end();
    return new Inline.Withheld(Integer.parseInt(digits.group()));
  }

  private void character(Leaves leaves) {
    int start = at;
    boolean escaped = at + 1 < text.length() && take("\\");
    String character = text.substring(at, Characters.end(text, at));
    at += character.length();
    if (!escaped
        && (character.equals("}") || (mode != Mode.TRANSLATION && "])".contains(character)))) {
      throw fault(character + " closes nothing", start);
    }
    if (mode == Mode.TRANSLATION || (!escaped && PUNCTUATION.contains(character))) {
      leaves.word(character);
    } else if (mode == Mode.ORIGINAL) {
      allowance.spend(Kind.ORIGINAL, 1, position);
      leaves.glyph(
          new Glyph(character, standardForm(character), false, NO_FOLIO, 0, position.line()));
    } else {
      throw fault(
          "a packed original holds only lengths, marks and punctuation; use `kaocheng unpack`",
          start);
    }
  }

  /**
   * Of the character just read. Its two forms may differ in length, but are each one code point.
   */
  private String standardForm(String character) {
    int start = at - character.length();
    standardAt = standard.offsetByCodePoints(standardAt, text.codePointCount(standardised, start));
    standardised = start;
    return Character.toString(standard.codePointAt(standardAt));
  }

  private boolean take(String mark) {
    boolean found = text.startsWith(mark, at);
    if (found) {
      at += mark.length();
    }
    return found;
  }

  private @Nullable Matcher ahead(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private BadInput fault(String cause, int where) {
    String near = text.substring(where, Math.min(text.length(), where + 16));
    return new BadInput(position, cause + " (at “" + near + "”)");
  }

  /** Gathers neighbouring characters of one kind into one piece. */
  private final class Leaves {
    private final List<Inline> inlines = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private final List<Glyph> glyphs = new ArrayList<>();

    void word(String character) {
      if (!glyphs.isEmpty()) {
        finish();
      }
      words.append(character);
    }

    void glyph(Glyph glyph) {
      if (!words.isEmpty()) {
        finish();
      }
      glyphs.add(glyph);
    }

    void add(Inline mark) {
      finish().add(mark);
    }

    List<Inline> finish() {
      if (!words.isEmpty()) {
        allowance.spend(Kind.RUN, 1, position);
        inlines.add(new Inline.Words(words.toString()));
        words.setLength(0);
      }
      if (!glyphs.isEmpty()) {
        allowance.spend(Kind.RUN, 1, position);
        inlines.add(new Inline.Source(List.copyOf(glyphs)));
        glyphs.clear();
      }
      return inlines;
    }
  }
}
