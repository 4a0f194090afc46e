package org.kaocheng.calculators.orbit;

import java.util.function.IntFunction;
import org.kaocheng.canon.Lodge;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.geometry.Point;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;

/**
 * Rings of signs and lodges about the origin, seen from the north with the winter solstice below.
 */
public final class SignRing {
  private static final double SIGN = 30;

  /** In degrees. */
  private static final double NARROW_LODGE = 6;

  private SignRing() {}

  /** The direction in which a longitude is drawn. */
  public static Angle direction(Angle fromSolstice) {
    return fromSolstice.minus(Angle.QUADRANT);
  }

  public static Point at(double radius, Angle fromSolstice) {
    return Point.polar(radius, direction(fromSolstice));
  }

  /** The twelve bounds between two radii, and each sign's name at a third. */
  public static void signs(
      Drawing drawing,
      Ink bounds,
      double inner,
      double outer,
      Ink words,
      double middle,
      IntFunction<Text> names) {
    for (int sign = 0; sign < 12; sign++) {
      Angle start = new Angle(SIGN * sign);
      drawing.line(bounds, at(inner, start), at(outer, start));
      drawing.write(words, names.apply(sign), at(middle, start.plus(new Angle(SIGN / 2))));
    }
  }

  /** Names a lodge outside the ring. A narrow one is named farther out, clear of its neighbours. */
  public static void lodge(
      Drawing drawing, Ink ink, Lodge lodge, Angle start, Angle width, double near, double far) {
    String name = lodge.name().zh();
    drawing.write(
        ink,
        new Text(name, name),
        at(width.degrees() < NARROW_LODGE ? far : near, start.plus(width.dividedBy(2))));
  }
}
