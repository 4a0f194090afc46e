package org.kaocheng.calculators.daytime;

import static org.kaocheng.calculators.daytime.Givens.KE;
import static org.kaocheng.calculators.daytime.Givens.LATITUDE;
import static org.kaocheng.calculators.daytime.Givens.OBLIQUITY;
import static org.kaocheng.canon.SunHours.EQUAL_DAY;

import java.util.List;
import org.kaocheng.canon.DailyCircle;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Worksheet;

/** The longest and shortest days of a place (上編 4.84b, by the method of 87b–89a). */
final class DayExtremes implements Calculator {
  @Override
  public String id() {
    return "day-extremes";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(LATITUDE, OBLIQUITY);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle latitude = Givens.northernLatitude(sheet).abs();
    Angle obliquity = sheet.get(OBLIQUITY);
    DailyCircle midsummer = new DailyCircle(latitude, obliquity);
    sheet.require(
        !midsummer.neverSets(),
        "在這個緯度，仲夏太陽終日不落，仲冬太陽終日不出。",
        "At this latitude the Sun does not set at midsummer, and does not rise at midwinter.");
    Angle arc = Givens.ascensionalDifference(sheet, midsummer, "Sin x = Tan |φ| × Tan ε ÷ R");
    TimeSpan doubled = Givens.interval(sheet, arc).times(2);
    TimeSpan longest =
        sheet
            .result("longest", "夏晝冬夜", "Summer day and winter night")
            .by("48刻 + 2T", "48 ke + 2T")
            .is(KE, EQUAL_DAY.plus(doubled));
    TimeSpan shortest =
        sheet
            .result("shortest", "夏夜冬晝", "Summer night and winter day")
            .by("48刻 − 2T", "48 ke − 2T")
            .is(KE, EQUAL_DAY.minus(doubled));
    sheet.result("difference", "較", "Their difference").by("4T").is(KE, longest.minus(shortest));
    sheet.draw(() -> DayDiagrams.extremes(latitude, obliquity, longest, shortest));
  }
}
