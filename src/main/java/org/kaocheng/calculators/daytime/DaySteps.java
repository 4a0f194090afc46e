package org.kaocheng.calculators.daytime;

import static org.kaocheng.calculators.daytime.Givens.KE;

import org.kaocheng.canon.SunHours;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** Sunrise, sunset, day and night, from the interval by which sunrise precedes six o'clock. */
final class DaySteps {

  private DaySteps() {}

  /**
   * Records the steps and returns the length of the day.
   *
   * @param lengthens whether the interval falls before 卯正, as in summer, or after it
   */
  static TimeSpan work(Worksheet sheet, TimeSpan interval, boolean lengthens) {
    double sign = lengthens ? 1 : -1;
    SunHours hours = new SunHours(interval.times(sign));
    String plus = lengthens ? " + " : " − ";
    String minus = lengthens ? " − " : " + ";
    sheet
        .result("sunrise", "日出", "Sunrise")
        .by("卯正" + minus + "T", "06:00" + minus + "T")
        .is(Measure.clock(1), hours.sunrise());
    sheet
        .result("sunset", "日入", "Sunset")
        .by("酉正" + plus + "T", "18:00" + plus + "T")
        .is(Measure.clock(1), hours.sunset());
    TimeSpan doubled =
        sheet.step("doubled", "倍數", "Twice the interval").by("2T").is(KE, interval.times(2));
    TimeSpan equal =
        sheet
            .constant("equal-day", "晝夜平分", "Day at the equinox")
            .by("E")
            .is(KE, SunHours.EQUAL_DAY);
    TimeSpan day =
        sheet
            .result("day", "晝刻", "Length of the day")
            .by("E" + plus + "2T")
            .is(KE, equal.plus(doubled.times(sign)));
    sheet
        .result("night", "夜刻", "Length of the night")
        .by("E" + minus + "2T")
        .is(KE, equal.minus(doubled.times(sign)));
    return day;
  }
}
