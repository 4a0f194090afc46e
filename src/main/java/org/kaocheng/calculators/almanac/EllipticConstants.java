package org.kaocheng.calculators.almanac;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.calculators.constants.Inclination;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.MeanMotion;
import org.kaocheng.canon.SolarEllipse;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.LaterEquations;
import org.kaocheng.procedures.LunarEllipse;
import org.kaocheng.procedures.LunarNode;
import org.kaocheng.procedures.MeanEquations;
import org.kaocheng.procedures.Measures;
import org.kaocheng.procedures.SunDistance;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** 推月離用數 (後編 4.9a–12a): the figures that our rules use, and those that follow from them. */
final class EllipticConstants implements Calculator {
  private static final SystemConstants SYSTEM = SystemConstants.GUIMAO;

  @Override
  public String id() {
    return "moon-constants-guimao";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(Inclination.GREATEST, Inclination.LEAST);
  }

  @Override
  public void work(Worksheet sheet) {
    inclinations(sheet);
    meanMotions(sheet);
    meanEquations(sheet);
    ellipse(sheet);
    laterEquations(sheet);
    node(sheet);
  }

  private static void inclinations(Worksheet sheet) {
    Angle mean = Inclination.mean(sheet, "hou-04:11b");
    sheet
        .step("mean-in-seconds", "中數化秒", "The same in seconds")
        .at("hou-04:11b")
        .by("i")
        .is(inSeconds(1), mean);
    Angle half = Inclination.halfRange(sheet, "hou-04:11b");
    sheet
        .step("half-in-seconds", "半較化秒", "The same in seconds")
        .at("hou-04:11b")
        .by("h")
        .is(inSeconds(1), half);
    sheet
        .result("range", "最大交角加分", "Greatest addition to the inclination")
        .at("hou-04:12a")
        .by("2h")
        .is(ARC_SECONDS, half.times(2));
  }

  private static void meanMotions(Worksheet sheet) {
    sheet
        .constant("circle", "周天", "Circuit of the heavens")
        .at("hou-04:9a")
        .is(Measure.DEGREES, Angle.CIRCLE);
    sheet.constant("half-circle", "半周", "Half a circle").is(Measure.DEGREES, Angle.HALF_CIRCLE);
    sheet
        .constant("year", "周歲", "Whole year")
        .at("hou-04:9a")
        .is(Measure.days(8), TimeSpan.ofDays(SYSTEM.year()));
    sheet
        .constant("solstice-epoch", "氣應", "Solstice epoch value")
        .at("hou-04:12a")
        .is(Measure.days(5), TimeSpan.ofDays(SYSTEM.solstice()));
    sheet
        .constant("epoch-fraction", "氣應分", "Its fraction of a day")
        .at("hou-04:14a")
        .is(Measure.decimals(5), Cycles.mod(SYSTEM.solstice(), 1));
    motion(sheet, "moon", new Text("太陰", "Moon"), "hou-04:9a", 7, SYSTEM.moon());
    motion(sheet, "apogee", new Text("最高", "apogee"), "hou-04:9b", 6, SYSTEM.apogee());
    motion(sheet, "node", new Text("正交", "node"), "hou-04:9b", 5, SYSTEM.node());
  }

  private static void motion(
      Worksheet sheet, String name, Text term, String folio, int decimals, MeanMotion motion) {
    sheet
        .constant(name + "-daily", term.zh() + "每日平行", "Daily motion of the " + term.en())
        .at(folio)
        .is(inSeconds(decimals), motion.in(1).abs());
    sheet
        .constant(name + "-epoch", term.zh() + "應", "Epoch value of the " + term.en())
        .at("hou-04:12a")
        .is(Measures.PLACE, motion.atEpoch());
  }

  private static void meanEquations(Worksheet sheet) {
    arc(
        sheet.constant("solar", "太陽最大均數", "Greatest equation of the Sun"),
        "9b",
        MeanEquations.GREATEST_SOLAR);
    arc(
        sheet.constant("annual-moon", "太陰最大一平均", "Greatest first mean equation"),
        "9b",
        MeanEquations.ANNUAL_OF_MOON);
    arc(
        sheet.constant("annual-apogee", "最高最大平均", "Greatest mean equation of the apogee"),
        "9b",
        MeanEquations.ANNUAL_OF_APOGEE);
    arc(
        sheet.constant("annual-node", "正交最大平均", "Greatest mean equation of the node"),
        "9b",
        MeanEquations.ANNUAL_OF_NODE);
    double offset = SolarEllipse.GUIMAO.eccentricity();
    length(sheet.constant("diameter", "全徑", "Major axis").by("2R"), "18b", 2 * EightLines.RADIUS);
    length(
        sheet.constant("between-foci", "太陽倍兩心差", "The Sun's double eccentricity").by("2c"),
        "18a",
        2 * offset);
    double far =
        length(
            sheet.step("farthest", "太陽最高距地心數", "The Sun's distance at apogee").by("R + c"),
            "18b",
            EightLines.RADIUS + offset);
    double cube =
        length(
            sheet.step("cube", "太陽最高立方積", "Cube of that distance").by("V = (R + c)³ ÷ 10¹⁵"),
            "9b",
            SunDistance.cube(far));
    length(
        sheet.step("cubes", "太陽高卑立方較", "Difference of the cubes").by("V − (R − c)³ ÷ 10¹⁵"),
        "10a",
        cube - SunDistance.cube(EightLines.RADIUS - offset));
    arc(
        sheet.constant(
            "second-mean-far", "最高時最大二平均", "Greatest second mean equation, Sun at apogee"),
        "10a",
        MeanEquations.SECOND_AT_APOGEE);
    arc(
        sheet.constant(
            "second-mean-near", "最卑時最大二平均", "Greatest second mean equation, Sun at perigee"),
        "10a",
        MeanEquations.SECOND_AT_PERIGEE);
    arc(
        sheet.constant("third-mean", "最大三平均", "Greatest third mean equation"),
        "10a",
        MeanEquations.THIRD);
  }

  private static void ellipse(Worksheet sheet) {
    length(sheet.constant("radius", "大半徑", "Semi-major axis").by("R"), "10a", EightLines.RADIUS);
    double mean =
        length(
            sheet.constant("epicycle", "最高本輪半徑", "Radius of the apogee's epicycle").by("r₁"),
            "10b",
            LunarEllipse.MEAN_ECCENTRICITY);
    double swing =
        length(
            sheet.constant("equating", "最高均輪半徑", "Radius of its equating epicycle").by("r₂"),
            "10b",
            LunarEllipse.SWING);
    length(
        sheet.step("greatest-eccentricity", "最大兩心差", "Greatest eccentricity").by("r₁ + r₂"),
        "10a",
        mean + swing);
    length(
        sheet.step("least-eccentricity", "最小兩心差", "Least eccentricity").by("r₁ − r₂"),
        "10b",
        mean - swing);
  }

  private static void laterEquations(Worksheet sheet) {
    arc(
        sheet.constant("second-far", "最高時最大二均", "Greatest second equation, Sun at apogee"),
        "10b",
        LaterEquations.SECOND_AT_APOGEE);
    arc(
        sheet.constant("second-near", "最卑時最大二均", "Greatest second equation, Sun at perigee"),
        "10b",
        LaterEquations.SECOND_AT_PERIGEE);
    arc(sheet.constant("third", "最大三均", "Greatest third equation"), "10b", LaterEquations.THIRD);
    for (int tens = 1; tens < LaterEquations.LAST.size(); tens++) {
      int apart = 10 * tens;
      sheet
          .constant("at-" + apart, "相距" + apart + "度末均", "Final equation at " + apart + "°")
          .at(apart < 90 ? "hou-04:11a" : "hou-04:11b")
          .is(inSeconds(0), Angle.ofSeconds(LaterEquations.LAST.get(tens)));
    }
  }

  private static void node(Worksheet sheet) {
    Measure<Double> parts = Measure.decimals(1);
    double first =
        sheet
            .constant("node-epicycle", "正交本輪半徑", "Radius of the node's epicycle")
            .at("hou-04:11b")
            .by("n₁")
            .is(parts, LunarNode.FIRST_RADIUS);
    double second =
        sheet
            .constant("node-equating", "正交均輪半徑", "Radius of its equating epicycle")
            .at("hou-04:11b")
            .by("n₂")
            .is(parts, LunarNode.SECOND_RADIUS);
    length(sheet.step("side-sum", "邊總", "Sum of the sides").by("n₁ + n₂"), "25a", first + second);
    length(
        sheet.step("side-difference", "邊較", "Difference of the sides").by("n₁ − n₂"),
        "25a",
        first - second);
    Angle greatest =
        sheet
            .constant("greatest-limit", "最大距限", "Greatest inclination, as the rules use it")
            .at("hou-04:26a")
            .is(ARC_SECONDS, LunarNode.GREATEST_INCLINATION);
    Angle least =
        sheet
            .constant("least-limit", "最小距限", "Least inclination, as the rules use it")
            .at("hou-04:36b")
            .is(ARC_SECONDS, LunarNode.LEAST_INCLINATION);
    sheet
        .step("limit-range", "距限大較", "The difference of these two")
        .at("hou-04:36b")
        .is(ARC_SECONDS, greatest.minus(least));
    Angle increase =
        sheet
            .constant("increase", "最大距日加分", "Greatest addition for elongation")
            .at("hou-04:12a")
            .by("j")
            .is(ARC_SECONDS, LunarNode.GREATEST_INCREASE);
    sheet
        .step("half-increase", "折半", "Half of it")
        .at("hou-04:26a")
        .by("j ÷ 2")
        .is(inSeconds(1), increase.dividedBy(2));
  }

  private static void arc(Worksheet.Entry entry, String folio, double seconds) {
    entry.at("hou-04:" + folio).is(ARC_SECONDS, Angle.ofSeconds(seconds));
  }

  private static double length(Worksheet.Entry entry, String folio, double length) {
    return entry.at("hou-04:" + folio).is(WHOLE, length);
  }
}
