package org.kaocheng.procedures;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;

import org.kaocheng.canon.DailyCircle;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.SunHours;
import org.kaocheng.units.Angle;
import org.kaocheng.units.ClockTime;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/**
 * 推日出入晝夜時刻法 (下編 1.16a–b), in apparent time. The rule names no hour for the day's declination, so it
 * is that of midnight, for which the sun is computed. These are the steps that the text prints, to
 * its own places; {@link Daylight} is the workbench's shorter form.
 */
public record Sunrise(ClockTime rise, ClockTime set, TimeSpan daylight) {
  public static final Measure<TimeSpan> KE = Measure.time(1).written(Form.KE);

  private static final String RULE = "xia-01:16a";
  private static final Sense SIDE =
      Sense.of("卯前酉後", "before 06:00, after 18:00", "卯後酉前", "after 06:00, before 18:00");

  public static Sunrise work(Worksheet sheet, Sun sun, Angle poleHeight) {
    Angle declination =
        sheet
            .step("declination", "本日距緯", "Declination on the day")
            .at(RULE)
            .by("sin δ = −sin ε cos S")
            .is(ARC_SECONDS.signed(Sense.NORTH_SOUTH), sun.declination());
    new DailyCircle(poleHeight, declination).requireSunrise();
    double radius =
        sheet
            .constant("radius", "半徑（一率）", "Radius (first term)")
            .at(RULE)
            .by("R")
            .is(WHOLE, EightLines.RADIUS);
    double ofPole =
        sheet
            .step("tangent-of-pole", "北極高度之正切（二率）", "Tangent of the pole's altitude (second term)")
            .at(RULE)
            .by("Tan φ")
            .is(WHOLE, EightLines.tangent(poleHeight));
    double ofSun =
        sheet
            .step("tangent-of-declination", "距緯之正切（三率）", "Tangent of the declination (third term)")
            .at(RULE)
            .by("Tan δ")
            .is(WHOLE, EightLines.tangent(declination.abs()));
    double sine =
        sheet
            .step("sine", "卯酉前後赤道度之正弦（四率）", "Sine of the arc of the equator (fourth term)")
            .at(RULE)
            .by("Sin x = Tan φ × Tan δ ÷ R")
            .is(WHOLE, EightLines.fourth(radius, ofPole, ofSun));
    Angle arc =
        sheet
            .step("arc", "卯酉前後赤道度", "Arc of the equator from six o'clock")
            .at(RULE)
            .by("x")
            .is(ARC_SECONDS, Angle.asin(sine / radius));
    boolean south = declination.isNegative();
    TimeSpan lead =
        sheet
            .step("interval", "卯酉前後分", "The same in time")
            .at(RULE)
            .by("T = x，每度四分", "T = x, at four minutes to the degree")
            .is(KE.signed(SIDE), (south ? arc.negated() : arc).inTime());
    SunHours hours = new SunHours(lead);
    String plus = south ? " − T" : " + T";
    String minus = south ? " + T" : " − T";
    ClockTime rise =
        sheet
            .result("sunrise", "日出時刻", "Sunrise")
            .at(RULE)
            .by("卯正" + minus, "06:00" + minus)
            .is(Measure.clock(1), hours.sunrise());
    ClockTime set =
        sheet
            .result("sunset", "日入時刻", "Sunset")
            .at(RULE)
            .by("酉正" + plus, "18:00" + plus)
            .is(Measure.clock(1), hours.sunset());
    TimeSpan day =
        sheet
            .result("day", "晝刻", "Length of the day")
            .at("xia-01:16b")
            .by("日入 − 日出", "sunset − sunrise")
            .is(KE, hours.day());
    TimeSpan whole =
        sheet
            .constant("whole-day", "一晝夜", "Day and night together")
            .at("xia-01:16b")
            .is(KE, TimeSpan.ofDays(1));
    sheet
        .result("night", "夜刻", "Length of the night")
        .at("xia-01:16b")
        .by("96刻 − 晝刻", "96 ke − the day")
        .is(KE, whole.minus(day));
    return new Sunrise(rise, set, day);
  }
}
