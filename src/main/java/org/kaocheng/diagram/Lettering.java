package org.kaocheng.diagram;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Language;

/**
 * Finds room for labels. Each takes the cheapest of a ring of positions round its point. Costs vary
 * smoothly with the figure and nothing is remembered, so a label holds its side while the inputs
 * move, and the same inputs always give the same picture.
 */
final class Lettering {
  private static final List<Place> SIDES = sides(36);

  /** Gaps between a point and its label; from {@link #LEADER_GAP} a leader line joins them. */
  private static final double[] GAPS = {5, 8, 19, 28, 38};

  private static final double LEADER_GAP = 15;
  private static final double SPECK_SPACING = 4;

  // Costs, on a scale where a line through the middle of a letter costs about 20.
  private static final double PER_LENGTH_OF_LINE = 2;
  private static final double PER_GAP = 0.3;
  private static final double LEADER = 2;
  private static final double AGAINST_HABIT = 0.9;
  private static final double AGAINST_REQUEST = 4;
  private static final double ON_A_POINT = 40;
  private static final double ON_A_LABEL = 120;
  private static final double LEADER_OBSTRUCTED = 2.5;
  private static final double PER_OVERHANG = 20;

  private record Symbol(Place centre, double radius) {}

  private final Frame frame;
  private final Language language;
  private final Obstacles obstacles = new Obstacles();
  private final List<Symbol> symbols = new ArrayList<>();

  /** What the label in hand could touch. */
  private final Obstacles nearby = new Obstacles();

  Lettering(Frame frame, Language language) {
    this.frame = frame;
    this.language = language;
  }

  void avoid(Stroke stroke) {
    List<Place> samples = stroke.trace().samples();
    for (int i = 1; i < samples.size(); i++) {
      List<Place> ends = frame.clip(samples.get(i - 1), samples.get(i));
      if (!ends.isEmpty()) {
        boolean light = stroke.ink() == Ink.FAINT || ends.get(0).isFar();
        avoid(ends.get(0), ends.get(1), light ? 0.4 : 1);
      }
    }
  }

  /** Keeps labels off a dot, a sun or a star, and starts the gap of its own label at its edge. */
  void avoid(Place centre, double radius) {
    symbols.add(new Symbol(centre, radius));
  }

  private void avoid(Place from, Place to, double weight) {
    Place step = to.minus(from);
    double length = step.apparentLength();
    int specks = (int) Math.ceil(length / SPECK_SPACING);
    for (int i = 0; i < specks; i++) {
      double cost = PER_LENGTH_OF_LINE * weight * length / specks;
      double along = (i + 0.5) / specks;
      obstacles.add(from.x() + step.x() * along, from.y() + step.y() * along, 0, 0, cost);
    }
  }

  String svg(List<Label> labels) {
    StringBuilder out = new StringBuilder();
    for (Label.Kind kind : Label.Kind.values()) {
      for (Label label : labels) {
        if (label.kind() == kind && frame.contains(label.anchor())) {
          out.append(
              kind == Label.Kind.LETTER || kind == Label.Kind.NOTE ? beside(label) : fixed(label));
        }
      }
    }
    return out.toString();
  }

  private String fixed(Label label) {
    double shift =
        label.kind() == Label.Kind.STARTING ? 0.5 : label.kind() == Label.Kind.ENDING ? -0.5 : 0;
    occupy(label, label.anchor().plus(Place.flat(label.width(language), 0), shift));
    return label.svg(label.anchor(), language);
  }

  private String beside(Label label) {
    Place anchor = label.anchor();
    double radius = label.height() / 2;
    double stretch = stretch(label);
    double edge = symbolEdge(anchor);

    Place wish = wish(label);
    double reluctance = label.side() == null ? AGAINST_HABIT : AGAINST_REQUEST;

    Place best = anchor;
    Place bestSide = wish;
    double bestGap = 0;
    double least = Double.MAX_VALUE;
    for (double gap : GAPS) {
      double distanceCost = PER_GAP * gap + (gap >= LEADER_GAP ? LEADER : 0);
      if (distanceCost >= least) {
        break;
      }
      findNearby(label, edge + gap);
      for (Place side : SIDES) {
        // Words slide along as they go round, so that their near end faces the point.
        double slide = stretch * Math.max(-1, Math.min(1, 1.5 * side.x()));
        double out = edge + gap + radius;
        Place centre = Place.flat(anchor.x() + side.x() * out + slide, anchor.y() + side.y() * out);
        double cost =
            distanceCost
                + reluctance * (1 - side.x() * wish.x() - side.y() * wish.y())
                + PER_OVERHANG * frame.overhang(centre, radius + stretch + 2, radius + 2);
        cost += nearby.crowding(centre.x(), centre.y(), radius, stretch, least - cost);
        if (cost < least && gap >= LEADER_GAP) {
          cost += obstruction(anchor, side, edge + gap);
        }
        // The margin settles ties alike on the JVM and in the browser, whose sines differ a hair.
        if (cost < least - 1e-6) {
          least = cost;
          best = centre;
          bestSide = side;
          bestGap = gap;
        }
      }
    }
    occupy(label, best);
    String leader =
        bestGap < LEADER_GAP
            ? ""
            : leader(anchor.plus(bestSide, edge + 3), anchor.plus(bestSide, edge + bestGap - 1));
    return leader + label.svg(best, language);
  }

  private String leader(Place from, Place to) {
    avoid(from, to, 2);
    return Svg.path("leader", new Trace(List.of(from, to)).path(0, 1, frame));
  }

  /** How far a symbol that covers a place reaches beyond the size of a dot. */
  private double symbolEdge(Place anchor) {
    double edge = 0;
    for (Symbol symbol : symbols) {
      double apart = symbol.centre().minus(anchor).apparentLength();
      edge = Math.max(edge, symbol.radius() - apart - Sheet.DOT);
    }
    return edge;
  }

  /** What a label could touch from anywhere on a ring round its point. */
  private void findNearby(Label label, double ring) {
    double reach = ring + label.height() + Obstacles.CLEARANCE;
    double stretch = 2 * stretch(label);
    nearby.clear();
    for (Symbol symbol : symbols) {
      // A letter should stand nearer its own point than any other: others count as larger.
      double apart = symbol.centre().minus(label.anchor()).apparentLength();
      double radius = symbol.radius() + Math.min(apart / 2, 6) - 1;
      if (apart < reach + stretch + radius) {
        nearby.add(symbol.centre().x(), symbol.centre().y(), radius, 0, ON_A_POINT);
      }
    }
    nearby.addTouched(obstacles, label.anchor(), reach, stretch);
  }

  /** The cost of what a leader would run through or along, once clear of its own point. */
  private double obstruction(Place anchor, Place side, double length) {
    double cost = 0;
    for (double along = 8; along < length; along += 5) {
      Place at = anchor.plus(side, along);
      cost +=
          Math.min(LEADER_OBSTRUCTED, nearby.crowding(at.x(), at.y(), -1, 0, LEADER_OBSTRUCTED));
    }
    return cost;
  }

  private Place wish(Label label) {
    Angle side = label.side();
    if (side != null) {
      return unit(side);
    }
    // Outward from just above the middle, so that a point at the very centre is lettered below.
    Place anchor = label.anchor();
    return unit(
        Angle.atan2(frame.height() / 2 - 20 - anchor.y(), anchor.x() - frame.width() / 2 - 3));
  }

  private void occupy(Label label, Place centre) {
    obstacles.add(centre.x(), centre.y(), label.height() / 2, stretch(label), ON_A_LABEL);
  }

  private double stretch(Label label) {
    return Math.max(0, label.width(language) - label.height()) / 2;
  }

  private static List<Place> sides(int count) {
    List<Place> sides = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sides.add(unit(new Angle(360.0 * i / count)));
    }
    return sides;
  }

  private static Place unit(Angle direction) {
    return Place.flat(direction.cos(), -direction.sin());
  }
}
