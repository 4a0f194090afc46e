package org.kaocheng.workbench.eclipses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kaocheng.Needs;
import org.kaocheng.Published;
import org.kaocheng.Run;
import org.kaocheng.Sample;
import org.kaocheng.canon.Station;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.eclipse.Occasion;
import org.kaocheng.units.Language;
import org.kaocheng.workbench.BadLine;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Folios;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Workbench;
import org.kaocheng.worksheet.Line;

class EclipseWorkbenchTest {
  private static final String HEADER =
      "# A comment\nkind\tdate\tsystem\tmagnitude\tfolio\tfirst\tsuspect\n";

  private static final Workbench WORKBENCH = new EclipseWorkbench().withData(records());
  private static final Folios NO_LINKS = new Folios(Map.of(), Map.of());

  private static String records() {
    return Published.folder().read(Prediction.FILE);
  }

  private static Document report(Map<String, String> choices) {
    return Jsoup.parse(
        Report.lazy(WORKBENCH, new Choices(choices), NO_LINKS, Language.EN).html().toString());
  }

  @Test
  void theEditionsRecordsAreThoseOfTheReferenceTable() throws IOException {
    List<String> lines = Files.readAllLines(Needs.shared("canon/recorded-eclipses.tsv"));
    List<Prediction> predictions = Prediction.parse(records());
    assertEquals(lines.size() - 1, predictions.size());
    for (int index = 0; index < predictions.size(); index++) {
      List<String> cells = List.of(lines.get(index + 1).split("\t", -1));
      Prediction row = predictions.get(index);
      assertEquals(cells.subList(0, 2), List.of(row.get("kind"), row.get("date")));
      assertEquals(
          cells.subList(3, 9),
          Stream.of("magnitude", "first", "greatest", "last", "lodge", "folio")
              .map(row::get)
              .toList());
      assertEquals(cells.get(9).contains("suspect="), !row.get("suspect").isEmpty());
    }
  }

  @Test
  void everyRecordIsShownUnderEitherSystem() {
    Map<Integer, List<Prediction>> byYear =
        Prediction.parse(records()).stream()
            .collect(Collectors.groupingBy(row -> row.day().date().year()));
    byYear.forEach(
        (year, rows) -> {
          for (Epoch epoch : Epoch.values()) {
            Document page = report(Map.of("year", year.toString(), "system", epoch.code()));
            assertEquals(
                rows.stream().map(row -> "#" + row.get("folio")).toList(),
                page.select(".record a").eachAttr("href").stream()
                    .map(link -> link.substring(link.indexOf('#')))
                    .toList());
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"jiazi, 1731", "jiazi, 1758", "guimao, 1754", "guimao, 1758"})
  void everyStepIsUnderSomeResult(String system, int year) {
    Choices choices = new Choices(Map.of("year", Integer.toString(year), "system", system));
    Document page =
        Jsoup.parse(Report.whole(WORKBENCH, choices, NO_LINKS, Language.EN).html().toString());
    List<Occasion> seen =
        Occasion.inYear(system.equals("jiazi") ? Epoch.JIAZI : Epoch.GUIMAO, year, Station.BEIJING)
            .stream()
            .filter(each -> each.visible() != null)
            .toList();
    List<Element> sections = page.select("section.eclipse");
    assertEquals(seen.size(), sections.size());
    assertFalse(seen.isEmpty());
    for (int index = 0; index < seen.size(); index++) {
      List<Line> lines = new ArrayList<>(seen.get(index).working().lines());
      if (system.equals("guimao")) {
        lines.addAll(seen.get(index).byTable().lines());
      }
      assertEquals(
          lines.stream().map(Line::name).collect(Collectors.toSet()),
          Set.copyOf(sections.get(index).select("[data-step]").eachAttr("data-step")));
    }
  }

  @Test
  void aRecordOfTheOtherSystemSaysSo() {
    assertTrue(
        report(Map.of("year", "1733"))
            .select("#lunar-1733-05-29 .record")
            .text()
            .contains("It fits the Guimao"));
    assertTrue(report(Map.of("year", "1721")).select(".record").text().contains("fits neither"));
  }

  @Test
  void recordsAreForBeijingAlone() {
    assertEquals(0, report(Map.of("place", "shanxi")).select(".recorded").size());
    assertEquals(3, report(Map.of("latitude", "39°55′")).select(".record").size());
  }

  @ParameterizedTest
  @CsvSource({
    "'lunar|1742-02-30|guimao|2;01|264-20b', no such day",
    "'comet|1742-05-19|guimao|2;01|264-20b', unknown kind",
    "'lunar|1742-05-19|guimao|2;01', a folio",
    "'lunar|1742-05-19|guimao|2;01|264-20b||first', suspect must name",
    "'lunar|1742-05-19|guimao|2;01|264-20b|||extra', more cells"
  })
  void aFaultyRowIsNamedByItsLine(String row, String cause) {
    BadLine fault =
        assertThrows(BadLine.class, () -> Prediction.parse(HEADER + row.replace('|', '\t')));
    assertEquals(3, fault.line());
    assertTrue(String.valueOf(fault.getMessage()).contains(cause), fault.getMessage());
  }

  @Test
  void checkReportsAFaultyDataFile(@TempDir Path root) throws IOException {
    Sample.in(root);
    Path settings = root.resolve("site/edition.yml");
    Files.writeString(settings, Files.readString(settings) + "\nworkbenches: true\n");
    Files.writeString(root.resolve(Prediction.FILE), HEADER + "comet\t1742-05-19\n");
    Run.of("check", "--edition", root.toString()).failsWith(Prediction.FILE + ":3", "unknown kind");
  }
}
