package org.kaocheng.canon;

import org.kaocheng.units.Angle;

/**
 * 借角求角, the approximation to Kepler's equation that the 癸卯元 system uses (後編 1.80b–105a). Nothing is
 * rounded here. Anomalies count from perigee, and every result carries its sign.
 */
public final class EllipseEquation {
  private EllipseEquation() {}

  /**
   * Half the angle that the two foci subtend at a point of the ellipse, by the rule of tangents on
   * the sides 2a and 2c (1.82a).
   *
   * @param atFocus the point's direction from the empty focus
   */
  public static Angle halfAngle(double eccentricity, Angle atFocus) {
    return new TwoSides(SolarEllipse.SEMI_MAJOR_AXIS, eccentricity, atFocus.normalized())
        .oppositeSecondByTangents();
  }

  /** 撱圓差角: what an angle gains when its tangent is enlarged in the ratio of the axes (1.81a). */
  public static Angle differenceAngle(double semiMinorAxis, Angle anomaly) {
    return Angle.atan2(SolarEllipse.SEMI_MAJOR_AXIS * anomaly.sin(), semiMinorAxis * anomaly.cos())
        .minus(anomaly)
        .signed();
  }

  /** 均數 with the difference angle applied first, as the method is proved (1.80b–82b). */
  public static Angle byBorrowedAngle(SolarEllipse ellipse, Angle meanAnomaly) {
    Angle difference = differenceAngle(ellipse.semiMinorAxis(), meanAnomaly);
    return halfAngle(ellipse.eccentricity(), meanAnomaly.plus(difference))
        .times(2)
        .plus(difference);
  }

  /** 均數 with the difference angle applied last: the almanac's rule (1.101b, 4.7b–8a). */
  public static Angle equation(SolarEllipse ellipse, Angle meanAnomaly) {
    return halfAngle(ellipse.eccentricity(), meanAnomaly)
        .times(2)
        .plus(differenceAngle(ellipse.semiMinorAxis(), meanAnomaly));
  }
}
