package org.kaocheng.worksheet;

import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.Form;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.units.notation.TypedValue;

/**
 * A figure that the reader may change. Its limits are in the measure's base unit.
 *
 * @param symbol its name in formulas
 * @param reach how far the slider goes either side of the book's value; 0 for the whole range
 */
public record Input<T>(
    String name,
    String symbol,
    Text term,
    Measure<T> measure,
    double least,
    double most,
    double reach) {
  /** Beyond this, a double no longer holds whole numbers with room for rounding. */
  private static final double UNLIMITED = 1e13;

  public static <T> Input<T> of(
      String name, String symbol, String zh, String en, Measure<T> measure) {
    boolean clock = measure.scale().unit() == Unit.CLOCK;
    return new Input<>(
        name, symbol, new Text(zh, en), measure, clock ? 0 : -UNLIMITED, clock ? 24 : UNLIMITED, 0);
  }

  /** The values accepted, ends included. */
  public Input<T> within(double from, double to) {
    return new Input<>(name, symbol, term, measure, from, to, reach);
  }

  /** Keeps the slider near the book's value, for a method that a small change already moves far. */
  public Input<T> near(double span) {
    return new Input<>(name, symbol, term, measure, least, most, span);
  }

  public Scale scale() {
    return measure.scale();
  }

  public boolean isBounded() {
    return reach > 0 || hasLimit();
  }

  public boolean hasLimit() {
    return most < UNLIMITED;
  }

  /** Reads what a reader typed, and refuses a value out of range. */
  public double read(String typed) {
    double value = TypedValue.read(typed, scale().unit());
    try {
      accept(value);
    } catch (Refusal outOfRange) {
      throw lacksItsMark(typed.trim()) ? askingForMark(outOfRange.reason()) : outOfRange;
    }
    return value;
  }

  /** Where a field shows 3548.33″, a reader may well type the digits alone. */
  private boolean lacksItsMark(String typed) {
    return scale().unit() == Unit.ANGLE
        && scale().form() == Form.SECONDS
        && "0123456789０１２３４５６７８９".indexOf(typed.charAt(typed.length() - 1)) >= 0;
  }

  private static Refusal askingForMark(Text range) {
    return new Refusal(
        range.zh() + "不帶單位的數按度計；以秒計請加「秒」或「″」。",
        range.en() + " A bare number counts degrees; for seconds, add ″ or \".");
  }

  /** A value as its field shows it: signed, and to as many places as it needs. */
  public String write(double value, Language language) {
    return Notation.write(value, scale().showing(value), scale().form(), language);
  }

  void accept(double value) {
    if (!(value >= least && value <= most)) {
      Text name = Terms.plain(term);
      throw new Refusal(
          name.zh() + "須在" + write(least, Language.ZH) + "與" + write(most, Language.ZH) + "之間。",
          name.en()
              + " must lie between "
              + write(least, Language.EN)
              + " and "
              + write(most, Language.EN)
              + ".");
    }
  }
}
