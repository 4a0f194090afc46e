package org.kaocheng.calculators.constants;

import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The measures and inputs that several of this package's calculators share. */
final class Givens {
  /** 紀法. */
  static final double DAY_CYCLE = 60;

  /** 宿法. */
  static final double LODGE_CYCLE = 28;

  /** A longitude from the winter solstice, in 宮 and down to 微. */
  static final Measure<Angle> SIGNS = Measure.ARC_THIRDS.written(Form.SIGNS);

  /** A length that the canon adopts as a round number. */
  static final Measure<Double> HUNDREDS = Measure.WHOLE.inParts(0.01);

  static final Input<TimeSpan> YEAR =
      Input.of("year", "Y", "周歲", "Year", Measure.days(7)).within(365, 366);
  static final Input<Double> YEARS =
      Input.of("years", "N", "積年", "Years elapsed", Measure.WHOLE).within(0, 1000).near(30);
  static final Input<TimeSpan> SOLSTICE_EPOCH =
      Input.of("solstice-epoch", "Q₀", "氣應", "Solstice epoch value", Measure.days(5))
          .within(0, DAY_CYCLE);
  static final Input<TimeSpan> LODGE_EPOCH =
      Input.of("lodge-epoch", "X₀", "宿應", "Lodge epoch value", Measure.days(5))
          .within(0, LODGE_CYCLE);
  static final Input<Angle> PERIGEE_YEARLY =
      Input.of(
              "perigee-yearly", "p", "最卑每歲平行", "Yearly motion of the perigee", Measure.inSeconds(5))
          .within(0, 0.1);
  static final Input<Angle> MOON_DAILY =
      Input.of("moon-daily", "m", "太陰每日平行", "Daily motion of the Moon", Measure.inSeconds(6))
          .within(12, 14)
          .near(0.001);
  static final Input<Angle> APOGEE_DAILY =
      Input.of("apogee-daily", "a", "月孛每日平行", "Daily motion of the apogee", Measure.inSeconds(6))
          .within(0, 1)
          .near(0.001);
  static final Input<Angle> NODE_DAILY =
      Input.of("node-daily", "o", "正交每日平行", "Daily motion of the node", Measure.inSeconds(2))
          .within(0, 1)
          .near(0.001);

  private Givens() {}

  /** The years elapsed, which run from one winter solstice to another. */
  static double years(Worksheet sheet) {
    double years = sheet.get(YEARS);
    sheet.require(
        years == Math.floor(years),
        "積年是兩個冬至之間的年數，須是整數。",
        "The years run from solstice to solstice, so their number must be whole.");
    return years;
  }

  /** What is left of a time when whole cycles of so many days are cast out; never negative. */
  static TimeSpan castOut(TimeSpan time, double cycle) {
    return TimeSpan.ofDays(Cycles.mod(time.days(), cycle));
  }
}
