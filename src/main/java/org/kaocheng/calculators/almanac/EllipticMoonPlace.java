package org.kaocheng.calculators.almanac;

import org.kaocheng.procedures.EllipticLookUp;
import org.kaocheng.procedures.EllipticTables;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Lodges;
import org.kaocheng.procedures.MeanEquations;
import org.kaocheng.procedures.Moon;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The 癸卯元 moon with its lodges, by the rules (後編 4.13a–28a) and by the tables (4.29a–38a). */
final class EllipticMoonPlace {
  private EllipticMoonPlace() {}

  static void byRules(Worksheet sheet, Day day) {
    // The rules give this divisor twice more, where the text is at fault (4.16b, 17a).
    Angle divisor = Angle.ofSeconds(MeanEquations.GREATEST_SOLAR);
    Measure<Angle> seconds = Measure.inSeconds(0);
    sheet
        .constant(
            "divisor-for-apogee",
            "太陽最大均數（求最高平均）",
            "Greatest solar equation, in the rule for the apogee")
        .at("hou-04:16b")
        .is(seconds, divisor);
    sheet
        .constant(
            "divisor-for-node",
            "太陽最大均數（求正交平均）",
            "Greatest solar equation, in the rule for the node")
        .at("hou-04:17a")
        .is(seconds, divisor);
    Moon moon = Moon.work(sheet, Epoch.GUIMAO, Moment.midnight(day));
    finish(sheet, day, moon, "hou-04:27b", "hou-04:28a");
  }

  static void byTables(Worksheet sheet, Day day) {
    Moon byRules = Moon.on(Epoch.GUIMAO, day);
    sheet
        .constant("greatest-cubes", "高卑立方大較", "Greatest difference of cubes")
        .at("hou-04:31a")
        .is(Measure.WHOLE, EllipticTables.GREATEST_CUBES);
    Moon moon =
        EllipticLookUp.work(sheet, byRules.sun(), MeanMoonByTables.work(sheet, Epoch.GUIMAO, day));
    finish(sheet, day, moon, "hou-04:37b", "hou-04:38a");
    sheet
        .step("longitude-gap", "經度與不用表之差", "Longitude: tables less rules")
        .by("Δλ")
        .is(Measure.ARC_SECONDS, moon.longitude().minus(byRules.longitude()).signed());
    sheet
        .step("latitude-gap", "緯度與不用表之差", "Latitude: tables less rules")
        .by("Δβ")
        .is(Measure.ARC_SECONDS, moon.latitude().minus(byRules.latitude()));
  }

  private static void finish(Worksheet sheet, Day day, Moon moon, String first, String later) {
    Lodges lodges = Lodges.work(sheet, Epoch.GUIMAO, day, "hou-04:8b");
    lodges.degree(
        sheet,
        "lodge",
        new Text("黃道宿度", "The Moon's degree in its lodge"),
        first,
        moon.longitude());
    lodges.degree(
        sheet,
        "apogee-lodge",
        new Text("月孛宿度", "The apogee's degree in its lodge"),
        first,
        moon.apogee());
    lodges.degree(
        sheet,
        "rahu-lodge",
        new Text("羅睺宿度", "Rāhu's degree in its lodge"),
        later,
        moon.node().plus(Angle.HALF_CIRCLE));
    lodges.degree(
        sheet, "ketu-lodge", new Text("計都宿度", "Ketu's degree in its lodge"), later, moon.node());
    sheet.draw(() -> EllipseDial.draw(moon));
  }
}
