package org.kaocheng.calculators.almanac;

import static org.kaocheng.calculators.orbit.SignRing.at;

import org.kaocheng.calculators.orbit.SignRing;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.geometry.Point;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Moon;
import org.kaocheng.procedures.calendar.Ingress;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Text;

/**
 * The twelve signs as a ring round the earth, seen from the north with the winter solstice below.
 */
final class SignDial {
  private static final double INNER = 1;
  private static final double OUTER = 1.2;

  private final Drawing drawing;

  SignDial(Text caption) {
    drawing = new Drawing(-1.3, -1.3, 1.3, 1.3, caption);
    drawing.circle(Ink.ECLIPTIC, Point.ORIGIN, INNER);
    drawing.circle(Ink.THIN, Point.ORIGIN, OUTER);
    drawing.dot(Ink.MAIN, Point.ORIGIN);
    SignRing.signs(drawing, Ink.THIN, INNER, OUTER, Ink.MAIN, (INNER + OUTER) / 2, SignDial::name);
  }

  /** A line of sight from the earth, named at a given share of its length. */
  void hand(Ink ink, Text name, Angle longitude, double along) {
    drawing.line(ink, Point.ORIGIN, at(INNER, longitude));
    drawing.dot(ink, at(along, longitude));
    drawing.label(ink, name, at(along, longitude));
  }

  /** The moon's way from one midnight to the next. */
  void day(Epoch epoch, Day day) {
    Angle today = Moon.on(epoch, day).longitude();
    Angle daily = Moon.on(epoch, day.plusDays(1)).longitude().minus(today).signed();
    drawing.arrow(Ink.MAIN, Point.ORIGIN, 0.85, SignRing.direction(today), daily);
    drawing.dot(Ink.MAIN, at(0.85, today));
    drawing.label(Ink.MAIN, new Text("太陰", "Moon"), at(0.85, today));
  }

  Drawing drawing() {
    return drawing;
  }

  private static Text name(int sign) {
    String name = sign + " " + Ingress.BRANCHES.charAt(sign);
    return new Text(name, name);
  }
}
