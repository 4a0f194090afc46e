package org.kaocheng.calculators.almanac;

import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Lodges;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The 用數 that the rules for the sun repeat, as lines that the text can be checked against. */
final class SunConstants {
  private SunConstants() {}

  static void list(Worksheet sheet, Epoch epoch) {
    SystemConstants constants = epoch.constants();
    String cycles = epoch.either("xia-01:2b", "hou-04:2a");
    String perigee = epoch.either("xia-01:4b", "hou-04:3b");
    Measure<TimeSpan> epochDays = Measure.days(epoch.either(9, 5));
    sheet
        .constant("year-length", "周歲", "Whole year")
        .at(cycles)
        .is(Measure.days(epoch.either(7, 8)), TimeSpan.ofDays(constants.year()));
    sheet
        .constant("solstice-epoch", "氣應", "Solstice epoch value")
        .at(epoch.either("xia-01:3b", "hou-04:3a"))
        .is(epochDays, TimeSpan.ofDays(constants.solstice()));
    sheet
        .constant("lodge-epoch", "宿應", "Lodge epoch value")
        .at(perigee)
        .is(epochDays, TimeSpan.ofDays(constants.mansion()));
    dailyMotion(sheet, epoch);
    sheet
        .constant("perigee-yearly", "最卑每歲平行", "Yearly motion of the perigee")
        .at(epoch.either("xia-01:3a", "hou-04:2b"))
        .is(
            Measure.inSeconds(epoch.either(5, 4)),
            Angle.ofSeconds(constants.perigeeSecondsAYear()));
    sheet
        .constant("perigee-daily", "最卑每日平行", "Daily motion of the perigee")
        .at(epoch.either("xia-01:3b", "hou-04:2b"))
        .is(Measure.inSeconds(epoch.either(6, 5)), constants.perigee().in(1));
    sheet
        .constant("perigee-epoch", "最卑應", "Perigee epoch value")
        .at(perigee)
        .is(Measure.ARC_THIRDS, constants.perigee().atEpoch());
    precession(sheet, epoch);
  }

  static Angle dailyMotion(Worksheet sheet, Epoch epoch) {
    return sheet
        .constant("sun-daily", "太陽每日平行", "Daily mean motion of the Sun")
        .at(epoch.either("xia-01:3a", "hou-04:2a"))
        .is(Measure.inSeconds(7), epoch.constants().sunIn(1));
  }

  static void precession(Worksheet sheet, Epoch epoch) {
    sheet
        .constant("precession", "歲差", "Yearly precession")
        .at(epoch.either("xia-01:10a", "hou-04:8b"))
        .is(Measure.ARC_SECONDS, Lodges.PRECESSION);
  }
}
