package org.kaocheng.calculators.moon;

import static org.kaocheng.calculators.orbit.SignRing.at;

import java.util.List;
import org.kaocheng.calculators.orbit.SignRing;
import org.kaocheng.canon.Lodge;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.geometry.Point;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;

/** The ring of the lodges, which turns slowly outside the fixed ring of the signs. */
final class LodgeDiagram {
  private static final double INNER = 0.72;
  private static final double OUTER = 1.13;
  private static final Text CAPTION =
      new Text(
          "內圈是固定的十二宮，外圈是逐年東移的二十八宿，向東是逆時針方向。朱色的弧是宿度。",
          "The twelve signs, inside, are fixed; the twenty-eight lodges, outside, drift east, which is anticlockwise. The vermilion arc is the degree in the lodge.");

  private LodgeDiagram() {}

  static Drawing draw(List<Angle> starts, int found, Angle place, boolean equatorial) {
    Drawing drawing = new Drawing(-1.42, -1.42, 1.42, 1.42, CAPTION);
    Ink ink = equatorial ? Ink.EQUATOR : Ink.ECLIPTIC;
    drawing.circle(ink, Point.ORIGIN, 1);
    drawing.circle(Ink.FAINT, Point.ORIGIN, INNER);
    SignRing.signs(
        drawing,
        Ink.FAINT,
        INNER,
        1,
        Ink.FAINT,
        0.85,
        sign -> new Text(sign + "宮", Integer.toString(sign)));
    for (int i = 0; i < starts.size(); i++) {
      Angle start = starts.get(i);
      drawing.line(Ink.THIN, at(1, start), at(OUTER, start));
      SignRing.lodge(
          drawing,
          i == found ? Ink.SOUGHT : Ink.MAIN,
          Lodge.ALL.get(i),
          start,
          width(starts, i),
          1.1,
          1.24);
    }
    Angle start = starts.get(found);
    drawing.arc(
        Ink.SOUGHT, Point.ORIGIN, 1, SignRing.direction(start), place.minus(start).signed());
    drawing.line(Ink.DASHED, Point.ORIGIN, at(1, place));
    drawing.dot(Ink.SOUGHT, at(1, place));
    drawing.dot(Ink.MAIN, Point.ORIGIN);
    drawing.label(
        Ink.MAIN, new Text("冬至", "winter solstice"), at(INNER, Angle.ZERO), Angle.QUADRANT);
    drawing.write(
        ink,
        equatorial ? new Text("赤道", "equator") : new Text("黃道", "ecliptic"),
        new Point(0, 0.6));
    return drawing;
  }

  private static Angle width(List<Angle> starts, int lodge) {
    Angle least = Angle.CIRCLE;
    for (int i = 0; i < starts.size(); i++) {
      Angle ahead = starts.get(i).minus(starts.get(lodge)).normalized();
      if (i != lodge && least.exceeds(ahead)) {
        least = ahead;
      }
    }
    return least;
  }
}
