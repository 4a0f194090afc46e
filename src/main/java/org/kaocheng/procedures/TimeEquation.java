package org.kaocheng.procedures;

import static org.kaocheng.procedures.Measures.TIME_EQUATION;

import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Worksheet;

/** 時差, which added to mean time gives apparent time (下編 1.14a–b). */
public final class TimeEquation {
  private TimeEquation() {}

  /** Both parts and their sum. Several rules repeat them, so the caller names the folios. */
  public static TimeSpan work(
      Worksheet sheet,
      Epoch epoch,
      Angle equation,
      Angle longitude,
      String firstFolio,
      String secondFolio) {
    TimeSpan first = first(sheet, firstFolio, equation);
    TimeSpan second =
        sheet
            .step("time-from-ascension", "升度時差", "Time difference from the ascension")
            .at(secondFolio)
            .by("λ − α，每度四分", "λ − α, at four minutes to the degree")
            .is(TIME_EQUATION, fromAscension(epoch, longitude));
    return sheet
        .step("equation-of-time", "時差總", "Equation of time")
        .at(secondFolio)
        .by("E，兩時差之和", "E, the sum of the two")
        .is(TIME_EQUATION, first.plus(second));
  }

  /** 均數時差, as a step. */
  public static TimeSpan first(Worksheet sheet, String folio, Angle equation) {
    return sheet
        .step("time-from-equation", "均數時差", "Time difference from the equation")
        .at(folio)
        .by("−q，每度四分", "−q, at four minutes to the degree")
        .is(TIME_EQUATION, fromEquation(equation));
  }

  public static TimeSpan fromEquation(Angle equation) {
    return equation.negated().inTime();
  }

  /** For a longitude counted from the winter solstice. */
  public static TimeSpan fromAscension(Epoch epoch, Angle longitude) {
    return epoch
        .constants()
        .ecliptic()
        .ascensionDifference(longitude.minus(Angle.QUADRANT))
        .inTime();
  }
}
