package org.kaocheng.site.accuracy;

import net.time4j.calendar.astro.JulianDay;
import net.time4j.calendar.astro.MoonPhase;
import net.time4j.calendar.astro.MoonPosition;
import net.time4j.calendar.astro.SolarTime;
import net.time4j.calendar.astro.StdSolarCalculator;
import net.time4j.scale.TimeScale;
import org.kaocheng.canon.Station;
import org.kaocheng.geometry.Direction;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.units.TimeSpan;

/**
 * Apparent geocentric places from Time4J, in the canon's terms: Beijing time, and the solstice as
 * zero.
 */
final class ModernSky {
  private static final Moment UNIX_EPOCH =
      Moment.midnight(Day.of(1970, 1, 1)).plus(Station.BEIJING.longitude().inTime());

  /** The library wants a place, but right ascension and declination do not depend on it. */
  private static final SolarTime ANYWHERE = SolarTime.ofLocation(0, 0);

  private ModernSky() {}

  static Angle sunLongitude(Moment meanTime) {
    return feature(meanTime, "solar-longitude").plus(Angle.QUADRANT);
  }

  static Direction moon(Moment meanTime) {
    MoonPosition moon = MoonPosition.at(instant(meanTime), ANYWHERE);
    return Direction.of(new Angle(moon.getRightAscension()), new Angle(moon.getDeclination()))
        .rotated(Direction.X, feature(meanTime, "obliquity").negated())
        .rotated(Direction.Z, Angle.QUADRANT);
  }

  /** The apparent time of the new moon that falls within a few days of a moment. */
  static Moment newMoonNear(Moment moment) {
    net.time4j.Moment found =
        MoonPhase.NEW_MOON.atOrAfter(instant(moment.plus(TimeSpan.ofDays(-5))));
    return UNIX_EPOCH.plus(
        TimeSpan.ofMinutes(
            (found.getPosixTime()
                    + excessOfDeltaT(moment)
                    + SolarTime.equationOfTime(found, StdSolarCalculator.TIME4J.name()))
                / 60));
  }

  private static Angle feature(Moment meanTime, String name) {
    return new Angle(
        StdSolarCalculator.TIME4J.getFeature(
            JulianDay.ofEphemerisTime(instant(meanTime)).getValue(), name));
  }

  private static net.time4j.Moment instant(Moment meanTime) {
    return net.time4j.Moment.of(
        Math.round(meanTime.since(UNIX_EPOCH).minutes() * 60 - excessOfDeltaT(meanTime)),
        TimeScale.POSIX);
  }

  /**
   * Time4J 5.9.4 lets ΔT run up to 180 seconds through the eighteenth century, and drop back to 14
   * in 1800. The recorded values stay within 5 seconds of a straight line, which is used instead.
   */
  private static double excessOfDeltaT(Moment moment) {
    Day.Gregorian date = moment.day().date();
    if (date.year() < 1700 || date.year() >= 1800) {
      return 0;
    }
    double first = TimeScale.deltaT(1699, 12);
    double line = first + (TimeScale.deltaT(1800, 1) - first) * (date.year() - 1700) / 100;
    return TimeScale.deltaT(date.year(), date.month()) - line;
  }
}
