package org.kaocheng.calculators.almanac;

import static org.kaocheng.calculators.orbit.SignRing.at;
import static org.kaocheng.calculators.orbit.SignRing.direction;

import org.kaocheng.calculators.orbit.SignRing;
import org.kaocheng.canon.Lodge;
import org.kaocheng.canon.SolarEpicycles;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.geometry.Point;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Lodges;
import org.kaocheng.procedures.Sun;
import org.kaocheng.procedures.calendar.Ingress;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;

/** The sun among the signs and lodges, to scale, and below that its epicycles, magnified. */
final class SunDiagram {
  private static final Point EARTH = Point.ORIGIN;
  private static final double INNER = 0.8;
  private static final Point INSET = new Point(0, -1.98);
  private static final double EPICYCLE = 0.36;

  private static final Text RING =
      new Text(
          "內圈是十二宮，冬至點在正下方，向東是逆時針方向；外圈是本年的二十八宿。虛線指向平行，實線指向實行，朱色的弧是宿度。",
          "The signs are inside, numbered anticlockwise (eastward) from the winter solstice at the foot; this year's lodges are outside. The dashed line points to the mean place and the solid one to the true. The vermilion arc is the degree in the lodge.");

  private SunDiagram() {}

  static Drawing draw(Sun sun, Lodges lodges) {
    boolean epicyclic = sun.epoch() == Epoch.JIAZI;
    Text caption =
        epicyclic
            ? new Text(
                RING.zh() + "下圖把平行所在之處放大，地心在下，東在左。",
                RING.en()
                    + " Below, the mean place is magnified, with the Earth downward and east to the left.")
            : RING;
    Drawing drawing = new Drawing(-1.36, epicyclic ? -2.68 : -1.36, 1.36, 1.36, caption);
    Lodge lodge = lodges.containing(sun.longitude());
    rings(drawing, lodges, lodge);
    Angle start = lodges.start(lodge);
    drawing.arc(Ink.SOUGHT, EARTH, 1, direction(start), sun.longitude().minus(start).signed());
    drawing.line(Ink.DASHED, EARTH, at(1, sun.mean()));
    drawing.line(Ink.MAIN, EARTH, at(1, sun.longitude()));
    drawing.line(Ink.THIN, EARTH, at(INNER, sun.perigee()));
    drawing.arrow(Ink.THIN, EARTH, 0.3, direction(sun.perigee()), sun.anomaly());
    drawing.sun(at(1, sun.longitude()));
    drawing.dot(Ink.MAIN, EARTH);
    Angle half = sun.perigee().plus(sun.anomaly().dividedBy(2));
    drawing.label(Ink.THIN, new Text("最卑", "perigee"), at(0.66, sun.perigee()), Angle.HALF_CIRCLE);
    drawing.label(Ink.THIN, new Text("引數", "anomaly"), at(0.3, half), direction(half));
    drawing.label(
        Ink.MAIN, new Text("地心", "Earth"), EARTH, direction(half).plus(Angle.HALF_CIRCLE));
    if (epicyclic) {
      epicycles(drawing, sun.anomaly());
    }
    return drawing;
  }

  private static void rings(Drawing drawing, Lodges lodges, Lodge entered) {
    drawing.circle(Ink.ECLIPTIC, EARTH, 1);
    drawing.circle(Ink.FAINT, EARTH, INNER);
    SignRing.signs(
        drawing,
        Ink.FAINT,
        INNER,
        1,
        Ink.FAINT,
        0.89,
        sign -> new Text(Ingress.BRANCHES.substring(sign, sign + 1), Integer.toString(sign)));
    for (int i = 0; i < Lodges.COUNT; i++) {
      Lodge lodge = Lodges.fromHorn(i);
      Angle start = lodges.start(lodge);
      Angle width = lodges.start(Lodges.fromHorn(i + 1)).minus(start).normalized();
      drawing.line(Ink.THIN, at(1, start), at(1.12, start));
      SignRing.lodge(
          drawing, lodge.equals(entered) ? Ink.SOUGHT : Ink.MAIN, lodge, start, width, 1.12, 1.23);
    }
  }

  /** The anomaly runs westward from the epicycle's foot, and the sun goes twice as far eastward. */
  private static void epicycles(Drawing drawing, Angle anomaly) {
    double second = EPICYCLE * SolarEpicycles.JIAZI.second() / SolarEpicycles.JIAZI.first();
    Angle foot = Angle.QUADRANT.negated();
    Point centre = INSET.plus(Point.polar(EPICYCLE, foot.minus(anomaly)));
    Point sun = centre.plus(Point.polar(second, Angle.QUADRANT.plus(anomaly)));
    double floor = INSET.y() - 0.62;
    drawing.line(Ink.FAINT, INSET.plus(new Point(-1.1, 0)), INSET.plus(new Point(1.1, 0)));
    drawing.circle(Ink.MAIN, INSET, EPICYCLE);
    drawing.circle(Ink.ECLIPTIC, centre, second);
    drawing.line(Ink.DASHED, INSET, new Point(0, floor));
    drawing.line(Ink.MAIN, sun, new Point(sun.x(), floor));
    drawing.line(Ink.THIN, INSET, centre, sun);
    drawing.arrow(Ink.THIN, INSET, 0.12, foot, anomaly.negated());
    drawing.dot(Ink.MAIN, INSET);
    drawing.sun(sun);
    Angle outward = foot.minus(anomaly);
    Angle opposite = outward.plus(Angle.HALF_CIRCLE);
    drawing.label(
        Ink.ECLIPTIC,
        new Text("均輪", "equating epicycle"),
        centre.plus(Point.polar(second, outward)),
        outward);
    drawing.label(
        Ink.MAIN,
        new Text("本輪", "epicycle"),
        INSET.plus(Point.polar(EPICYCLE, opposite)),
        opposite);
    drawing.label(Ink.FAINT, new Text("本天", "deferent"), INSET.plus(new Point(1, 0)), foot);
  }
}
