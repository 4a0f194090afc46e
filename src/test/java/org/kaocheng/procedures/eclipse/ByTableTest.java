package org.kaocheng.procedures.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kaocheng.canon.Station;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** Why the 後編's examples and the Bureau's predictions stand some seconds from its rules. */
class ByTableTest {
  private static final double SECOND = 1.0 / 3600;

  private static Occasion occasion(String date) {
    return Figures.occasion(Epoch.GUIMAO, date, Station.BEIJING);
  }

  private static double printed(String date, String name) throws IOException {
    return Figures.rows("worked-eclipses.tsv").stream()
        .filter(cells -> cells[0].endsWith(date) && cells[3].equals(name))
        .mapToDouble(cells -> Figures.sexagesimal(cells[5]))
        .findFirst()
        .orElseThrow();
  }

  /** The moon gains 1″ in two seconds, and a table's entries are whole seconds of arc. */
  @ParameterizedTest
  @ValueSource(strings = {"1730-07-15", "1731-12-29"})
  void bothExamplesHaveTheirMiddleFromTheTable(String date) throws IOException {
    assertEquals(printed(date, "食甚用時"), occasion(date).byTable().value("table-middle"), 2 * SECOND);
  }

  /** Of the series −2e sin A + 5e² sin 2A ÷ 4, a straight line in e misses only the second term. */
  @Test
  void theTableErrsAsTheSeriesForTheEquationPredicts() {
    for (int year = 1800; year < 1810; year++) {
      for (Occasion occasion : Occasion.inYear(Epoch.GUIMAO, year, Station.BEIJING)) {
        Working working = occasion.byTable();
        double past = Cycles.mod(working.value("table-eccentricity") - 433_190, 117_315);
        double sine = Math.sin(2 * Math.toRadians(working.value("table-anomaly")));
        assertEquals(
            Math.toDegrees(1.25 * past * (117_315 - past) / 1e14 * sine),
            working.value("first-by-table") - working.value("first-by-rule"),
            1.5 * SECOND);
      }
    }
  }

  /** Times rounded to the minute scatter by 60 ÷ √12 = 17.3 s even about the right method. */
  @Test
  void theLunarRecordsFrom1742ScatterAboutTheTableByLittleMoreThanTheirRounding()
      throws IOException {
    double byRule = 0;
    double byTable = 0;
    int count = 0;
    for (String[] cells : Figures.rows("recorded-eclipses.tsv")) {
      if (!cells[0].equals("lunar") || cells[1].compareTo("1742") < 0) {
        continue;
      }
      Occasion occasion = occasion(cells[1]);
      Working working = occasion.working();
      double shift = occasion.byTable().value("table-shift") * 3600;
      List<String> figures = List.of("first_contact", "greatest", "last_contact");
      for (int index = 0; index < figures.size(); index++) {
        String figure = figures.get(index);
        if (!cells[4 + index].isEmpty() && !cells[9].contains("suspect=" + figure)) {
          double hours =
              Figures.sexagesimal(cells[4 + index]) - working.value(figure.replace('_', '-'));
          double late = (Cycles.mod(hours + 12, 24) - 12) * 3600;
          byRule += late * late;
          byTable += (late - shift) * (late - shift);
          count++;
        }
      }
    }
    assertTrue(count > 70, "times: " + count);
    assertEquals(60 / Math.sqrt(12), Math.sqrt(byTable / count), 1);
    assertTrue(byRule > 1.2 * byTable, byRule + " against " + byTable);
  }

  /** It keeps the sun of the conjunction, as the 下編 does, where 6.15a moves it on by 20″. */
  @Test
  void the1731AngleFollowsFromTheSunAtConjunctionAndThePrintedHourlyMotion() throws IOException {
    String date = "1731-12-29";
    Working working = occasion(date).working();
    Rules rules = new Rules(Worksheet.SILENT, Epoch.GUIMAO, Kind.SOLAR, Station.BEIJING);
    Angle sun = new Angle(working.value("sun-longitude"));
    Angle pastSix =
        Angle.asin(-Station.BEIJING.latitude().tan() * Sky.declination(rules, sun).tan());
    assertEquals(printed(date, "日出"), 6 + pastSix.inTime().hours(), 0.01 * SECOND);

    Angle inclination = new Angle(working.value("inclination"));
    Angle slant =
        inclination.plus(
            Angle.asin(working.value("sun-hourly") * inclination.sin() / printed(date, "一小時兩經斜距")));
    assertEquals(
        printed(date, "赤白二經交角"), slant.minus(Sky.lean(rules, sun)).degrees(), 1.5 * SECOND);
  }
}
