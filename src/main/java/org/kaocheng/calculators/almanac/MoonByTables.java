package org.kaocheng.calculators.almanac;

import static org.kaocheng.procedures.TableReading.EQUATION;
import static org.kaocheng.procedures.TableReading.PLACE;
import static org.kaocheng.procedures.TableReading.TIME;

import java.util.List;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.diagram.Ink;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.LunarTables;
import org.kaocheng.procedures.MeanMoon;
import org.kaocheng.procedures.Moon;
import org.kaocheng.procedures.SolarTables;
import org.kaocheng.procedures.TableReading;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** 用表推月離法 (下編 2.18a–22b): the same rules, in whole seconds and with the equations looked up. */
final class MoonByTables implements Calculator {
  private static final Text CAPTION =
      new Text(
          "本日子正的太陰、太陽、月孛與兩交，自北向下看，冬至在正下方。查表用的引數、月距日、距交，就是太陰離月孛、太陽、正交的角度。",
          "The Moon, Sun, apogee and nodes at midnight, from the north, with the winter solstice at the foot. The tables are entered with the Moon's angles from the apogee, the Sun and the ascending node.");

  @Override
  public String id() {
    return "moon-by-tables-jiazi";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(Givens.DATE);
  }

  @Override
  public void work(Worksheet sheet) {
    Day day = sheet.get(Givens.DATE);
    Moon byRule = Moon.on(Epoch.JIAZI, day);
    MeanMoon mean = MeanMoonByTables.work(sheet, Epoch.JIAZI, day);
    Angle sun =
        place(
            sheet.step("sun-longitude", "太陽實行", "The Sun's true longitude").by("S"),
            "19a",
            byRule.sun().longitude());
    Angle adjusted =
        place(
            sheet
                .step("adjusted-mean", "用時太陰平行", "Mean longitude at apparent midnight")
                .by("L′ = L + 時差行", "L′ = L + that motion"),
            "19b",
            mean.moon().plus(motionInTimeDifference(sheet, byRule.sun().anomaly(), sun)));
    Angle anomaly =
        place(
            sheet.step("anomaly", "引數", "Anomaly").by("A = L′ − P"),
            "19b",
            adjusted.minus(mean.apogee()));
    Angle first =
        table(sheet.step("first-equation", "初均數", "First equation"), "19b", "A")
            .is(EQUATION, LunarTables.first(anomaly));
    Angle firstPlace =
        place(
            sheet.step("first-longitude", "初實行", "First true longitude").by("L₁ = L′ + c₁"),
            "20a",
            adjusted.plus(first));
    Angle elongation =
        place(
            sheet.step("elongation", "月距日次引", "Elongation, the second argument").by("D = L₁ − S"),
            "20a",
            firstPlace.minus(sun));
    Angle later =
        table(
                sheet.step("second-and-third", "二三均數", "Second and third equations together"),
                "20a",
                "A, D")
            .is(EQUATION, LunarTables.secondAndThird(anomaly, elongation));
    Angle inOrbit =
        place(
            sheet.step("orbit-longitude", "白道實行", "True longitude in the orbit").by("L₁ + c₂ + c₃"),
            "20b",
            firstPlace.plus(later));

    Angle inclination =
        table(sheet.step("inclination", "黃白大距", "Inclination of the orbit"), "20b", "D")
            .is(Measure.ARC_SECONDS, LunarTables.inclination(elongation));
    Angle nodeEquation =
        table(sheet.step("node-equation", "交均", "Equation of the node"), "20b", "D")
            .is(EQUATION, LunarTables.nodeEquation(elongation));
    Angle node =
        place(
            sheet
                .step("node", "正交實行", "True longitude of the ascending node")
                .by("Ω + 交均", "Ω + its equation"),
            "20b",
            mean.node().plus(nodeEquation));
    Angle descending =
        place(
            sheet
                .step("descending-node", "中交實行", "True longitude of the descending node")
                .by("正交實行 ± 180°", "the ascending node ± 180°"),
            "21a",
            node.plus(Angle.HALF_CIRCLE));
    Angle fromNode =
        place(
            sheet
                .step("from-node", "距交實行", "True distance from the node")
                .by("u = 白道實行 − 正交實行", "u = the place in the orbit − the node"),
            "21a",
            inOrbit.minus(node));
    Angle reduction =
        table(sheet.step("reduction", "升度差", "Reduction to the ecliptic"), "21a", "u")
            .is(EQUATION, LunarTables.reduction(fromNode));
    Angle longitude =
        place(
            sheet
                .result("longitude", "黃道實行", "True longitude on the ecliptic")
                .by("白道實行 + 升度差", "the place in the orbit + the reduction"),
            "21b",
            inOrbit.plus(reduction));
    Angle column =
        sheet
            .step("column", "表中相近的大距", "Nearest inclination in the table")
            .at("xia-02:21b")
            .by("i′")
            .is(Measure.ARC_SECONDS, LunarTables.column(inclination));
    Angle latitude =
        table(sheet.result("latitude", "黃道緯度", "Latitude"), "21b", "u, i′")
            .is(
                Measure.ARC_SECONDS.signed(Sense.NORTH_SOUTH),
                LunarTables.latitude(column, fromNode));
    MoonPlace.lodges(sheet, day, longitude, mean.apogee(), node, "xia-02:21b", "xia-02:22a");

    sheet
        .step("longitude-gap", "經度與不用表之差", "Longitude: tables less rules")
        .by("Δλ")
        .is(Measure.ARC_SECONDS, longitude.minus(byRule.longitude()).signed());
    sheet
        .step("latitude-gap", "緯度與不用表之差", "Latitude: tables less rules")
        .by("Δβ")
        .is(Measure.ARC_SECONDS, latitude.minus(byRule.latitude()));
    sheet.draw(
        () -> {
          SignDial dial = new SignDial(CAPTION);
          dial.hand(Ink.SOUGHT, new Text("太陰", "Moon"), longitude, 0.85);
          dial.hand(Ink.ECLIPTIC, new Text("太陽", "Sun"), sun, 0.7);
          dial.hand(Ink.THIN, new Text("月孛", "apogee"), mean.apogee(), 0.55);
          dial.hand(Ink.DASHED, new Text("正交", "asc. node"), node, 0.4);
          dial.hand(Ink.DASHED, new Text("中交", "desc. node"), descending, 0.4);
          return dial.drawing();
        });
  }

  private static Angle motionInTimeDifference(Worksheet sheet, Angle sunAnomaly, Angle sun) {
    Angle anomaly =
        place(sheet.step("sun-anomaly", "太陽引數", "The Sun's anomaly").by("M"), "18b", sunAnomaly);
    TimeSpan first =
        table(
                sheet.step("time-from-equation", "均數時差", "Time difference from the equation"),
                "18b",
                "M")
            .is(TIME, SolarTables.timeFromEquation(anomaly));
    TimeSpan second =
        table(
                sheet.step("time-from-ascension", "升度時差", "Time difference from the ascension"),
                "19a",
                "S")
            .is(TIME, SolarTables.timeFromAscension(sun));
    TimeSpan total =
        sheet
            .step("equation-of-time", "時差總", "Equation of time")
            .at("xia-02:19a")
            .by("E，兩時差之和", "E, the sum of the two")
            .is(TIME, first.plus(second));
    return table(
            sheet.step("motion-in-time-difference", "時差行", "Motion in the equation of time"),
            "19b",
            "−E")
        .is(EQUATION, SystemConstants.JIAZI.moon().in(-total.days()));
  }

  private static Angle place(Worksheet.Entry entry, String folio, Angle longitude) {
    return entry.at("xia-02:" + folio).is(PLACE, longitude.normalized());
  }

  private static Worksheet.Entry table(Worksheet.Entry entry, String folio, String arguments) {
    return TableReading.table(entry, "xia-02:" + folio, arguments);
  }
}
