package org.kaocheng.diagram;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.geometry.Point;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Language;
import org.kaocheng.units.Markup;
import org.kaocheng.units.Text;

/**
 * A lettered diagram in its author's own coordinates, with y up and angles anticlockwise. The frame
 * is fixed, so that the figure does not swim as its inputs move. Marks may be added in any order. A
 * coordinate that is not finite is met with a {@link Refusal}.
 */
public final class Drawing {
  static final double WIDTH = 420;

  private final double left;
  private final double top;
  private final double scale;
  private final Text caption;
  private final Frame frame;
  private final Sheet sheet;
  private final boolean turned;

  public Drawing(double left, double bottom, double right, double top, Text caption) {
    this(left, bottom, right, top, caption, false);
  }

  /** The same frame, shown turned a quarter clockwise: x runs down the page, and y to the right. */
  public static Drawing turned(double left, double bottom, double right, double top, Text caption) {
    return new Drawing(bottom, -right, top, -left, caption, true);
  }

  private Drawing(
      double left, double bottom, double right, double top, Text caption, boolean turned) {
    Place.requireFinite(left + bottom + right + top);
    if (right <= left || top <= bottom) {
      throw new IllegalArgumentException("A frame needs left < right and bottom < top");
    }
    this.left = left;
    this.top = top;
    this.scale = WIDTH / (right - left);
    this.caption = caption;
    this.turned = turned;
    this.frame = new Frame(WIDTH, (top - bottom) * scale);
    this.sheet = new Sheet(frame);
  }

  public Text caption() {
    return caption;
  }

  /** Straight lines from each point to the next. */
  public void line(Ink ink, Point... points) {
    for (int i = 1; i < points.length; i++) {
      sheet.stroke(ink, segment(points[i - 1], points[i]));
    }
  }

  /** Straight lines from each corner to the next, and back to the first. */
  public void polygon(Ink ink, Point... corners) {
    for (int i = 0; i < corners.length; i++) {
      line(ink, corners[i], corners[(i + 1) % corners.length]);
    }
  }

  /** One curve through closely spaced points. It is closed if it ends where it began. */
  public void curve(Ink ink, List<Point> points) {
    if (points.size() > 1) {
      sheet.stroke(ink, new Trace(places(points)));
    }
  }

  public void circle(Ink ink, Point centre, double radius) {
    arc(ink, centre, radius, Angle.ZERO, Angle.CIRCLE);
  }

  /** An arc that starts in a given direction from its centre; a negative sweep is clockwise. */
  public void arc(Ink ink, Point centre, double radius, Angle from, Angle sweep) {
    sheet.stroke(ink, new Trace(ellipse(centre, radius * scale, from, sweep)));
  }

  /** The shorter arc from one point round to the radius through another. */
  public void arc(Ink ink, Point centre, Point from, Point to) {
    arc(ink, centre, centre.distanceTo(from), centre.directionTo(from), turn(from, centre, to));
  }

  /** A light wash inside an outline. It lies under all lines, and has no edge of its own. */
  public void region(Ink ink, List<Point> outline) {
    sheet.wash(ink, Svg.polygon(places(outline)));
  }

  /** A light wash inside a circle. */
  public void disc(Ink ink, Point centre, double radius) {
    sheet.wash(ink, ellipse(centre, radius * scale, Angle.ZERO, Angle.CIRCLE).path(0, 1));
  }

  public void arrow(Ink ink, Point from, Point to) {
    sheet.arrow(ink, segment(from, to));
  }

  /** An arc with a head, to show a direction of motion. */
  public void arrow(Ink ink, Point centre, double radius, Angle from, Angle sweep) {
    sheet.arrow(ink, new Trace(ellipse(centre, radius * scale, from, sweep)));
  }

  /** Marks the angle, of up to 180 degrees, that the book would call a-vertex-b. */
  public void angle(Ink ink, Point a, Point vertex, Point b) {
    angleMark(ink, vertex, vertex.directionTo(a), turn(a, vertex, b), shorterArm(a, vertex, b));
  }

  /** Marks an angle that may exceed 180 degrees, such as an anomaly. */
  public void angle(Ink ink, Point vertex, Angle from, Angle sweep) {
    angleMark(ink, vertex, from, sweep, WIDTH);
  }

  public void rightAngle(Ink ink, Point a, Point vertex, Point b) {
    sheet.rightAngle(
        ink,
        place(vertex),
        step(1, vertex.directionTo(a)),
        step(1, vertex.directionTo(b)),
        shorterArm(a, vertex, b));
  }

  /** A dot with its letter, or with several: "甲乙" gives one point both names. */
  public void point(String letters, Point at) {
    sheet.point(letters, place(at), null);
  }

  /** The same, with the letter on the given side if there is room: 0 is right, 90 above. */
  public void point(String letters, Point at, Angle side) {
    sheet.point(letters, place(at), shown(side));
  }

  /** A letter with no dot, for a place that only serves to name a line or circle. */
  public void letter(String letters, Point at) {
    sheet.letters(letters, place(at), null);
  }

  public void dot(Ink ink, Point at) {
    sheet.dot(ink, place(at));
  }

  public void sun(Point at) {
    sheet.sun(place(at));
  }

  public void star(Point at) {
    sheet.star(place(at));
  }

  /** A word or two beside a point, wherever there is room. */
  public void label(Ink ink, Text words, Point at) {
    sheet.label(new Label(Label.Kind.NOTE, ink, words, place(at), null));
  }

  /** The same, on the given side if there is room. */
  public void label(Ink ink, Text words, Point at, Angle side) {
    sheet.label(new Label(Label.Kind.NOTE, ink, words, place(at), shown(side)));
  }

  /** Words centred exactly on a point, as for the name of a region. Letters keep clear of them. */
  public void write(Ink ink, Text words, Point at) {
    sheet.label(new Label(Label.Kind.CENTRED, ink, words, place(at), null));
  }

  public boolean isLettered() {
    return sheet.isLettered();
  }

  public boolean has(String letter) {
    return sheet.placeOf(letter) != null;
  }

  /** Whether all the letters are here, each joined to the next by a drawn mark or a guide. */
  public boolean joins(Letters letters) {
    return sheet.highlight(letters).isJoined();
  }

  /** One group, to append inside the SVG, that lights what the letters name. */
  public String highlight(Letters letters) {
    return sheet.highlight(letters).svg();
  }

  /** An element to put in a page that loads diagram.css. */
  public String svg(Language language) {
    return "<svg" + attributes(language) + ">" + sheet.svg(language) + "</svg>";
  }

  Sheet sheet() {
    return sheet;
  }

  /** SVG units to one of the author's. */
  double scale() {
    return scale;
  }

  Place place(Point point) {
    Point shown = turned ? new Point(point.y(), -point.x()) : point;
    return Place.flat((shown.x() - left) * scale, (top - shown.y()) * scale);
  }

  Trace segment(Point from, Point to) {
    return new Trace(List.of(place(from), place(to)));
  }

  private String attributes(Language language) {
    return " class=\"diagram\" viewBox=\"0 0 "
        + Svg.number(WIDTH)
        + " "
        + Svg.number(frame.height())
        + "\""
        + Svg.attribute("width", WIDTH)
        + Svg.attribute("height", frame.height())
        + " lang=\""
        + language.tag()
        + "\" role=\"img\" aria-label=\""
        + Markup.escape(caption.in(language))
        + "\"";
  }

  private void angleMark(Ink ink, Point vertex, Angle from, Angle sweep, double shorterArm) {
    Ellipse mark = ellipse(vertex, Sheet.angleRadius(sweep, shorterArm), from, sweep);
    sheet.angle(ink, place(vertex), new Trace(mark));
  }

  private double shorterArm(Point a, Point vertex, Point b) {
    return Math.min(vertex.distanceTo(a), vertex.distanceTo(b)) * scale;
  }

  private List<Place> places(List<Point> points) {
    List<Place> places = new ArrayList<>();
    for (Point point : points) {
      places.add(place(point));
    }
    return places;
  }

  private Ellipse ellipse(Point centre, double svgRadius, Angle from, Angle sweep) {
    return new Ellipse(
        place(centre),
        step(svgRadius, from),
        step(svgRadius, from.plus(Angle.QUADRANT)),
        sweep.radians());
  }

  private Angle shown(Angle direction) {
    return turned ? direction.minus(Angle.QUADRANT) : direction;
  }

  private Place step(double length, Angle direction) {
    return Place.flat(length * shown(direction).cos(), -length * shown(direction).sin());
  }

  private static Angle turn(Point from, Point centre, Point to) {
    return centre.directionTo(to).minus(centre.directionTo(from)).signed();
  }
}
