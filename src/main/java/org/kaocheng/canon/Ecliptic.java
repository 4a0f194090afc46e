package org.kaocheng.canon;

import org.kaocheng.units.Angle;

/** The ecliptic at a given slant to the equator. Longitudes count from the spring equinox. */
public record Ecliptic(Angle obliquity) {
  /** 黃赤大距 of the 甲子元 system (上編 4.22b). */
  public static final Ecliptic JIAZI = new Ecliptic(Angle.of(23, 29, 30));

  /** 黃赤大距 of the 癸卯元 system (後編 1.8a). */
  public static final Ecliptic GUIMAO = new Ecliptic(Angle.of(23, 29));

  /** 距緯; north is positive. */
  public Angle declination(Angle longitude) {
    return Angle.asin(obliquity.sin() * longitude.sin());
  }

  /** 黃赤二經交角: how far east of the hour circle the circle of latitude leans. */
  public Angle lean(Angle longitude) {
    return Angle.atan2(obliquity.tan() * longitude.cos(), 1).negated();
  }

  /** 赤道升度, in the same quadrant as the longitude. */
  public Angle rightAscension(Angle longitude) {
    return Angle.atan2(obliquity.cos() * longitude.sin(), longitude.cos()).normalized();
  }

  /** 升度差: how far the right ascension falls short of the longitude. */
  public Angle ascensionDifference(Angle longitude) {
    return longitude.minus(rightAscension(longitude)).signed();
  }
}
