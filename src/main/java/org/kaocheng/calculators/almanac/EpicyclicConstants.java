package org.kaocheng.calculators.almanac;

import static org.kaocheng.procedures.Measures.PLACE;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.MeanMotion;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.EpicyclicMoon;
import org.kaocheng.procedures.Measures;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** 推月離用數 (下編 2.2a–3b): the daily motions turned into seconds, and the figures taken as given. */
final class EpicyclicConstants implements Calculator {
  private static final SystemConstants SYSTEM = SystemConstants.JIAZI;
  private static final String FIRST = "xia-02:2a";
  private static final String SECOND = "xia-02:2b";
  private static final String THIRD = "xia-02:3a";
  private static final String EPOCHS = "xia-02:3b";
  private static final Text MOON_DAILY = new Text("太陰每日平行", "Daily motion of the Moon");
  private static final Text APOGEE_DAILY = new Text("月孛每日平行", "Daily motion of the apogee");
  private static final Text NODE_DAILY = new Text("正交每日平行", "Daily motion of the node");

  private static final Input<Angle> MOON = inSixtieths("moon", "m", MOON_DAILY).within(12, 14);
  private static final Input<Angle> APOGEE = inSixtieths("apogee", "a", APOGEE_DAILY).within(0, 1);
  private static final Input<Angle> NODE = inSixtieths("node", "o", NODE_DAILY).within(0, 1);

  private static Input<Angle> inSixtieths(String name, String symbol, Text term) {
    return Input.of(
        name, symbol, term.zh() + "（度分）", term.en() + ", in sixtieths", Measure.angle(6));
  }

  @Override
  public String id() {
    return "moon-constants-jiazi";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(MOON, APOGEE, NODE);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle moon = rateInSeconds(sheet, MOON, MOON_DAILY, FIRST, 6);
    hourly(sheet.result("moon-hourly", "太陰一小時平行", "Hourly motion of the Moon").by("m ÷ 24"), moon);
    rateInSeconds(sheet, APOGEE, APOGEE_DAILY, SECOND, 6);
    rateInSeconds(sheet, NODE, NODE_DAILY, SECOND, 2);
    sheet.constant("day-parts", "周日", "Parts in a day").at(FIRST).is(Measure.WHOLE, 10_000.0);
    given(sheet);
    sheet
        .constant("epicycle", "本輪半徑", "Radius of the epicycle")
        .at(SECOND)
        .by("r₁")
        .is(Measure.WHOLE, EpicyclicMoon.FIRST_RADIUS);
    sheet
        .constant("equating", "均輪半徑", "Radius of the equating epicycle")
        .at(SECOND)
        .by("r₂")
        .is(Measure.WHOLE, EpicyclicMoon.SECOND_RADIUS);
    sheet
        .step("carrier", "負圈半徑", "Radius of the carrying circle")
        .at("xia-02:13a")
        .by("r₁ + r₃")
        .is(Measure.WHOLE, EpicyclicMoon.FIRST_RADIUS + EpicyclicMoon.THIRD_RADIUS);
  }

  /** The figures that the rules repeat, as lines that the text can be checked against. */
  static void list(Worksheet sheet) {
    given(sheet);
    daily(sheet, "moon-daily", MOON_DAILY, FIRST, 6, SYSTEM.moon());
    hourly(
        sheet.constant("moon-hourly", "太陰一小時平行", "Hourly motion of the Moon"), SYSTEM.moon().in(1));
    daily(sheet, "apogee-daily", APOGEE_DAILY, SECOND, 6, SYSTEM.apogee());
    daily(sheet, "node-daily", NODE_DAILY, SECOND, 2, SYSTEM.node());
    sheet
        .constant("moon-epoch", "太陰平行應", "Epoch value of the mean Moon")
        .at(EPOCHS)
        .is(PLACE, SYSTEM.moon().atEpoch());
    sheet
        .constant("apogee-epoch", "月孛應", "Epoch value of the apogee")
        .at(EPOCHS)
        .is(PLACE, SYSTEM.apogee().atEpoch());
    sheet
        .constant("node-epoch", "正交應", "Epoch value of the node")
        .at(EPOCHS)
        .is(PLACE, SYSTEM.node().atEpoch());
    sheet
        .constant("mean-inclination", "黃白大距中數", "Mean inclination")
        .at(THIRD)
        .by("i₀")
        .is(Measure.ARC_SECONDS, EpicyclicMoon.MEAN_INCLINATION);
    sheet
        .constant("half-range", "黃白大距半較", "Half the range")
        .at(THIRD)
        .by("p")
        .is(Measure.ARC_SECONDS, EpicyclicMoon.POLE_CIRCLE);
  }

  /** The year and the solstice epoch value, with the part of the latter that is less than a day. */
  static void solstices(Worksheet sheet) {
    sheet
        .constant("year-length", "周歲", "Whole year")
        .at(FIRST)
        .is(Measure.days(7), TimeSpan.ofDays(SYSTEM.year()));
    sheet
        .constant("solstice-epoch", "氣應", "Solstice epoch value")
        .at(THIRD)
        .is(Measures.DAYS, TimeSpan.ofDays(SYSTEM.solstice()));
    sheet
        .constant("epoch-fraction", "氣應分", "Its fraction of a day")
        .at(THIRD)
        .is(Measure.decimals(9), Cycles.mod(SYSTEM.solstice(), 1));
  }

  private static void given(Worksheet sheet) {
    sheet
        .constant("circle", "周天", "Circuit of the heavens")
        .at(FIRST)
        .is(Measure.DEGREES, Angle.CIRCLE);
    sheet.constant("day-cycle", "紀法", "Sexagenary divisor").at(FIRST).is(Measure.WHOLE, 60.0);
    solstices(sheet);
    sheet
        .constant("radius", "本天半徑", "Radius of the deferent")
        .at(SECOND)
        .by("R")
        .is(Measure.WHOLE, EightLines.RADIUS);
    sheet
        .constant("second", "次輪半徑", "Radius of the second epicycle")
        .at(THIRD)
        .by("r₃")
        .is(Measure.WHOLE, EpicyclicMoon.THIRD_RADIUS);
    sheet
        .constant("second-equating", "次均輪半徑", "Radius of the second equating epicycle")
        .at(THIRD)
        .by("r₄")
        .is(Measure.WHOLE, EpicyclicMoon.FOURTH_RADIUS);
  }

  private static Angle rateInSeconds(
      Worksheet sheet, Input<Angle> rate, Text term, String folio, int decimals) {
    return sheet
        .result(rate.name() + "-daily", term.zh(), term.en())
        .at(folio)
        .by(rate.symbol() + "，化為秒", rate.symbol() + ", in seconds")
        .is(inSeconds(decimals), sheet.get(rate));
  }

  private static void hourly(Worksheet.Entry entry, Angle daily) {
    entry.at(SECOND).is(inSeconds(7), daily.dividedBy(24));
  }

  private static void daily(
      Worksheet sheet, String name, Text term, String folio, int decimals, MeanMotion motion) {
    sheet
        .constant(name, term.zh(), term.en())
        .at(folio)
        .is(inSeconds(decimals), motion.in(1).abs());
  }
}
