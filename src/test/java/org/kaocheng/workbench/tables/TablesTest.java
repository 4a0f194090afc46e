package org.kaocheng.workbench.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.workbench.tables.PrefacesTest.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Moon;
import org.kaocheng.procedures.SolarYear;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.Language;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.TypedValue;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Folios;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Steps;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** The tables away from the prefaces' examples. */
class TablesTest {
  private static final double SECOND = 1.0 / 3600;

  private static double read(String id, String key, double argument, double second) {
    Table table = Tables.named(id);
    return table.readings().stream()
        .filter(reading -> reading.key().equals(key))
        .findFirst()
        .orElseThrow()
        .work(
            Worksheet.SILENT,
            table,
            table.argument().circular() ? Cycles.mod(argument, 360) : argument,
            second);
  }

  /** Greatest values that the canon states in its theory or among its constants. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jiazi-sun-equation       | equation   | 90  | 2;3,10
      jiazi-declination        | declination| 0   | -23;29,30
      guimao-declination       | declination| 180 | 23;29
      jiazi-hour-circle-angle  | angle      | 270 | 66;30,30
      jiazi-ascension          | ascension  | 0   | 0
      jiazi-moon-node          | inclination| 90  | 5;17,30
      jiazi-moon-latitude      | latitude-6 | 270 | -5;17,30
      guimao-refraction        | refraction | 0   | 0;32,19
      guimao-refraction        | refraction | 20  | 0;2,40
      guimao-refraction        | refraction | 89  | 0;0,1
      guimao-moon-second-mean  | equation   | 45  | -0;3,34
      guimao-moon-second       | equation   | 135 | -0;33,14
      guimao-moon-last         | at-90      | 270 | 0;3
      guimao-moon-inclination  | increase   | 0   | 0;17,45
      guimao-moon-inclination  | further    | 90  | 0;2,43
      guimao-moon-latitude     | excess     | 90  | 0;17,45
      """)
  void statedFiguresAreEntries(String table, String key, double argument, String stated) {
    assertEquals(TypedValue.read(stated, Unit.ANGLE), column(table, key).entry(argument), 1e-9);
  }

  @Test
  void refractionHasTheRowsThatItsPrefaceDescribes() {
    List<Double> expected = new ArrayList<>();
    for (int minutes = 0;
        minutes <= 89 * 60;
        minutes += minutes < 7 * 60 ? 10 : (minutes < 15 * 60 ? 30 : 60)) {
      expected.add(minutes / 60.0);
    }
    Rows rows = Tables.named("guimao-refraction").rows();
    assertEquals(expected, IntStream.range(0, rows.count()).mapToObj(rows::argument).toList());
  }

  @Test
  void theTablesAloneGiveTheGuimaoMoonOfTheRules() {
    Random random = new Random(1742);
    for (int trial = 0; trial < 200; trial++) {
      int year = 1723 + random.nextInt(300);
      int days = 1 + random.nextInt(364);
      String g = "guimao-";
      double perigee =
          read(g + "sun-roots", "perigee", year, 0) + read(g + "sun-days", "perigee", days, 0);
      double meanSun = read(g + "sun-roots", "sun", year, 0) + read(g + "sun-days", "sun", days, 0);
      double anomaly = meanSun - perigee;
      double sun = meanSun + read(g + "sun-equation", "equation", anomaly, 0);
      double cubes = read(g + "cube-difference", "cubes", anomaly, 0);
      double apogee =
          read(g + "moon-roots", "apogee", year, 0)
              + read(g + "moon-days", "apogee", days, 0)
              + read(g + "moon-first-mean", "apogee", anomaly, 0);
      double node =
          read(g + "moon-roots", "node", year, 0)
              - read(g + "moon-days", "node", days, 0)
              + read(g + "moon-first-mean", "node", anomaly, 0);
      double moon =
          read(g + "moon-roots", "moon", year, 0)
              + read(g + "moon-days", "moon", days, 0)
              + read(g + "moon-first-mean", "moon", anomaly, 0)
              + read(g + "moon-second-mean", "equation", sun - apogee, cubes)
              + read(g + "moon-third-mean", "equation", sun - node, 0);
      double eccentricity = read(g + "moon-apogee", "eccentricity", sun - apogee, 0);
      apogee += read(g + "moon-apogee", "equation", sun - apogee, 0);
      moon += read(g + "moon-first", "equation", moon - apogee, eccentricity);
      moon += read(g + "moon-second", "equation", moon - sun, cubes);
      double elongation = Cycles.mod(moon - sun, 360);
      double apart = Cycles.mod(apogee - perigee - 180, 360);
      moon +=
          read(g + "moon-third", "equation", elongation + apart, 0)
              + read(g + "moon-last", "equation", elongation, apart);
      double increase = read(g + "moon-inclination", "increase", sun - node, elongation);
      double fromNode = moon - node - read(g + "moon-node", "equation", sun - node, 0);
      moon += read(g + "moon-reduction", "reduction", fromNode, increase);

      Moon rules =
          Moon.on(
              Epoch.GUIMAO,
              SolarYear.forSun(Worksheet.SILENT, Epoch.GUIMAO, year).firstDay().plusDays(days));
      String when = year + " + " + days;
      assertEquals(
          0, new Angle(sun).minus(rules.sun().longitude()).signed().degrees(), 1.1 * SECOND, when);
      // Up to 9″ comes from reading straight between eccentricities, 4″ from the table of cubes,
      // and the rest from a dozen roundings.
      assertEquals(
          0, new Angle(moon).minus(rules.longitude()).signed().degrees(), 18 * SECOND, when);
      assertEquals(
          rules.latitude().degrees(),
          read(g + "moon-latitude", "latitude", fromNode, increase),
          4 * SECOND,
          when);
    }
  }

  /** By coordinates, where the rules go by triangles and cases. */
  @Test
  void theSecondAndThirdEquationsAreTheSumOfTheCircles() {
    Table table = Tables.named("jiazi-moon-second-third");
    for (int degrees = 0; degrees < 180; degrees++) {
      for (int row = 0; row < 360; row++) {
        double a = Math.toRadians(row);
        double twice = Math.toRadians(2 * degrees);
        double x = 1e7 + 290_000 * Math.cos(a);
        double y = -870_000 * Math.sin(a);
        double first = Math.atan2(y, x);
        x += 217_000 * (Math.cos(a) - Math.cos(twice - a));
        y -= 217_000 * (Math.sin(a) + Math.sin(twice - a));
        double third =
            Math.atan2(117_500 * Math.sin(twice), Math.hypot(x, y) - 117_500 * Math.cos(twice));
        assertEquals(
            Math.toDegrees(Math.atan2(y, x) - first + third),
            table.columns().get(degrees).entry(row),
            0.52 * SECOND);
      }
    }
  }

  /** 後編 10.34b–35a: minutes of anomaly are allowed for in one column, not by three proportions. */
  @ParameterizedTest
  @CsvSource({"560000, motion-greatest", "540000, motion-least"})
  void theMoonsHourlyMotionFollowsTheNearerColumn(double eccentricity, String nearer) {
    String table = "guimao-moon-hourly";
    Column column = column(table, nearer);
    for (int degree = 0; degree < 360; degree++) {
      double change = column.entry((degree + 1) % 360) - column.entry(degree);
      assertEquals(
          read(table, "motion", degree, eccentricity) + 0.9 * change,
          read(table, "motion", degree + 0.9, eccentricity),
          0.501 * SECOND);
    }
  }

  /** A horizontal parallax of 3600″, times cosines known from geometry. */
  @ParameterizedTest
  @CsvSource({"0, 3600", "22.5, 3326", "30, 3118", "45, 2546", "90, 0"})
  void theGuimaoParallaxFallsWithTheCosineOfTheAltitude(double altitude, int seconds) {
    assertEquals(
        seconds * SECOND, read("guimao-moon-parallax-in-altitude", "parallax", altitude, 1), 1e-9);
  }

  @Test
  void readingGoesRoundTheCircle() {
    assertEquals(
        360 - 0.5 / Math.cos(Math.toRadians(23 + 29.5 / 60)),
        read("jiazi-ascension", "ascension", 359.5, 0),
        SECOND);
    assertEquals(
        column("jiazi-sun-hourly", "motion").entry(0),
        read("jiazi-sun-hourly", "motion", 359.5, 0));
    assertEquals(
        column("jiazi-moon-second-third", "at-179").entry(40) / 2,
        read("jiazi-moon-second-third", "equation", 40, 359.5),
        SECOND);
  }

  @Test
  void everyWorksheetEndsInItsEntryAndCitesChaptersThatThePageLinks() {
    List<String> chapters = new TablesWorkbench().chapters();
    for (Table table : Tables.ALL) {
      int last = table.rows().count() - 1;
      for (Column column : table.columns()) {
        for (int row : List.of(0, last / 7, (last + 1) / 4, (last + 1) / 2, last)) {
          Working working = Steps.of(sheet -> table.work(sheet, column, row));
          String name = table.id() + " " + column.key() + " " + row;
          assertNull(working.refusal(), name);
          List<Line> lines = working.lines();
          assertEquals(
              column.entry(table.rows().argument(row)),
              lines.get(lines.size() - 1).value(),
              1e-9,
              name);
          for (Line line : lines) {
            assertTrue(
                line.folio() == null || chapters.contains(line.folio().split(":", 2)[0]), name);
          }
        }
      }
    }
  }

  @Test
  void everyTableCanBeReadAtBothEndsOfItsArguments() {
    for (Table table : Tables.ALL) {
      Argument first = table.argument();
      Argument second = table.second();
      for (boolean top : List.of(false, true)) {
        Map<String, String> values =
            new HashMap<>(Map.of("table", table.id(), "at", end(first, top)));
        if (second != null) {
          values.put("with", end(second, top));
        }
        for (Language language : Language.values()) {
          Document page =
              Jsoup.parse(
                  Report.whole(
                          new TablesWorkbench(),
                          new Choices(values),
                          new Folios(Map.of(), Map.of()),
                          language)
                      .html()
                      .toString());
          assertEquals("", page.select(".refusal").text(), values.toString());
          assertEquals(1, page.select("tr.sought").size(), values.toString());
          assertEquals(table.readings().size(), page.select("#reading details").size());
        }
      }
    }
  }

  private static String end(Argument argument, boolean top) {
    double greatest = argument.greatest() - (argument.circular() ? SECOND : 0);
    return argument.typed(top ? greatest : argument.least());
  }
}
