package org.kaocheng.calculators.almanac;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.calculators.orbit.SignRing;
import org.kaocheng.canon.SolarEllipse;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.geometry.Point;
import org.kaocheng.procedures.Moon;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;

/** The moon's ellipse inside the ring of signs, with the earth at its focus. */
final class EllipseDial {
  private static final double SEMI_MAJOR_AXIS = 0.62;
  private static final double ENLARGEMENT = 6;
  private static final int CHORDS = 90;
  private static final Text CAPTION =
      new Text(
          "本日子正的太陰，自北向下看，冬至在正下方。橢圓的形狀和方向都隨太陽而變；兩心差放大了六倍，各方向則是真實的。虛線是兩交的連線。",
          "The Moon at midnight, from the north, with the winter solstice at the foot. The shape and bearing of its ellipse follow the Sun. The eccentricity is enlarged six times, but directions are true. The dashed line joins the nodes.");

  private EllipseDial() {}

  static Drawing draw(Moon moon) {
    Drawing drawing = new SignDial(CAPTION).drawing();
    List<Point> orbit = new ArrayList<>();
    for (int i = 0; i <= CHORDS; i++) {
      orbit.add(onOrbit(moon, Angle.CIRCLE.times(i).dividedBy(CHORDS)));
    }
    Point body = onOrbit(moon, moon.inOrbit());
    Point apogee = onOrbit(moon, moon.apogee());
    Point node = SignRing.at(1, moon.node());
    Point sun = SignRing.at(0.93, moon.sun().longitude());
    drawing.curve(Ink.MAIN, orbit);
    drawing.line(Ink.THIN, apogee, onOrbit(moon, moon.apogee().plus(Angle.HALF_CIRCLE)));
    drawing.line(Ink.DASHED, node, node.times(-1));
    drawing.line(Ink.ECLIPTIC, Point.ORIGIN, sun);
    drawing.line(Ink.SOUGHT, Point.ORIGIN, SignRing.at(1, moon.inOrbit()));
    drawing.sun(sun);
    drawing.dot(Ink.SOUGHT, body);
    drawing.label(Ink.SOUGHT, new Text("太陰", "Moon"), body);
    drawing.label(Ink.THIN, new Text("最高", "apogee"), apogee);
    drawing.label(Ink.DASHED, new Text("正交", "asc. node"), node.times(0.8));
    return drawing;
  }

  private static Point onOrbit(Moon moon, Angle longitude) {
    double ratio = ENLARGEMENT * moon.eccentricity() / SolarEllipse.SEMI_MAJOR_AXIS;
    return SignRing.at(
        SEMI_MAJOR_AXIS * (1 - ratio * ratio) / (1 - ratio * longitude.minus(moon.apogee()).cos()),
        longitude);
  }
}
