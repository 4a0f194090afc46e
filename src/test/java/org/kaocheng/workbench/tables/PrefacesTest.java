package org.kaocheng.workbench.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kaocheng.procedures.LunarEllipse;
import org.kaocheng.procedures.Measures;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.TypedValue;
import org.kaocheng.workbench.BadLine;
import org.kaocheng.worksheet.Scale;
import org.kaocheng.worksheet.Worksheet;

/** The prefaces' own figures, and the causes given for those that differ from ours. */
class PrefacesTest {
  private static final String HEADER =
      "table\tfolio\tentry\treading\tat\twith\tprinted\tcause\tnote_zh\tnote_en\n";

  private static List<Quotation> quotations() throws IOException {
    return Quotation.parse(Files.readString(Path.of(Quotation.FILE)));
  }

  static Column column(String table, String key) {
    return Tables.named(table).columns().stream()
        .filter(column -> column.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyRecomputedTableHasItsExample() throws IOException {
    assertEquals(
        Tables.ALL.stream().filter(Table::recomputed).map(Table::id).toList(),
        quotations().stream().map(quotation -> quotation.table().id()).distinct().toList());
  }

  @Test
  void everyFigureIsReproducedToItsLastPlaceOrIsAKnownError() throws IOException {
    List<String> errors = new ArrayList<>();
    for (Quotation quotation : quotations()) {
      String name = quotation.table().id() + " " + quotation.folio();
      double gap =
          quotation.figures().scale().unitsBetween(quotation.printed(), quotation.recomputed());
      switch (quotation.verdict()) {
        case EXACT -> assertEquals(0, gap, 1e-3, name);
        case ROUNDING -> assertEquals(1, gap, 1e-3, name);
        // A sum of hours, minutes and seconds is written a place below its entry for minutes.
        case INHERITED -> assertTrue(gap < (name.contains("-hours") ? 62 : 1.5), name);
        default -> errors.add(name);
      }
    }
    assertEquals(
        List.of(
            "guimao-moon-hours hou-08:19a",
            "guimao-moon-apogee hou-08:50a",
            "guimao-moon-distance hou-10:21a"),
        errors);
  }

  /** The notes on the year roots give each motion in 365 and 366 days; here they are cut to 纖. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jiazi-sun-days   | sun     | 365 | 359;45,40,38,19
      jiazi-sun-days   | perigee | 366 | 0;1,1,17,37
      jiazi-moon-days  | moon    | 365 | 129;23,2,43,46
      jiazi-moon-days  | apogee  | 366 | 40;46,34,21,23
      jiazi-moon-days  | node    | 366 | 19;22,54,14,24
      guimao-sun-days  | sun     | 366 | 0;44,48,26,48
      guimao-sun-days  | perigee | 365 | 0;1,2,57,24
      guimao-moon-days | moon    | 366 | 142;33,38,34,3
      guimao-moon-days | apogee  | 365 | 40;39,50,37,56
      guimao-moon-days | node    | 365 | 19;19,43,6,1
      """)
  void theDailyMotionsEndAtTheYearlySteps(String table, String key, int days, String printed) {
    assertEquals(
        Measures.ARC.scale().round(TypedValue.read(printed, Unit.ANGLE)),
        column(table, key).entry(days),
        1e-9);
  }

  /** 1723 to 1736 has three long years, and 1723 to 1742 four (後編 7.2b, 8.3a). */
  @Test
  void theGuimaoRootsThatDifferFollowFromThePrefacesOwnSteps() {
    Scale thirds = Measures.ARC.scale();
    Angle perigee =
        Angle.of(8, 7, 32, 22)
            .plus(Angle.of(0, 1, 2, 57, 24, 43).times(10))
            .plus(Angle.of(0, 1, 3, 7, 45, 40).times(3));
    assertEquals(Angle.of(8, 21, 11, 19).degrees(), thirds.round(perigee.degrees()), 1e-9);
    Angle node =
        Angle.of(172, 57, 37, 33)
            .minus(Angle.of(19, 19, 43, 6, 1, 13, 55.5).times(15))
            .minus(Angle.of(19, 22, 53, 44, 20, 18, 13.5).times(4));
    assertEquals(
        Angle.of(165, 30, 16, 5).degrees(), thirds.round(node.normalized().degrees()), 1e-9);
  }

  /** 後編 8.50a quotes 455720, and 442 as the step to the next row. */
  @ParameterizedTest
  @CsvSource({"10, 455720", "20, 456162"})
  void theEccentricitiesFollowFromSevenPlaceSines(int minutes, long printed) {
    Angle fromApogee = Angle.of(106, minutes);
    double equation = LunarEllipse.apogeeEquation(Worksheet.SILENT, fromApogee).degrees();
    long divisor = Math.round(1e7 * new Angle(Measures.ARC.scale().round(equation)).sin());
    long sine = Math.round(1e7 * fromApogee.times(2).sin());
    assertEquals(printed, Math.round(LunarEllipse.SWING * sine / divisor));
  }

  @Test
  void theMoonsDistanceIsThePrefacesOnceItsSlipIsMended() {
    double least = 9_849_388 - 4991;
    double mended = least - Math.round((least - 9_746_546) * 22_751 / 234_630);
    Table table = Tables.named("guimao-moon-distance");
    assertEquals(
        mended, table.readings().get(0).work(Worksheet.SILENT, table, 108 + 43.0 / 60, 455_941));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nowhere,39a,angle,,155,,79;35                                  | There is no table
      jiazi-hour-circle-angle,39a,slant,,155,,79;35                  | must name either
      jiazi-hour-circle-angle,39a,angle,,155;30,,79;35               | has no row
      jiazi-hour-circle-angle,39a,angle,,155,,79 35 31               | off by 1
      jiazi-hour-circle-angle,39a,angle,,155,,79 35 32,rounding,甲,a | off by 2
      jiazi-hour-circle-angle,39a,angle,,155,,79 35 31,rounding      | needs a note
      jiazi-hour-circle-angle,39a,angle,,155,,79 35 30,slip,甲,a     | needs no cause
      jiazi-sun-roots,4a,lodge,,1722,,無宿                           | unknown name
      """)
  void aFaultyRowIsRefusedWithItsLine(String row, String cause) {
    BadLine fault =
        assertThrows(BadLine.class, () -> Quotation.parse(HEADER + row.replace(',', '\t')));
    assertEquals(2, fault.line());
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }
}
