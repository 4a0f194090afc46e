package org.kaocheng.calculators.constants;

import static org.kaocheng.calculators.constants.Givens.PERIGEE_YEARLY;
import static org.kaocheng.calculators.constants.Givens.YEARS;
import static org.kaocheng.worksheet.Measure.ARC_THIRDS;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** 最卑應, carried back from a measured place of the apsides (下編 1.4b–5a). */
public final class PerigeeEpoch implements Calculator {
  private static final Input<Angle> MEASURED =
      Input.of("measured", "ω", "測得最卑過冬至", "Measured perigee, past the winter solstice", ARC_THIRDS)
          .within(0, 360)
          .near(2);
  private static final Input<TimeSpan> DAYS =
      Input.of(
              "days", "d", "距冬至次日子正", "Days since the midnight after the solstice", Measure.days(6))
          .within(0, 366);
  private static final Input<Angle> DAILY =
      Input.of("perigee-daily", "p′", "最卑每日平行", "Daily motion of the perigee", inSeconds(6))
          .within(0, 0.0003);

  @Override
  public String id() {
    return "perigee-epoch";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(MEASURED, DAYS, DAILY, YEARS, PERIGEE_YEARLY);
  }

  @Override
  public void work(Worksheet sheet) {

    Angle inYear =
        sheet
            .step("in-year", "本年之行", "Motion within the year")
            .at("xia-01:5a")
            .by("u = d × p′")
            .is(ARC_THIRDS, sheet.get(DAILY).times(sheet.get(DAYS).days()));
    Angle atSolstice =
        sheet
            .step("at-solstice", "本年年初的最卑", "Perigee at the start of that year")
            .at("xia-01:5a")
            .by("ω₁ = ω − u")
            .is(ARC_THIRDS, sheet.get(MEASURED).minus(inYear).normalized());
    Angle inYears =
        sheet
            .step("in-years", "積年之行", "Motion in the years elapsed")
            .at("xia-01:5a")
            .by("v = N × p")
            .is(ARC_THIRDS, sheet.get(PERIGEE_YEARLY).times(Givens.years(sheet)));
    sheet
        .result("perigee-epoch", "最卑應", "Perigee epoch value")
        .at("xia-01:5a")
        .by("ω₁ − v")
        .is(ARC_THIRDS, atSolstice.minus(inYears).normalized());
  }
}
