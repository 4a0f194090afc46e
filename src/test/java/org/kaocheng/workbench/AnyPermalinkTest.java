package org.kaocheng.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kaocheng.units.Language;

/** Whatever a workbench's address holds, the page has finite results or a reason. */
class AnyPermalinkTest {
  private static final int ROUNDS = 40 * Integer.getInteger("kaocheng.effort", 1);
  private static final List<String> YEARS = List.of("1000", "1001", "1733", "1734", "2999", "3000");
  private static final List<String> DAYS =
      List.of("-01-01", "-03-20", "-06-21", "-12-22", "-12-31");
  private static final List<String> ANGLES =
      List.of("0", "90", "-90", "89.99999", "66.51", "-66.5", "23;29", "180", "-180", "0.0000001");
  private static final List<String> NOISE =
      List.of(
          "",
          " ",
          "<b>",
          "NaN",
          "1e999",
          "999",
          "3001",
          "-1",
          "%",
          "𫝊",
          "\uD800",
          "9".repeat(30),
          "九".repeat(201),
          "乾隆七年閏",
          "1742-02-30");

  private final Random random = new Random(1742);

  @TestFactory
  Stream<DynamicTest> givesFiniteResultsOrAReason() {
    return Workbenches.all().stream()
        .map(
            workbench ->
                DynamicTest.dynamicTest(
                    workbench.id(),
                    () ->
                        Assertions.assertTimeoutPreemptively(
                            Duration.ofMinutes(5), () -> tryOut(workbench))));
  }

  private void tryOut(Workbench workbench) {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> query = new TreeMap<>(Map.of(Choices.OPEN, pick(NOISE)));
      workbench.fields().forEach(field -> query.put(field.name(), typed(field)));
      refused +=
          Assertions.assertDoesNotThrow(() -> isRefused(workbench, query), workbench.id() + query)
              ? 1
              : 0;
    }
    assertTrue(refused > 0 && refused < ROUNDS * 0.7, "both outcomes: " + refused);
  }

  private boolean isRefused(Workbench workbench, Map<String, String> query) {
    Language language = pick(List.of(Language.values()));
    Report report =
        Report.lazy(workbench, new Choices(query), new Folios(Map.of(), Map.of()), language);
    Document page = Jsoup.parse(finite(report.html().toString()));
    List<String> results = page.select("[data-result]").eachAttr("data-result");
    for (int opened = 0; opened < Math.min(12, results.size()); opened++) {
      assertFalse(finite(report.worksheet(pick(results))).isEmpty());
    }
    for (String id : page.select("[data-scene]").eachAttr("data-scene")) {
      Scene scene = report.scene(id);
      for (String place :
          List.of(Integer.toString(scene.first()), Integer.toString(scene.last()), pick(NOISE))) {
        int step = new Choices(Map.of(Choices.keyOfScene(id), place)).place(id, scene);
        Html stage = new Html(language);
        scene.draw(step, stage);
        assertFalse(finite(stage + scene.moment(step, language)).isEmpty());
      }
    }
    assertFalse(page.text().isBlank());
    return page.selectFirst("body > .refusal:only-child") != null;
  }

  private static String finite(String html) {
    assertFalse(html.contains("NaN") || html.contains("Infinity"), "not finite");
    return html;
  }

  private String typed(Field field) {
    if (random.nextInt(12) == 0) {
      return pick(NOISE);
    }
    if (!field.options().isEmpty()) {
      return pick(field.options()).value();
    }
    // Most tables refuse any second argument, which would leave few rounds to reach a result.
    if (field.name().equals("with") && random.nextInt(3) > 0) {
      return "";
    }
    if (field.initial().isEmpty() && random.nextInt(3) > 0) {
      return random.nextBoolean() ? "" : Integer.toString(random.nextInt(60));
    }
    String year =
        random.nextBoolean() ? pick(YEARS) : Integer.toString(1000 + random.nextInt(2001));
    return switch (field.name()) {
      case "year" -> year;
      case "date" ->
          year
              + (random.nextBoolean()
                  ? pick(DAYS)
                  : "-" + (1 + random.nextInt(12)) + "-" + (1 + random.nextInt(28)));
      default ->
          random.nextBoolean()
              ? pick(ANGLES)
              : Double.toString((random.nextInt(1801) - 900) / 10.0);
    };
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
