package org.kaocheng.diagram;

import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Language;
import org.kaocheng.units.Markup;
import org.kaocheng.units.Text;

/**
 * A letter or some words, and the place that they name.
 *
 * @param side where it would rather stand, or null to stand away from the middle of the drawing
 */
record Label(Kind kind, Ink ink, Text text, Place anchor, @Nullable Angle side) {
  /** The sizes of type in diagram.css. */
  private static final double LETTER_SIZE = 15;

  private static final double WORD_SIZE = 12;

  /** The mean width of a Latin character, in ems. Fonts cannot be measured at build time. */
  private static final double LATIN_WIDTH = 0.5;

  private static final char FIRST_FULL_WIDTH = '⺀';

  /** In the order of placing, so that letters stand alike in both languages. */
  enum Kind {
    /** Upright words or figures, centred on the anchor. */
    CENTRED,
    /** The same, beginning at the anchor. */
    STARTING,
    /** The same, ending at the anchor. */
    ENDING,
    LETTER,
    /** Words that find their own room beside the anchor. */
    NOTE
  }

  double height() {
    return kind == Kind.LETTER ? LETTER_SIZE : WORD_SIZE;
  }

  double width(Language language) {
    String words = text.in(language);
    double ems = 0;
    for (int i = 0; i < words.length(); i++) {
      ems += words.charAt(i) >= FIRST_FULL_WIDTH ? 1 : LATIN_WIDTH;
    }
    return ems * height();
  }

  String svg(Place at, Language language) {
    String words = Markup.escape(text.in(language));
    String position = Svg.attribute("x", at.x()) + Svg.attribute("y", at.y() + 0.36 * height());
    if (kind == Kind.LETTER) {
      String title =
          language == Language.EN ? "<title>" + Letters.parse(text.zh()).pinyin() + "</title>" : "";
      return "<text class=\"letter"
          + (anchor.isFar() ? " far" : "")
          + "\" data-letter=\""
          + words
          + "\" lang=\"lzh-Hant\""
          + position
          + ">"
          + words
          + title
          + "</text>";
    }
    String role =
        kind == Kind.NOTE
            ? " note"
            : kind == Kind.STARTING ? " starting" : kind == Kind.ENDING ? " ending" : "";
    return "<text class=\"words "
        + ink.cssClass()
        + role
        + "\""
        + position
        + ">"
        + words
        + "</text>";
  }
}
