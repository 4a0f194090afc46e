package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.ARC_MINUTES;
import static org.kaocheng.worksheet.Measure.ARC_SECONDS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kaocheng.canon.DailyCircle;
import org.kaocheng.canon.Ecliptic;
import org.kaocheng.canon.SunHours;
import org.kaocheng.diagram.Axis;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/**
 * Sunrise, sunset, day and night at the 24 solar terms (下編 1.16a–16b). Terms equally far from a
 * solstice have the same times, so there are 13 sets.
 */
final class SunriseByTerm implements Calculator {
  private static final Input<Angle> POLE =
      Input.of("latitude", "φ", "北極高度", "Altitude of the pole", ARC_MINUTES).within(-90, 90);
  private static final Input<Angle> OBLIQUITY =
      Input.of("obliquity", "ε", "黃赤大距", "Obliquity", ARC_SECONDS).within(0, 60);

  /** From the winter solstice to the summer solstice. */
  private static final List<Text> TERMS =
      List.of(
          new Text("冬至", "Winter solstice"),
          new Text("小寒、大雪", "Xiaohan, Daxue"),
          new Text("大寒、小雪", "Dahan, Xiaoxue"),
          new Text("立春、立冬", "Lichun, Lidong"),
          new Text("雨水、霜降", "Yushui, Shuangjiang"),
          new Text("驚蟄、寒露", "Jingzhe, Hanlu"),
          new Text("春分、秋分", "Equinoxes"),
          new Text("清明、白露", "Qingming, Bailu"),
          new Text("穀雨、處暑", "Guyu, Chushu"),
          new Text("立夏、立秋", "Lixia, Liqiu"),
          new Text("小滿、大暑", "Xiaoman, Dashu"),
          new Text("芒種、小暑", "Mangzhong, Xiaoshu"),
          new Text("夏至", "Summer solstice"));

  private static final int TERM_DEGREES = 15;
  private static final Measure<TimeSpan> KE = Measure.time(1).written(Form.KE);

  @Override
  public String id() {
    return "sunrise-by-term";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(POLE, OBLIQUITY);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle latitude = sheet.get(POLE);
    Ecliptic ecliptic = new Ecliptic(sheet.get(OBLIQUITY));
    for (int i = 0; i < TERMS.size(); i++) {
      // Figures are named by the term's distance from the winter solstice.
      int past = i * TERM_DEGREES;
      String zh = TERMS.get(i).zh() + "：";
      String en = TERMS.get(i).en() + ": ";
      TimeSpan lead =
          sheet
              .step("lead-" + past, zh + "日出距卯正", en + "sunrise from 06:00")
              .by(
                  "Sin T = Tan φ × Tan δ ÷ R，δ為距冬至" + past + "度的距緯",
                  "Sin T = Tan φ × Tan δ ÷ R, with δ the declination "
                      + past
                      + "° from the winter solstice")
              .is(KE.signed(Sense.of("前", "before", "後", "after")), lead(latitude, ecliptic, past));
      SunHours hours = new SunHours(lead);
      String plus = lead.isNegative() ? " − " : " + ";
      String minus = lead.isNegative() ? " + " : " − ";
      sheet
          .result("sunrise-" + past, zh + "日出", en + "sunrise")
          .by("06:00" + minus + "T")
          .is(Measure.clock(1), hours.sunrise());
      sheet
          .result("sunset-" + past, zh + "日入", en + "sunset")
          .by("18:00" + plus + "T")
          .is(Measure.clock(1), hours.sunset());
      TimeSpan day =
          sheet
              .result("day-" + past, zh + "晝", en + "day")
              .by("D = 48刻" + plus + "2T", "D = 48 ke" + plus + "2T")
              .is(KE, hours.day());
      sheet
          .result("night-" + past, zh + "夜", en + "night")
          .by("96刻 − D", "96 ke − D")
          .is(KE, new TimeSpan(24).minus(day));
    }
    sheet.draw(() -> graph(latitude, ecliptic));
  }

  private static TimeSpan lead(Angle latitude, Ecliptic ecliptic, double pastSolstice) {
    Angle declination = ecliptic.declination(new Angle(pastSolstice - 90));
    return new DailyCircle(latitude, declination).ascensionalDifference().inTime();
  }

  private static Drawing graph(Angle latitude, Ecliptic ecliptic) {
    Plot plot =
        new Plot(
            new Axis(0, 360, 90, new Text("太陽距冬至", "Sun from the winter solstice"), "°"),
            new Axis(0, 24, 6, new Text("時刻", "Hour")),
            new Text(
                "一年中日出、日入的時刻；各點是二十四節氣。",
                "Sunrise and sunset through the year; the dots are the 24 solar terms."));
    DoubleUnaryOperator sunrise = x -> 6 - lead(latitude, ecliptic, x).hours();
    DoubleUnaryOperator sunset = x -> 24 - sunrise.applyAsDouble(x);
    plot.curve(Ink.ECLIPTIC, new Text("日出", "Sunrise"), sunrise);
    plot.curve(Ink.ECLIPTIC, new Text("日入", "Sunset"), sunset);
    Drawing drawing = plot.drawing();
    for (int past = 0; past < 360; past += TERM_DEGREES) {
      drawing.dot(Ink.SOUGHT, plot.at(past, sunrise.applyAsDouble(past)));
      drawing.dot(Ink.SOUGHT, plot.at(past, sunset.applyAsDouble(past)));
    }
    return drawing;
  }
}
