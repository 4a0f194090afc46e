package org.kaocheng.canon;

import org.kaocheng.units.Angle;

/**
 * A plane triangle given by two sides and the angle between them, which the book solves by the rule
 * of tangents (切線分外角法). The angle may be of any size, and results take the sign of its sine.
 */
public record TwoSides(double first, double second, Angle enclosed) {
  public Angle oppositeFirst() {
    return Angle.atan2(first * enclosed.sin(), second - first * enclosed.cos());
  }

  public Angle oppositeSecond() {
    return new TwoSides(second, first, enclosed).oppositeFirst();
  }

  /**
   * The same, worked as the rule of tangents words it. The enclosed angle must be from 0° to 360°.
   */
  public Angle oppositeSecondByTangents() {
    Angle halfSum = Angle.HALF_CIRCLE.minus(enclosed).dividedBy(2);
    return halfSum.minus(
        Angle.atan2((first - second) * halfSum.sin(), (first + second) * halfSum.cos()));
  }

  public double thirdSide() {
    return Math.sqrt(first * first + second * second - 2 * first * second * enclosed.cos());
  }
}
