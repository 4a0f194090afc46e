package org.kaocheng.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a transcription that has lines but no leaves, such as the output of character recognition.
 * Its line numbers stand in for folios.
 */
public final class PlainTextReader {
  private static final Pattern STRAY_MARKUP = Pattern.compile("^#+|<[^<>]*>|[/\\s\\p{Z}\\p{Cc}]");

  private PlainTextReader() {}

  public static SourceText read(String text) {
    return read(text, "the transcription");
  }

  /** The same, with the name by which a refusal calls the file. */
  public static SourceText read(String text, String shownAs) {
    Allowance allowance = new Allowance();
    List<Glyph> seen = new ArrayList<>();
    boolean inNote = false;
    int number = 0;
    for (Iterator<String> lines = TextFile.normalise(text).lines().iterator(); lines.hasNext(); ) {
      Folio folio = Folio.ofLine(++number);
      String line = STRAY_MARKUP.matcher(lines.next()).replaceAll("");
      allowance.spend(Allowance.Kind.TRANSCRIBED, line.length(), new Position(shownAs, number));
      allowance.spend(Allowance.Kind.COLUMN, line.isEmpty() ? 0 : 1, new Position(shownAs, number));
      for (int point : line.codePoints().toArray()) {
        if ("(（【".indexOf(point) >= 0 || ")）】".indexOf(point) >= 0) {
          inNote = "(（【".indexOf(point) >= 0;
        } else {
          // These texts have no stops: a 。 is a zero, and must not pass for our punctuation.
          String character = point == '。' ? "○" : Character.toString(point);
          seen.add(new Glyph(character, character, inNote, folio, 0, number));
        }
      }
    }
    return SourceText.standardised(seen);
  }
}
