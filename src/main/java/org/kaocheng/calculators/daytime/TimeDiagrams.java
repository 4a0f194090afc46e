package org.kaocheng.calculators.daytime;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kaocheng.calculators.orbit.SignRing;
import org.kaocheng.canon.EightLines;
import org.kaocheng.diagram.Axis;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Globe;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.geometry.Direction;
import org.kaocheng.geometry.Point;
import org.kaocheng.procedures.calendar.Ingress;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;

/** The diagrams of 時差 (上編 4.71b–77b). */
public final class TimeDiagrams {

  private static final List<String> SIGN_NAMES =
      List.of("Chou", "Zi", "Hai", "Xu", "You", "Shen", "Wei", "Wu", "Si", "Chen", "Mao", "Yin");
  private static final double ENLARGEMENT = 7;
  private static final double LARGEST_EPICYCLE = 0.27;

  private TimeDiagrams() {}

  /** The true longitude counts from the winter solstice, and the anomaly from perigee. */
  static Drawing epicycle(Angle trueLongitude, Angle anomaly, double eccentricity) {
    Drawing drawing =
        new Drawing(
            -1.42,
            -1.42,
            1.42,
            1.42,
            new Text(
                "平行乙與實行丁。本輪大為誇張，均輪從略；丁在十二宮中的位置是準確的，丁乙弧則隨本輪放大。",
                "The mean place 乙 and the true place 丁. The epicycle is much enlarged and the"
                    + " second one omitted. 丁 stands at its right place among the signs, while the"
                    + " arc 丁乙 is enlarged with the epicycle."));
    double radius = Math.min(LARGEST_EPICYCLE, ENLARGEMENT * eccentricity / EightLines.RADIUS);
    Point unturned = new Point(1, 0).minus(Point.polar(radius, anomaly.negated()));
    Angle trueDirection = trueLongitude.minus(Angle.QUADRANT);
    Angle meanDirection = trueDirection.minus(unturned.direction());
    Point earth = Point.ORIGIN;
    Point centre = Point.polar(1, meanDirection);
    Point sun = unturned.rotated(meanDirection);
    Point seen = Point.polar(1, trueDirection);
    drawSigns(drawing);
    drawing.circle(Ink.ECLIPTIC, earth, 1);
    drawing.circle(Ink.MAIN, centre, radius);
    drawing.line(Ink.THIN, earth, centre, sun);
    drawing.line(Ink.DASHED, centre, earth.toward(centre, 1 + radius));
    drawing.line(Ink.MAIN, earth, sun.length() > 1 ? sun : seen);
    drawing.arc(Ink.SOUGHT, earth, centre, seen);
    drawing.arrow(Ink.THIN, earth, 1.1, meanDirection.plus(Angle.of(150)), Angle.of(18));
    drawing.sun(sun);
    drawing.point("甲", earth);
    int lead = anomaly.sin() < 0 ? -1 : 1;
    drawing.point("丁", seen, trueDirection.plus(Angle.of(130).times(lead)));
    drawing.point("乙", centre, meanDirection.minus(Angle.of(130).times(lead)));
    drawing.point("丙", sun);
    Angle behind = meanDirection.minus(Angle.of(70));
    drawing.label(Ink.ECLIPTIC, new Text("黃道", "ecliptic"), Point.polar(1, behind), behind);
    Angle ahead = meanDirection.plus(Angle.of(159));
    drawing.label(Ink.THIN, new Text("東", "east"), Point.polar(1.1, ahead), ahead);
    return drawing;
  }

  private static void drawSigns(Drawing drawing) {
    SignRing.signs(
        drawing,
        Ink.FAINT,
        0.5,
        1.05,
        Ink.FAINT,
        0.63,
        sign -> new Text(Ingress.BRANCHES.charAt(sign) + "宮", SIGN_NAMES.get(sign)));
  }

  /** The longitude counts from the spring equinox. */
  static Drawing ascension(Angle obliquity, Angle longitude) {
    Drawing drawing =
        new Drawing(
            -1.2,
            -1.15,
            1.2,
            1.2,
            new Text(
                "庚與太陽己離春分乙一樣遠，辛則與己同在一條經圈上。黃道的傾斜畫得比實際大，好讓辛庚弧看得清楚。",
                "庚 is as far from the equinox 乙 as the Sun 己 is, while 辛 lies on the Sun's circle"
                    + " through the pole. The ecliptic's slant is exaggerated to open up the arc"
                    + " 辛庚."));
    Angle slant = Angle.atan2(2 * obliquity.sin(), obliquity.cos());
    Direction spring = Direction.X;
    Direction pole = Direction.Z;
    Direction eclipticPole = pole.rotated(spring, slant);
    Direction summer = Direction.Y.rotated(spring, slant);
    Direction sun = spring.rotated(eclipticPole, longitude);
    Direction equal = spring.rotated(pole, longitude);
    Direction foot = sun.footOn(pole);
    Globe globe =
        new Globe(drawing, Point.ORIGIN, 1, Direction.of(Angle.QUADRANT, Angle.of(16)), pole);
    globe.outline(Ink.MAIN);
    globe.greatCircle(Ink.EQUATOR, pole);
    globe.greatCircle(Ink.ECLIPTIC, eclipticPole);
    globe.arc(Ink.FAINT, pole, Direction.Y);
    globe.arc(Ink.THIN, pole, sun.z() < 0 ? sun : foot);
    globe.arc(Ink.DASHED, spring, equal, slant);
    globe.arc(Ink.SOUGHT, foot, equal);
    globe.sun(sun);
    globe.point("己", sun);
    globe.point("辛", foot);
    globe.point("庚", equal);
    globe.point("甲", pole);
    globe.point("乙", spring, Angle.HALF_CIRCLE);
    globe.point("丙", spring.opposite(), Angle.ZERO);
    globe.point("丁", summer);
    globe.point("戊", Direction.Y, Angle.QUADRANT.negated());
    Angle named = Angle.of(longitude.cos() > 0 ? 120 : 60);
    globe.label(Ink.ECLIPTIC, new Text("黃道", "ecliptic"), spring.rotated(eclipticPole, named));
    globe.label(Ink.EQUATOR, new Text("赤道", "equator"), spring.rotated(pole, named));
    return drawing;
  }

  public static Drawing graph(TimeTables tables, Angle meanLongitude, TimeSpan total) {
    DoubleUnaryOperator first = x -> tables.forAnomaly(new Angle(x)).minutes();
    DoubleUnaryOperator second = x -> tables.forAscension(new Angle(x)).minutes();
    double reach = 1;
    for (int x = 0; x < 360; x += 3) {
      reach = Math.max(reach, Math.abs(first.applyAsDouble(x)) + Math.abs(second.applyAsDouble(x)));
    }
    Plot plot =
        new Plot(
            new Axis(0, 360, 45, new Text("冬至後平行", "Mean motion from the winter solstice"), "°"),
            Axis.covering(-reach, reach, new Text("加於平時的分鐘數", "Minutes to add to mean time"), ""),
            new Text(
                "一年之中的時差：均數一表（赭色）、升度差一表（藍色），以及兩者的和（朱色）。",
                "The equation of time through the year: the table for the equation (ochre), the"
                    + " table for the ascension (blue), and their sum (red)."));
    plot.curve(Ink.ECLIPTIC, new Text("均數", "equation"), first);
    plot.curve(Ink.EQUATOR, new Text("升度差", "ascension"), second);
    plot.curve(
        Ink.SOUGHT, new Text("總", "sum"), x -> first.applyAsDouble(x) + second.applyAsDouble(x));
    plot.mark(meanLongitude.degrees(), total.minutes());
    return plot.drawing();
  }
}
