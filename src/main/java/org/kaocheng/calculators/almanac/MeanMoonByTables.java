package org.kaocheng.calculators.almanac;

import static org.kaocheng.procedures.TableReading.PLACE;
import static org.kaocheng.procedures.TableReading.table;

import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.MeanMoon;
import org.kaocheng.procedures.SolarYear;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The three mean places, from the tables of years and days (下編 2.18a–b, 後編 4.29a–b). */
final class MeanMoonByTables {

  private MeanMoonByTables() {}

  static MeanMoon work(Worksheet sheet, Epoch epoch, Day day) {
    SystemConstants system = epoch.constants();
    String front = epoch.either("xia-02:18a", "hou-04:29a");
    String back = epoch.either("xia-02:18b", "hou-04:29b");
    String ofApsis = epoch.either("月孛", "最高");
    int number =
        sheet
            .step("year", "本年", "Year, from its opening solstice")
            .by("Y")
            .is(Measure.YEAR, SolarYear.containing(epoch, day));
    SolarYear year = SolarYear.forMoon(Worksheet.SILENT, epoch, number);
    MeanMoon roots = MeanMoon.yearRoots(Worksheet.SILENT, year);
    Angle moon =
        table(sheet.step("moon-root", "太陰年根", "Year root of the Moon"), front, "Y")
            .is(PLACE, roots.moon());
    Angle apogee =
        table(sheet.step("apogee-root", ofApsis + "年根", "Year root of the apogee"), front, "Y")
            .is(PLACE, roots.apogee());
    Angle node =
        table(sheet.step("node-root", "正交年根", "Year root of the node"), front, "Y")
            .is(PLACE, roots.node());
    double days =
        sheet
            .step("days", "距冬至次日", "Days from the morrow of the solstice")
            .by("d")
            .is(Measure.WHOLE, (double) day.daysSince(year.firstDay()));
    Angle ofMoon =
        table(sheet.step("moon-in-days", "太陰日數", "The Moon's motion in those days"), front, "d")
            .is(PLACE, system.moon().in(days).normalized());
    Angle ofApogee =
        table(
                sheet.step("apogee-in-days", ofApsis + "日數", "The apogee's motion in those days"),
                front,
                "d")
            .is(PLACE, system.apogee().in(days));
    Angle ofNode =
        table(sheet.step("node-in-days", "正交日數", "The node's regression in those days"), back, "d")
            .is(Measure.ARC_SECONDS, system.node().in(days).negated());
    return new MeanMoon(
        sheet
            .step("mean", "太陰平行", "Mean longitude of the Moon")
            .at(back)
            .by("L = 年根 + 日數", "L = year root + motion")
            .is(PLACE, moon.plus(ofMoon).normalized()),
        sheet
            .step("mean-apogee", ofApsis + "平行", "Mean longitude of the apogee")
            .at(back)
            .by("P = 年根 + 日數", "P = year root + motion")
            .is(PLACE, apogee.plus(ofApogee).normalized()),
        sheet
            .step("mean-node", "正交平行", "Mean longitude of the node")
            .at(back)
            .by("Ω = 年根 − 日數", "Ω = year root − regression")
            .is(PLACE, node.minus(ofNode).normalized()));
  }
}
