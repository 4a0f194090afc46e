package org.kaocheng.calculators.daytime;

import org.kaocheng.canon.Ecliptic;
import org.kaocheng.canon.SolarEpicycles;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;

/**
 * The two tables of the equation of time. Each entry is to be added to mean time, and longitudes
 * count from the winter solstice, as the book's do.
 */
public record TimeTables(SolarEpicycles sun, Angle perigee, Ecliptic ecliptic) {
  /** 均數時差, at a given mean longitude. */
  TimeSpan forAnomaly(Angle meanLongitude) {
    return equation(meanLongitude).inTime().negated();
  }

  /** 升度時差, at a given mean longitude. */
  TimeSpan forAscension(Angle meanLongitude) {
    return ascensionDifference(meanLongitude.plus(equation(meanLongitude))).inTime();
  }

  /** 升度差: how far the right ascension falls short of a true longitude. */
  Angle ascensionDifference(Angle trueLongitude) {
    return ecliptic.ascensionDifference(trueLongitude.minus(Angle.QUADRANT));
  }

  private Angle equation(Angle meanLongitude) {
    return sun.equation(meanLongitude.minus(perigee));
  }
}
