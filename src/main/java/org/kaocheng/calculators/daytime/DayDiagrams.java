package org.kaocheng.calculators.daytime;

import static org.kaocheng.calculators.daytime.MeridianView.EAST;
import static org.kaocheng.calculators.daytime.MeridianView.NORTH;
import static org.kaocheng.calculators.daytime.MeridianView.ZENITH;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.DailyCircle;
import org.kaocheng.canon.Ecliptic;
import org.kaocheng.diagram.Axis;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Globe;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.geometry.Direction;
import org.kaocheng.geometry.Point;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;

/** The diagrams of 晝夜永短 (上編 4.84b–89b). */
public final class DayDiagrams {
  static final Axis YEAR =
      new Axis(0, 360, 45, new Text("距春分黃道度", "Longitude from the spring equinox"), "°");

  private static final Axis HOURS =
      new Axis(0, 24, 3, new Text("晝長（小時）", "Length of the day, in hours"));

  /** The double hours, from the one that is centred on midnight. */
  private static final String BRANCHES = "子丑寅卯辰巳午未申酉戌亥";

  /** The tangent grows without limit toward the pole; the frame follows it this far. */
  private static final double LONGEST_SECANT = 2.6;

  private DayDiagrams() {}

  /** The book's figure, given the circle of the summer solstice. */
  static Drawing sunrise(DailyCircle summer) {
    Angle latitude = summer.latitude();
    double secant = 1 / latitude.cos();
    boolean fits = secant <= LONGEST_SECANT;
    double reach = Math.min(secant, LONGEST_SECANT);
    Drawing drawing =
        new Drawing(-1.2, -1.17, Math.max(1.5, reach + 0.2), 1.2, sunriseCaption(fits));
    MeridianView view = new MeridianView(drawing, latitude);
    Globe globe = view.globe();
    Angle declination = summer.declination();
    Point centre = Point.ORIGIN;
    Point pole = globe.project(view.pole());
    Direction foot = view.at(Angle.ZERO, summer.halfDay());
    Point longTangent = new Point(reach, 0);
    Point shortTangent = new Point(Math.max(-1.15, Math.min(reach, declination.tan() * secant)), 0);

    view.level(Ink.MAIN, Angle.ZERO);
    view.parallel(Ink.EQUATOR, Angle.ZERO);
    drawing.line(Ink.THIN, pole, globe.project(view.pole().opposite()));
    drawing.line(Ink.THIN, centre, longTangent, pole);
    drawing.line(Ink.THIN, globe.project(foot), shortTangent, centre);
    drawing.region(Ink.FAINT, List.of(pole, centre, longTangent));
    drawing.region(Ink.SOUGHT, List.of(globe.project(foot), centre, shortTangent));
    drawing.rightAngle(Ink.THIN, centre, pole, longTangent);
    globe.arc(Ink.SOUGHT, EAST, foot);

    globe.point("戊", EAST, Angle.of(200));
    globe.point("巳", foot, Angle.of(230));
    drawing.point("亥", shortTangent, Angle.of(-30));
    solstice(view, summer, "辰壬辛癸");
    solstice(view, new DailyCircle(latitude, declination.negated()), "未丑子寅");
    globe.point("申", view.at(Angle.ZERO, Angle.HALF_CIRCLE.minus(summer.halfDay())));
    drawing.point("戌", longTangent, Angle.ZERO);
    view.rimPoint("丁", view.pole());
    view.rimPoint("甲", NORTH.opposite());
    view.rimPoint("乙", ZENITH);
    globe.point("丙", NORTH, Angle.of(-45));
    view.rimPoint("己", view.at(Angle.ZERO, Angle.ZERO));
    view.rimPoint("庚", view.at(Angle.ZERO, Angle.HALF_CIRCLE));
    globe.label(Ink.EQUATOR, new Text("赤道", "equator"), view.at(Angle.ZERO, Angle.of(42)));
    drawing.label(Ink.MAIN, new Text("地平", "horizon"), new Point(-0.78, 0), Angle.of(-90));
    return drawing;
  }

  private static Text sunriseCaption(boolean toScale) {
    return new Text(
        "天球在子午面上的投影，北在右。著色的兩個三角形戌丁戊與亥巳戊相似。" + (toScale ? "按比例繪製。" : "戌點實在圖外，這裡移近了。"),
        "The sphere projected on the meridian, with north on the right. The shaded triangles 戌丁戊"
            + " and 亥巳戊 are similar. "
            + (toScale ? "Drawn to scale." : "戌 really lies off the page, and is drawn nearer."));
  }

  /** The letters are those of sunrise, six o'clock, noon and midnight. */
  private static void solstice(MeridianView view, DailyCircle circle, String letters) {
    Angle declination = circle.declination();
    view.parallel(Ink.ECLIPTIC, declination);
    view.hourCircle(Ink.THIN, declination, circle.halfDay());
    view.globe().point(letters.substring(0, 1), view.at(declination, circle.halfDay()));
    view.globe().point(letters.substring(1, 2), view.at(declination, Angle.QUADRANT));
    view.rimPoint(letters.substring(2, 3), view.at(declination, Angle.ZERO));
    view.rimPoint(letters.substring(3), view.at(declination, Angle.HALF_CIRCLE));
  }

  /** The twenty-four hours as a dial, with noon at the top. */
  public static Drawing dial(TimeSpan day) {
    Drawing drawing =
        new Drawing(
            -1.6,
            -1.28,
            1.6,
            1.28,
            new Text(
                "一晝夜的十二時辰，午正在上，著色的是夜。朱色的兩段是日出距卯正、日入距酉正的時間。",
                "The hours of one day, with noon at the top and the night shaded. The two red arcs"
                    + " are the intervals between sunrise and 06:00 and between sunset and 18:00."));
    Point centre = Point.ORIGIN;
    Angle half = day.inArc().dividedBy(2);
    Angle rising = Angle.QUADRANT.plus(half);
    Angle setting = Angle.QUADRANT.minus(half);
    Angle night = Angle.CIRCLE.minus(day.inArc());
    List<Point> dark = new ArrayList<>(List.of(centre));
    for (int i = 0; i <= 72; i++) {
      dark.add(Point.polar(1, rising.plus(night.times(i / 72.0))));
    }
    drawing.region(Ink.EQUATOR, dark);
    drawing.circle(Ink.MAIN, centre, 1);
    for (int hour = 0; hour < 24; hour++) {
      Angle place = Angle.of(270).minus(new TimeSpan(hour).inArc());
      drawing.line(Ink.THIN, Point.polar(1, place), Point.polar(1.05, place));
      if (hour % 2 == 0) {
        Text name =
            new Text(BRANCHES.charAt(hour / 2) + "正", (hour < 10 ? "0" : "") + hour + ":00");
        drawing.write(Ink.FAINT, name, new Point(1.22 * place.cos(), 1.16 * place.sin()));
      }
    }
    drawing.line(Ink.DASHED, new Point(-1, 0), new Point(1, 0));
    drawing.line(Ink.THIN, Point.polar(1, rising), centre, Point.polar(1, setting));
    drawing.arc(Ink.SOUGHT, centre, 1, Angle.HALF_CIRCLE, half.minus(Angle.QUADRANT));
    drawing.arc(Ink.SOUGHT, centre, 1, Angle.ZERO, setting);
    drawing.sun(Point.polar(1, rising));
    drawing.sun(Point.polar(1, setting));
    Angle clear = Angle.of(half.exceeds(Angle.of(45)) ? -90 : 90);
    drawing.label(
        Ink.MAIN, new Text("日出", "sunrise"), Point.polar(0.7, rising), rising.plus(clear));
    drawing.label(
        Ink.MAIN, new Text("日入", "sunset"), Point.polar(0.7, setting), setting.minus(clear));
    return drawing;
  }

  /** A quarter of the curve lies past the polar circle, and refusing each point is slow. */
  private static double hoursOfDay(double latitude, Angle solstice) {
    boolean polar = new DailyCircle(new Angle(latitude), solstice.abs()).neverSets();
    return polar ? Double.NaN : new DailyCircle(new Angle(latitude), solstice).day().hours();
  }

  static Drawing extremes(Angle latitude, Angle obliquity, TimeSpan longest, TimeSpan shortest) {
    Plot plot =
        new Plot(
            new Axis(0, 90, 15, new Text("緯度", "Latitude"), "°"),
            HOURS,
            new Text(
                "各緯度最長與最短的白晝。曲線止於極圈，再往前就有太陽不落或不出的日子。",
                "The longest and shortest days at each latitude. The curves end at the polar"
                    + " circle, beyond which there are days without sunset or sunrise."));
    plot.curve(Ink.ECLIPTIC, new Text("夏晝", "summer"), x -> hoursOfDay(x, obliquity));
    plot.curve(Ink.EQUATOR, new Text("冬晝", "winter"), x -> hoursOfDay(x, obliquity.negated()));
    plot.mark(latitude.degrees(), longest.hours());
    plot.mark(latitude.degrees(), shortest.hours());
    return plot.drawing();
  }

  static Drawing year(Angle latitude, Ecliptic ecliptic, Angle longitude, TimeSpan day) {
    Plot plot =
        new Plot(
            YEAR,
            HOURS,
            new Text(
                "此地一年之中的晝長。曲線若有中斷，那些日子太陽不落或不出。",
                "The length of the day through the year at this place. Any gap in the curve is a"
                    + " season when the Sun does not set or does not rise."));
    plot.curve(
        Ink.ECLIPTIC,
        x -> new DailyCircle(latitude, ecliptic.declination(new Angle(x))).day().hours());
    plot.mark(longitude.degrees(), day.hours());
    return plot.drawing();
  }
}
