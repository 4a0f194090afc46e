package org.kaocheng.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kaocheng.Published;
import org.kaocheng.Run;
import org.kaocheng.Sample;
import org.kaocheng.calculators.Calculators;
import org.kaocheng.units.Language;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.TypedValue;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Values;

class OwnEditionTest {
  private static final String SETTINGS = "site/edition.yml";

  @TempDir Path root;
  private Sample edition;

  @BeforeEach
  void init() throws IOException {
    Run.of("init", root.toString()).succeeds();
    Files.createDirectory(root.resolve("sources"));
    edition = new Sample(root);
  }

  @Test
  void initRefusesAFolderInUse() {
    edition.write("content/home.md", "mine");
    Run.of("init", root.toString()).failsWith(root.toString(), "is not empty");
    assertEquals("mine", edition.read("content/home.md"));
    String file = root.resolve(SETTINGS).toString();
    Run.of("init", file).failsWith(file, "is a file");
    assertEquals(2, Run.of("init").status());
  }

  @Test
  void aFolderInsideAnEditionBelongsToIt(@TempDir Path elsewhere) {
    assertEquals(Optional.of(root), EditionOptions.holding(root));
    assertEquals(Optional.of(root), EditionOptions.holding(root.resolve("content/notes")));
    assertEquals(Optional.empty(), EditionOptions.holding(elsewhere));
  }

  @Test
  void initTakesANewGitCheckout(@TempDir Path checkout) throws IOException {
    Files.createDirectory(checkout.resolve(".git"));
    Run.of("init", checkout.toString()).succeeds();
    assertTrue(Files.exists(checkout.resolve(SETTINGS)));
  }

  @Test
  void calcNamesAnExampleOfACalculator() {
    edition.run("calc", "declination").failsWith("kaocheng calc", "a calculator, and sun-in-may");
  }

  @Test
  void sourcesSaysThatThereAreNone() {
    assertTrue(edition.run("sources", "status").succeeds().err().contains("pins no sources"));
  }

  @Test
  void anErratumIsCitedWithoutAWordOfPageImages() {
    String section = "content/notes/01-declination.md";
    edition
        .edit(section, "五十五秒", "三十五秒")
        .edit(
            section,
            "declination: 16;19,55",
            "declination: { value: \"16;19,35\", cause: misprint, zh: 誤字。, en: A misprint. }");
    String citation = edition.run("cite", "sun-in-may.declination").succeeds().out();
    assertTrue(citation.contains("recomputed as 16°19′55″"), citation);
    assertFalse(citation.contains("page image") || citation.contains("書影"), citation);
  }

  @Test
  void aNewerFormatIsRefusedBeforeItsKeys() {
    edition.edit(SETTINGS, "format: 1", "format: 2\nnovelty: true");
    edition.run("build").failsWith(SETTINGS + ":2", "format 2, and needs a newer Kaocheng");
    edition
        .edit(SETTINGS, "format: 2", "format: one")
        .run("build")
        .failsWith(SETTINGS + ":2", "whole number");
    edition
        .edit(SETTINGS, "format: one\n", "")
        .run("build")
        .failsWith(SETTINGS + ":2", "`format: 1`");
  }

  @Test
  void noPageSpeaksOfThisEdition() throws IOException {
    edition.edit(SETTINGS, "由語言模型撰寫", "僅供示範").edit(SETTINGS, ", and model-written", "");
    edition.run("build").succeeds();
    Pattern ours =
        Pattern.compile("曆象|Lixiang|Kanripo|四庫|\\b[Cc]anon\\b|model-written|語言模型|page image|書影");
    try (Stream<Path> files = Files.walk(root.resolve("public"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(html|xml|json)")).toList()) {
        Matcher claim = ours.matcher(Files.readString(file));
        assertFalse(claim.find(), () -> file + " has " + claim.group());
      }
    }
    assertTrue(
        Jsoup.parse(edition.read("public/en/index.html"))
            .select(".colophon")
            .text()
            .contains("The sample text is invented."));
    String citation = edition.run("cite", "declination-2", "--format", "text").succeeds().out();
    assertTrue(citation.contains("Notes from a Garden"), citation);
    assertFalse(ours.matcher(citation).find(), citation);
  }

  @Test
  void workbenchesSayWhoseRulesTheyFollowAndIgnoreAChapterOfTheSameName() throws IOException {
    Files.move(root.resolve("content/notes"), root.resolve("content/xia-01"));
    edition
        .edit(SETTINGS, "id: notes", "id: xia-01")
        .edit(SETTINGS, "format: 1", "format: 1\nworkbenches: true");
    edition.run("build").succeeds();
    Document sky = Jsoup.parse(edition.read("public/en/workbench/sky.html"));
    assertTrue(sky.select(".introduction").text().contains("not the text of this edition"));
    assertTrue(
        sky.select("[name=citation_abstract]")
            .attr("content")
            .contains("not part of this edition"));
    assertTrue(sky.select("[data-folio], .steps a").isEmpty());
  }

  @Test
  void everyBuiltInCalculatorWorksInIt() {
    // Inputs that each calculator accepts: this edition's, where it has an example.
    Map<String, Values> inputs = new HashMap<>();
    inputs.put("term-time-guimao", Values.NONE.with("year", 1750).with("term", 3));
    inputs.put(
        "phase-time-guimao",
        Values.NONE.with("date", TypedValue.read("1742-05-19", Unit.DATE)).with("quarter", 2));
    Published.proof()
        .workings()
        .all()
        .forEach(worked -> inputs.putIfAbsent(worked.calculator().id(), worked.inputs()));
    StringBuilder section = new StringBuilder("## 雜算 | 雜算 | Sums {#sums}\n");
    for (Calculator calculator : Calculators.all()) {
      Values values = inputs.get(calculator.id());
      assertTrue(values != null, "give inputs for " + calculator.id());
      section.append("\n::: example my-%1$s\ncalculator: %1$s\n".formatted(calculator.id()));
      section.append(
          calculator.inputs().stream()
              .map(
                  input ->
                      "%s: { value: \"%s\", ours: true }"
                          .formatted(
                              input.name(), input.write(values.get(input.name()), Language.EN)))
              .collect(Collectors.joining(", ", "inputs: { ", " }\n")));
      section.append("title: { zh: 試算, en: A trial }\n:::\n");
    }
    edition.write("content/notes/02-sums.md", section.toString());
    edition.run("check").succeeds();
  }

  @Test
  void templatesAndStylesAreOverriddenOneByOne() {
    assertTrue(
        edition.run("override").succeeds().out().lines().toList().contains("site/styles/book.css"));
    edition.run("override", "templates/page.ftlh").succeeds();
    edition.edit("templates/page.ftlh", "<main>", "<main><p>By the melon bed</p>");
    edition.run("override", "templates/page.ftlh").failsWith("templates/page.ftlh", "has its own");
    edition
        .run("override", "templates/hom.ftlh")
        .failsWith("templates/hom.ftlh", "templates/home.ftlh?");
    edition.write("site/styles/text.css", "p { color: green }");
    edition.write("site/styles/edition.css", "h1 { color: teal }");
    edition.run("build").succeeds();

    Document page = Jsoup.parse(edition.read("public/zh/notes/declination.html"));
    assertEquals("By the melon bed", page.select("main > p").first().text());
    assertEquals("../../assets/edition.css", page.select("[rel=stylesheet]").last().attr("href"));
    assertEquals("p { color: green }", edition.read("public/assets/text.css"));
    assertTrue(edition.read("public/assets/book.css").contains(".masthead"));

    edition.edit("templates/page.ftlh", "By the melon bed", "${page.melon}");
    edition
        .run("check")
        .failsWith(edition.placeOf("templates/page.ftlh", "page.melon"), "page.melon");
  }
}
