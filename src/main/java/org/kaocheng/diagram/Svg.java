package org.kaocheng.diagram;

import java.util.List;
import org.kaocheng.units.Rounding;

/** Numbers, text and small elements, written alike on the JVM and in the browser. */
final class Svg {
  /** Keeps a count of last places within an int, which wraps in the browser. */
  private static final double MOST_PARTS = 2e9;

  private Svg() {}

  /** A coordinate, to one decimal. */
  static String number(double value) {
    return decimal(value, 10);
  }

  /** A value to the nearest tenth, hundredth and so on, with no trailing zeros. */
  static String decimal(double value, int partsPerUnit) {
    StringBuilder out = new StringBuilder();
    appendDecimal(out, value, partsPerUnit);
    return out.toString();
  }

  private static void appendDecimal(StringBuilder out, double value, int partsPerUnit) {
    int parts = (int) Math.min(Rounding.NEAREST.count(value, partsPerUnit), MOST_PARTS);
    if (value < 0 && parts > 0) {
      out.append('-');
    }
    out.append(parts / partsPerUnit);
    int rest = parts % partsPerUnit;
    if (rest > 0) {
      out.append('.');
    }
    for (int place = partsPerUnit / 10; rest > 0; place /= 10) {
      out.append(rest / place);
      rest %= place;
    }
  }

  /** Adds a command and its point to path data. */
  static void append(StringBuilder out, char command, Place place) {
    appendDecimal(out.append(command), place.x(), 10);
    appendDecimal(out.append(' '), place.y(), 10);
  }

  /** Path data for a closed outline. */
  static String polygon(List<Place> corners) {
    StringBuilder out = new StringBuilder();
    for (Place corner : corners) {
      append(out, out.length() == 0 ? 'M' : 'L', corner);
    }
    return corners.isEmpty() ? "" : out.append('Z').toString();
  }

  /** A path element, or nothing if there is nothing to draw. */
  static String path(String classes, String data) {
    return data.isEmpty() ? "" : "<path class=\"" + classes + "\" d=\"" + data + "\"/>";
  }

  static String circle(String classes, Place centre, double radius) {
    return "<circle class=\""
        + classes
        + "\""
        + attribute("cx", centre.x())
        + attribute("cy", centre.y())
        + attribute("r", radius)
        + "/>";
  }

  static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }
}
