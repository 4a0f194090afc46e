package org.kaocheng.procedures.eclipse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kaocheng.canon.Station;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/**
 * A full or new moon within the limits of eclipse, worked out for one place.
 *
 * @param syzygy its local apparent time
 * @param eclipse null where the discs do not meet
 */
public record Occasion(
    Lunation lunation, Station station, Moment syzygy, @Nullable Eclipse eclipse) {
  /** All of a Gregorian year, in order, whether or not anything is to be seen. */
  public static List<Occasion> inYear(Epoch epoch, int year, Station station) {
    Epoch.requireYear(year);
    List<Occasion> occasions = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Rules rules = new Rules(Worksheet.SILENT, epoch, kind, station);
      // The canon's year of months begins up to a month after the solstice, or just before New
      // Year.
      for (int counted = year - 1; counted <= year + 1; counted++) {
        for (Lunation lunation : Lunation.of(epoch, kind, counted)) {
          Occasion occasion = isCandidate(rules, lunation, year) ? work(rules, lunation) : null;
          if (occasion != null && occasion.day().date().year() == year) {
            occasions.add(occasion);
          }
        }
      }
    }
    occasions.sort((one, other) -> one.day().daysSince(other.day()));
    return occasions;
  }

  private static boolean isCandidate(Rules rules, Lunation lunation, int year) {
    // The true syzygy is within a day of the mean one, and the local date within another.
    Day day = lunation.moment().day();
    return Lunation.isWithin(lunation.fromNode(), rules.limits().ofMean())
        && day.daysSince(Day.of(year, 1, 1)) >= -2
        && day.daysSince(Day.of(year, 12, 31)) <= 2;
  }

  private static @Nullable Occasion work(Rules rules, Lunation lunation) {
    Syzygy syzygy =
        rules.epoch() == Epoch.JIAZI
            ? EpicyclicSyzygy.work(rules, lunation)
            : EllipticSyzygy.work(rules, lunation);
    if (!Lunation.isWithin(syzygy.fromNode(), rules.limits().ofTrue())) {
      return null;
    }
    return new Occasion(
        lunation,
        rules.station(),
        syzygy.apparent().plus(rules.station().lead()),
        syzygy.eclipse(rules));
  }

  public Kind kind() {
    return lunation.kind();
  }

  /** The local day of the greatest eclipse, or failing that of the syzygy. */
  public Day day() {
    return eclipse == null ? syzygy.day() : eclipse.day();
  }

  /** The eclipse, if any of it is above the horizon. */
  public @Nullable Eclipse visible() {
    return eclipse != null && eclipse.isVisible() ? eclipse : null;
  }

  /**
   * Every step, from the count of years on. Nothing is rounded between steps, so the results are
   * those of {@link #eclipse}. A solar eclipse of the 後編 ends with the chapter's other method.
   */
  public Working working() {
    return Worksheet.exactly(
        sheet -> {
          Rules rules = new Rules(sheet, lunation.epoch(), kind(), station);
          work(rules, Lunation.work(rules, lunation.year(), lunation.months()));
          if (eclipse != null && rules.epoch() == Epoch.GUIMAO && kind() == Kind.SOLAR) {
            EllipticSolar solar =
                EllipticSolar.prepare(
                    rules.silent(), EllipticSyzygy.work(rules.silent(), lunation));
            new TrialTimes(rules, solar.path()).check(eclipse.contacts(), solar.discs().sum());
          }
        });
  }

  /** For the 癸卯元 system: the middle again, with the moon's first equation read from its table. */
  public Working byTable() {
    if (lunation.epoch() != Epoch.GUIMAO) {
      throw new IllegalStateException("only the Guimao table has columns of eccentricity");
    }
    return Worksheet.exactly(
        sheet -> ByTable.work(new Rules(sheet, Epoch.GUIMAO, kind(), station), lunation));
  }
}
