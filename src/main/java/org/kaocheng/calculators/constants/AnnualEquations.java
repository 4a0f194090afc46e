package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The greatest 一平均 of the moon, its apogee and its node (後編 2.37b–39b). */
final class AnnualEquations implements Calculator {
  private static final Input<Angle> EQUATION =
      Input.of("sun-equation", "q", "太陽最大均數", "Greatest equation of the Sun", ARC_SECONDS)
          .within(0, 5);
  private static final Input<Angle> ELONGATION =
      Input.of(
              "hourly-elongation",
              "η",
              "一小時月距日平行",
              "Hourly motion of the Moon from the Sun",
              inSeconds(2))
          .within(0, 1);
  private static final Input<Angle> SUN =
      Input.of("sun-daily", "s", "太陽每日平行", "Daily motion of the Sun", inSeconds(2)).within(0.5, 2);
  private static final Input<Angle> APOGEE =
      Input.of("apogee-daily", "a", "最高每日平行", "Daily motion of the apogee", inSeconds(2))
          .within(0, 0.5);
  private static final Input<Angle> NODE =
      Input.of("node-daily", "o", "正交每日平行", "Daily motion of the node", inSeconds(2))
          .within(0, 0.5);

  @Override
  public String id() {
    return "annual-equations";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(EQUATION, ELONGATION, SUN, APOGEE, NODE);
  }

  @Override
  public void work(Worksheet sheet) {

    TimeSpan time =
        sheet
            .step("time", "均數變時", "The Sun's equation turned into time")
            .at("hou-02:37b")
            .by("t = q × 4分/度", "t = q × 4 min per degree")
            .is(Measure.time(2), sheet.get(EQUATION).inTime());
    Angle inTime =
        sheet
            .step("moon-in-time", "月距日時差行", "The Moon's motion from the Sun in that time")
            .by("u = η × t")
            .is(inSeconds(2), sheet.get(ELONGATION).times(time.hours()));
    sheet
        .result("moon", "太陰最大平均", "Greatest annual equation of the Moon")
        .at("hou-02:38a")
        .by("3u")
        .is(ARC_SECONDS, inTime.times(3));
    work(sheet, "apogee", new Text("最高", "apogee"), APOGEE, time, "hou-02:39a");
    work(sheet, "node", new Text("正交", "node"), NODE, time, "hou-02:39b");
  }

  private static void work(
      Worksheet sheet, String name, Text term, Input<Angle> rate, TimeSpan time, String folio) {
    Angle daily = sheet.get(rate);
    Angle share =
        sheet
            .step(
                name + "-share",
                term.zh() + "隨太陽均數之行",
                "Motion of the " + term.en() + " while the Sun covers q")
            .by("v = " + rate.symbol() + " × q ÷ s")
            .is(
                inSeconds(2),
                daily.times(sheet.get(EQUATION).degrees() / sheet.get(SUN).degrees()));
    // The canon rounds this to whole seconds before it multiplies.
    Angle inTime =
        sheet
            .step(
                name + "-in-time",
                term.zh() + "時差行",
                "Motion of the " + term.en() + " in the time t")
            .by("w = " + rate.symbol() + " × t")
            .is(ARC_SECONDS, daily.times(time.days()));
    sheet
        .result(name, term.zh() + "最大平均", "Greatest annual equation of the " + term.en())
        .at(folio)
        .by("1.5 × (v + 4w) + w")
        .is(ARC_SECONDS, share.plus(inTime.times(4)).times(1.5).plus(inTime));
  }
}
