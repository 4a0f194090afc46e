package org.kaocheng.procedures;

import static org.kaocheng.procedures.Measures.ARC;
import static org.kaocheng.procedures.Measures.CLOCK;

import org.kaocheng.canon.DailyCircle;
import org.kaocheng.canon.SunHours;
import org.kaocheng.units.Angle;
import org.kaocheng.units.ClockTime;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/**
 * 推日出入晝夜時刻法 (下編 1.16a–b), with the twilight of 上編 4.81a–83b. The sun keeps its declination of
 * midnight, times are local and apparent, and nothing is allowed for refraction.
 */
public final class Daylight {
  /** 曚影限 (上編 4.78a). */
  public static final Angle TWILIGHT_LIMIT = Angle.of(18);

  private static final String RULE = "xia-01:16a";
  private static final String TWILIGHT = "shang-04:81b";
  private static final Measure<TimeSpan> LENGTH = Measure.time(2);

  private Daylight() {}

  /** 本日距緯度. */
  public static Angle declination(Worksheet sheet, Sun sun) {
    Angle longitude =
        SunInLunarRules.longitude(sheet, sun, sun.epoch().either("xia-01:10a", "hou-04:8a"));
    return declination(sheet, sun.epoch(), longitude);
  }

  /** The same, for a longitude counted from the winter solstice. */
  public static Angle declination(Worksheet sheet, Epoch epoch, Angle longitude) {
    Angle fromEquinox =
        sheet
            .step("from-equinox", "距春分黃道度", "Longitude from the spring equinox")
            .at("shang-04:23b")
            .by("λ = S − 90°")
            .is(ARC, longitude.minus(Angle.QUADRANT).normalized());
    return sheet
        .result("declination", "距緯", "Declination")
        .at("shang-04:23b")
        .by("sin δ = sin ε sin λ")
        .is(Measures.LATITUDE, epoch.constants().ecliptic().declination(fromEquinox));
  }

  /** Refuses at sunrise if there is none, and at twilight if that lasts all night. */
  public static void work(Worksheet sheet, Sun sun, Angle latitude) {
    Angle declination = declination(sheet, sun);
    DailyCircle circle =
        new DailyCircle(
            sheet
                .constant("latitude", "北極高度", "Altitude of the pole")
                .at("xia-01:16b")
                .by("φ")
                .is(Measure.ARC_SECONDS, latitude),
            declination);
    Angle arc =
        sheet
            .step("ascensional-difference", "卯酉前後赤道度", "Ascensional difference")
            .at(RULE)
            .by("sin x = tan φ tan δ")
            .is(ARC, circle.ascensionalDifference());
    TimeSpan early =
        sheet
            .step("before-six", "卯前酉後分", "Time by which sunrise precedes 06:00")
            .at(RULE)
            .by("T = x，每度四分", "T = x, at four minutes to the degree")
            .is(LENGTH, arc.inTime());
    SunHours hours = new SunHours(early);
    ClockTime sunrise =
        sheet
            .result("sunrise", "日出", "Sunrise")
            .at(RULE)
            .by("卯正 − T", "06:00 − T")
            .is(CLOCK, hours.sunrise());
    ClockTime sunset =
        sheet
            .result("sunset", "日入", "Sunset")
            .at(RULE)
            .by("酉正 + T", "18:00 + T")
            .is(CLOCK, hours.sunset());
    TimeSpan day =
        sheet
            .result("day", "晝刻", "Length of the day")
            .at("xia-01:16b")
            .by("日入 − 日出", "sunset − sunrise")
            .is(LENGTH, hours.day());
    sheet
        .result("night", "夜刻", "Length of the night")
        .at("xia-01:16b")
        .by("96刻 − 晝刻", "24 h − the day")
        .is(LENGTH, TimeSpan.ofDays(1).minus(day));
    TimeSpan twilight = twilight(sheet, circle, day);
    sheet
        .result("dawn", "晨曚影起", "Morning twilight begins")
        .at(TWILIGHT)
        .by("日出 − 曚影刻分", "sunrise − twilight")
        .is(CLOCK, sunrise.minus(twilight));
    sheet
        .result("dusk", "昏曚影止", "Evening twilight ends")
        .at(TWILIGHT)
        .by("日入 + 曚影刻分", "sunset + twilight")
        .is(CLOCK, sunset.plus(twilight));
  }

  private static TimeSpan twilight(Worksheet sheet, DailyCircle circle, TimeSpan day) {
    Angle limit =
        sheet
            .constant("depression", "曚影限", "Limit of twilight below the horizon")
            .at("shang-04:78a")
            .by("d")
            .is(Measure.DEGREES, TWILIGHT_LIMIT);
    Angle hourAngle =
        sheet
            .step("hour-angle", "北極處之角", "Angle at the pole")
            .at(TWILIGHT)
            .by("cos H = −(sin d + sin φ sin δ) ÷ (cos φ cos δ)")
            .is(ARC, circle.hourAngleAt(limit));
    return sheet
        .result("twilight", "曚影刻分", "Length of twilight")
        .at(TWILIGHT)
        .by("H 變時 − 半晝分", "H in time − half the day")
        .is(LENGTH, hourAngle.inTime().minus(day.dividedBy(2)));
  }
}
