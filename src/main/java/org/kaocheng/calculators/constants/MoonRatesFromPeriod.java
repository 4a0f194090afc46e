package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.WHOLE;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The moon's mean motions from an eclipse period (上編 5.5b–7b, 62b). */
final class MoonRatesFromPeriod implements Calculator {
  private static final Input<TimeSpan> PERIOD =
      Input.of("period", "T", "中積", "Eclipse period", Measure.time(0))
          .within(24, 10_000_000)
          .near(2400);
  private static final Input<Double> LUNATIONS =
      Input.of("lunations", "N₁", "會望數", "Lunations in it", WHOLE).within(1, 20_000).near(10);
  private static final Input<Double> RETURNS =
      Input.of("returns", "N₂", "轉終數", "Returns of the anomaly in it", WHOLE)
          .within(1, 20_000)
          .near(10);
  private static final Input<Angle> SUN =
      Input.of("sun-daily", "s", "太陽每日平行", "Daily motion of the Sun", inSeconds(7))
          .within(0.9, 1.1)
          .near(0.01);
  private static final Input<Angle> FROM_NODE =
      Input.of("from-node", "f", "每日距交", "Daily motion from the node", Measure.angle(6))
          .within(12, 15)
          .near(0.03);

  @Override
  public String id() {
    return "moon-rates-from-period";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PERIOD, LUNATIONS, RETURNS, SUN, FROM_NODE);
  }

  @Override
  public void work(Worksheet sheet) {

    TimeSpan period = sheet.get(PERIOD);
    // The canon goes on with six decimals of each month, and its rates follow only from those.
    TimeSpan synodic =
        sheet
            .step("synodic", "朔策", "Synodic month")
            .at("shang-05:6a")
            .by("M₁ = T ÷ N₁")
            .is(Measure.days(6), period.dividedBy(sheet.get(LUNATIONS)));
    TimeSpan anomalistic =
        sheet
            .step("anomalistic", "轉終分", "Anomalistic month")
            .at("shang-05:7a")
            .by("M₂ = T ÷ N₂")
            .is(Measure.days(6), period.dividedBy(sheet.get(RETURNS)));
    Angle moon =
        sheet
            .result("moon-daily", "太陰每日平行", "Daily motion of the Moon")
            .at("shang-05:6b")
            .by("m = 1,296,000″ ÷ M₁ + s")
            .is(inSeconds(6), Angle.CIRCLE.dividedBy(synodic.days()).plus(sheet.get(SUN)));
    sheet
        .result("moon-hourly", "太陰一小時平行", "Hourly motion of the Moon")
        .at("xia-02:2b")
        .by("m ÷ 24")
        .is(inSeconds(7), moon.dividedBy(24));
    Angle apogee = moon.minus(Angle.CIRCLE.dividedBy(anomalistic.days()));
    sheet.require(
        !apogee.isNegative(),
        "月孛順行，所以自行須慢於平行；依所設之數，自行反而較快。",
        "The apogee advances, so the anomaly must be slower than the mean motion; these figures make it faster.");
    sheet
        .result("apogee-daily", "月孛每日平行", "Daily motion of the apogee")
        .at("shang-05:7b")
        .by("m − 1,296,000″ ÷ M₂")
        .is(inSeconds(6), apogee);
    Angle node = sheet.get(FROM_NODE).minus(moon);
    sheet.require(
        !node.isNegative(),
        "正交退行，所以距交行須快於平行；依所設之數，距交行反而較慢。",
        "The node regresses, so the motion from it must be faster than the mean motion; these figures make it slower.");
    sheet
        .result("node-daily", "正交每日平行", "Daily motion of the node")
        .at("shang-05:62b")
        .by("f − m")
        .is(inSeconds(2), node);
  }
}
