package org.kaocheng.diagram;

import java.util.Arrays;

/**
 * Things for a label to keep clear of. Each is a disc, drawn out sideways by a stretch for words. A
 * drawing has a thousand or more, so they are kept as bare numbers, which a browser scans quickly.
 */
final class Obstacles {
  /** The paper that a label wants round it. */
  static final double CLEARANCE = 4;

  // The places of an obstacle's numbers.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int RADIUS = 2;
  private static final int STRETCH = 3;
  private static final int COST = 4;
  private static final int NUMBERS = 5;

  private double[] numbers = new double[256 * NUMBERS];
  private int end;

  void clear() {
    end = 0;
  }

  void add(double x, double y, double radius, double stretch, double cost) {
    if (end == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * end);
    }
    numbers[end + X] = x;
    numbers[end + Y] = y;
    numbers[end + RADIUS] = radius;
    numbers[end + STRETCH] = stretch;
    numbers[end + COST] = cost;
    end += NUMBERS;
  }

  /** Adds those of others that a shape overlaps. */
  void addTouched(Obstacles others, Place centre, double radius, double stretch) {
    double[] all = others.numbers;
    double y = centre.y();
    for (int at = 0; at < others.end; at += NUMBERS) {
      double dy = all[at + Y] - y;
      double reach = radius + all[at + RADIUS];
      if (dy < reach && -dy < reach && others.gap(at, centre.x(), y, radius, stretch) < 0) {
        add(all[at + X], all[at + Y], all[at + RADIUS], all[at + STRETCH], all[at + COST]);
      }
    }
  }

  /** The cost to a shape of standing at a place; the sum stops once it has reached a limit. */
  double crowding(double x, double y, double radius, double stretch, double limit) {
    double cost = 0;
    double reach = CLEARANCE + radius;
    for (int at = 0; at < end && cost < limit; at += NUMBERS) {
      double intrusion = (CLEARANCE - gap(at, x, y, radius, stretch)) / reach;
      if (intrusion > 0) {
        cost += numbers[at + COST] * intrusion * intrusion;
      }
    }
    return cost;
  }

  /** The paper between an obstacle and a shape of the same kind; negative where they overlap. */
  private double gap(int at, double x, double y, double radius, double stretch) {
    double dx = Math.max(0, Math.abs(numbers[at + X] - x) - numbers[at + STRETCH] - stretch);
    double dy = numbers[at + Y] - y;
    return Math.sqrt(dx * dx + dy * dy) - numbers[at + RADIUS] - radius;
  }
}
