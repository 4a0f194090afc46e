package org.kaocheng.source;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kaocheng.source.Allowance.Kind;

/**
 * Reads a transcription in Kanripo's Mandoku format.
 *
 * <p>A note is written {@code (right/left)} and closed at the foot of each column. The right half
 * is read first, so the file's order is already the reading order, and dropping the layout joins a
 * note's pieces across columns and pages.
 */
public final class KanripoReader {
  private static final Pattern PAGE_MARK = Pattern.compile("<pb:[^<>]*-([0-9]+[a-z]?)>");
  private static final Pattern OUTLINE_STARS = Pattern.compile("^\\*+ ");

  private final String shownAs;
  private final Gaiji gaiji;
  private final List<Folio> folios = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Allowance allowance = new Allowance();
  private int line;
  private int column;
  private boolean inNote;

  private KanripoReader(String shownAs, Gaiji gaiji) {
    this.shownAs = shownAs;
    this.gaiji = gaiji;
  }

  /**
   * The characters of a file.
   *
   * @param imageList the file's list of page images; without it no folio has a facsimile
   * @param imageBase the address that the list's paths are under
   * @throws BadInput at the first line whose markup is broken
   */
  public static SourceText read(
      String text, String shownAs, @Nullable String imageList, URI imageBase, Gaiji gaiji) {
    KanripoReader reader = new KanripoReader(shownAs, gaiji);
    TextFile.normalise(text).lines().forEach(reader::readLine);
    return reader.finish(
        imageList == null
            ? reader.folios
            : ImageList.illustrate(reader.folios, imageList, imageBase, shownAs));
  }

  private void readLine(String whole) {
    line++;
    if (whole.startsWith("#")) {
      return;
    }
    int annotation = whole.indexOf('\t');
    String text = annotation < 0 ? whole : whole.substring(0, annotation);
    text = OUTLINE_STARS.matcher(text).replaceFirst("");
    if (!text.isEmpty() && !text.endsWith("¶")) {
      count(Kind.COLUMN);
    }
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == '<') {
        at = readMark(text, at);
      } else {
        int end = Characters.end(text, at);
        readCharacter(text.substring(at, end));
        at = end;
      }
    }
    require(!inNote, "a note opened with ( is not closed on its line");
  }

  private int readMark(String text, int start) {
    int end = text.indexOf('>', start) + 1;
    require(end > 0, "a mark opened with < is not closed on its line");
    String mark = text.substring(start, end);
    if (!mark.startsWith("<md:")) {
      Matcher page = PAGE_MARK.matcher(mark);
      require(page.matches(), "expected a page mark like <pb:KR3f0018_WYG_004-2a>");
      count(Kind.FOLIO);
      folios.add(new Folio(page.group(1), folios.size() + 1, null));
      column = 1;
    }
    // The pilcrow straight after a mark ends the mark's own line, not a printed column.
    return text.startsWith("¶", end) && (start == 0 || column == 1) ? end + 1 : end;
  }

  private void readCharacter(String character) {
    switch (character) {
      case "¶" -> {
        count(Kind.COLUMN);
        column++;
      }
      case "(" -> {
        require(!inNote, "a note is opened with ( inside another note");
        count(Kind.COLUMN);
        inNote = true;
      }
      case ")" -> {
        require(inNote, "a ) closes no note");
        inNote = false;
      }
      case "/" -> require(inNote, "a / divides the columns of a note, but stands outside one");
      case ">" -> throw refusal("a > closes no mark");
      case "&" -> throw refusal("expected an entity like &KR0707;");
      default -> addGlyph(character);
    }
  }

  private void addGlyph(String character) {
    int c = character.codePointAt(0);
    if (Character.isSpaceChar(c)) {
      return;
    }
    require(
        !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE,
        "a control code or half a character stands in the text");
    require(!folios.isEmpty(), "text comes before the first page mark; is this a Kanripo file?");
    String encoded = c == '&' ? gaiji.character(character) : character;
    count(c == '&' ? Kind.COLUMN : Kind.TRANSCRIBED);
    glyphs.add(new Glyph(character, encoded, inNote, folios.get(folios.size() - 1), column, line));
  }

  private void count(Kind kind) {
    allowance.spend(kind, 1, new Position(shownAs, line));
  }

  private SourceText finish(List<Folio> pages) {
    return SourceText.standardised(
        glyphs.stream().map(glyph -> glyph.on(pages.get(glyph.folio().page() - 1))).toList());
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw refusal(otherwise);
    }
  }

  private BadInput refusal(String cause) {
    return new BadInput(new Position(shownAs, line), cause);
  }
}
