package org.kaocheng.edition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kaocheng.edition.Documented.GLOSSARY;
import static org.kaocheng.edition.Documented.SECTION;
import static org.kaocheng.edition.Documented.SETTINGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kaocheng.Run;
import org.kaocheng.Sample;

/** One fault neither hides another nor is reported again as a string of false ones. */
class EveryFaultTest {
  /** A change to a file, and the complaint that is due at the last line which holds some words. */
  private record Fault(String file, String old, String typed, String at, String cause) {
    Fault(String file, String old, String typed, String cause) {
      this(file, old, typed, typed, cause);
    }
  }

  private static final Fault BAD_LINK =
      new Fault(SECTION, "[above](#finding-1)", "[above](#nowhere)", "nothing has the id nowhere");
  private static final Fault BAD_NUMERAL =
      new Fault(SECTION, "{longitude:四十五度}", "{longitude:四十六度}", "longitude: ");

  @TempDir Path root;

  private static void reportsJust(Sample sample, Fault... faults) {
    Stream.of(faults).forEach(fault -> sample.edit(fault.file(), fault.old(), fault.typed()));
    Run run = sample.run("check");
    for (Fault fault : faults) {
      run.failsWith(sample.placeOf(fault.file(), fault.at()), fault.cause());
    }
    assertEquals(faults.length, run.err().lines().count(), run.err());
  }

  private void reportsJust(Fault... faults) throws IOException {
    reportsJust(Documented.in(root), faults);
  }

  @Test
  void everyFaultOfSyntaxInAnExample() throws IOException {
    reportsJust(
        new Fault(SECTION, "early May }", "early May", "title: { zh: 立夏", "is not closed"),
        new Fault(SECTION, "obliquity: 23;29,30", "obliquity: \"23;29,30", "is not closed"),
        new Fault(SECTION, "en: The computation gives", "en: Note: it gives", "needs quotes"),
        BAD_LINK);
  }

  @Test
  void whatIsSoundInAFaultyExampleIsStillWorked() throws IOException {
    reportsJust(
        new Fault(SECTION, "title: { zh: 立夏", "title: {{ zh: 立夏", "not YAML"),
        new Fault(SECTION, "value: 16;22,37", "value: 16;22,38", "lzh: 日在", "declination: "),
        BAD_NUMERAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '  longitude: 45'      | ' longitude: 45'        | not indented like
          '  longitude: 45'      | '   longitude: 45'      | not YAML
          '  longitude: 45'      | '\tlongitude: 45'       | indent with spaces
          '  longitude: 45'      | '  longitude 45'        | expected `key: value`
          '  longitude: 45'      | '  - longitude: 45'     | expected `key: value`
          '  longitude: 45'      | '  longitude: *east'    | undefined alias east
          '  longitude: 45'      | '  longitude: [45'      | is not closed
          '  obliquity: 23;29,30'| '   obliquity: 23;29,30'| not indented like
          '  obliquity: 23;29,30'| ', obliquity: 23;29,30' | not YAML
          'printed:'             | '}printed:'             | not YAML
          '  declination:'       | '\tdeclination:'        | indent with spaces
          'inputs:'              | 'inputs'                | a colon is missing after inputs
          '    cause: misprint'  | '    cause: @misprint'  | not YAML
          'calculator: decl'     | 'calculator: @decl'     | not YAML
          """)
  void oneFaultOfSyntaxIsOneComplaint(String old, String typed, String cause) throws IOException {
    String at = typed.startsWith("   obliquity") ? "longitude: 45" : typed;
    reportsJust(new Fault(SECTION, old, typed, at, cause), BAD_LINK);
  }

  @Test
  void aGlossaryIsReadPastItsFaultsAndKeepsItsTerms() throws IOException {
    Sample sample = Documented.in(root);
    sample.write(
        GLOSSARY,
        sample.read(GLOSSARY)
            + """
            - { term: 日影, pinyin: rìyǐng, name: shadow, zh: 影子。, en: A shadow. }
            - term: 圭表
              pinyin: &sound guībiǎo
              name: gnomon
              zh: 量影子的器具。
              en: *sound
            """);
    sample.edit(SECTION, "**declination**", "[[日影|shadow]]");
    reportsJust(
        sample,
        new Fault(GLOSSARY, "term: 距緯", "term: \"距緯", "is not closed"),
        new Fault(GLOSSARY, "defined: finding-2", "defined: finding-3", "no passage or folio"),
        new Fault(GLOSSARY, "A shadow. }", "A shadow. ]", "not YAML"),
        new Fault(GLOSSARY, "guībiǎo", "guī: biǎo", "needs quotes"),
        new Fault(GLOSSARY, "name: gnomon", "nmae: gnomon", "did you mean name?"));
  }

  @Test
  void aKeyGivenTwiceHidesNothing() throws IOException {
    reportsJust(
        new Fault(
            SECTION, "inputs:", "calculator: other\ninputs:", "calculator: other", "given twice"),
        BAD_NUMERAL);
  }

  @Test
  void aMistypedCalculatorIsReadAsTheOneMeant() throws IOException {
    reportsJust(
        new Fault(SECTION, "calculator: declination", "calculator: declinaton", "did you mean"),
        new Fault(SECTION, "obliquity: 23;29,30", "obliqity: 23;29,30", "did you mean obliquity?"),
        new Fault(SECTION, "printed:", "printed:\n  sine: 1", "sine: 1", "has no step sine"),
        BAD_NUMERAL);
  }

  @Test
  void withoutAnyCalculatorNamesValuesAndLinksAreChecked() throws IOException {
    reportsJust(
        new Fault(SECTION, "calculator: declination", "calculator: abacus", "no calculator is"),
        new Fault(SECTION, "longitude: 45", "longitude: far east", "longitude: "),
        new Fault(
            SECTION, "printed:", "printed:\n  sine: { from: gone.sine }", "gone", "broken link"),
        new Fault(SECTION, "inputs:", "inputs:\n  height: 3", "height", "is not marked"));
    Sample sample = new Sample(root).edit(SECTION, "use {obliquity}", "use {obliquty}");
    sample.run("check").failsWith(sample.placeOf(SECTION, "obliquty"), "did you mean obliquity?");
  }

  /** What is only guessed at must never be printed as a result. */
  @ParameterizedTest
  @CsvSource({"calculator: declination, calculator: declinaton", "early May }, early May"})
  void aFaultyExampleIsNotCalculatedForAReader(String old, String typed) throws IOException {
    Sample sample = Documented.in(root).edit(SECTION, old, typed);
    Run run = sample.run("calc", "sun-in-may");
    assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
    assertFalse(sample.run("build", "--draft").err().contains("a fault in Kaocheng"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title: { zh: 日影小記, en: A Note on Shadows } | '#'             | format    | title is missing
          ', en: A Note on Shadows'                    | ''              | 日影小記   | en is missing
          Shadows }                                    | Shadows         | 日影小記   | is not closed
          '    subject:'                               | '    #'         | id: notes | subject is missing
          'id: notes'                                  | 'juan: 1'       | juan      | id is missing
          'id: notes'                                  | 'id: Notes'     | Notes     | is no id
          'id: notes'                                  | 'id: ntoes'     | ntoes     | holds no sections
          'id: notes'                                  | 'id: "notes'    | notes     | is not closed
          'chapters:'                                  | 'chapters: ['   | '- id'    | not YAML
          'format: 1'                                  | 'format: one'   | format    | a whole number
          """)
  void faultySettingsDoNotHideTheContent(String old, String typed, String at, String cause)
      throws IOException {
    reportsJust(new Fault(SETTINGS, old, typed, at, cause), BAD_LINK, BAD_NUMERAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "- a list", "format: 1\ntitle: { zh: 題, en: Title }"})
  void withoutChaptersTheFoldersAreRead(String settings) throws IOException {
    Sample sample = Documented.in(root).edit(SECTION, BAD_LINK.old(), BAD_LINK.typed());
    sample.write(SETTINGS, settings);
    Run run = sample.run("build");
    run.failsWith(SETTINGS + ":1", "");
    run.failsWith(sample.placeOf(SECTION, BAD_LINK.at()), BAD_LINK.cause());
    assertEquals(2, run.err().lines().count(), run.err());
    assertFalse(Files.exists(root.resolve("public")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'source: notes }'   | 'source: notes'    | 'Declination }' | is not closed
          'source: notes }'   | 'source: lost }'   | lost            | no source is called
          ', licence: CC0'    | ''                 | sha256          | licence is missing
          'id: notes, title: N' | 'title: N'       | sha256          | id is missing
          'path: notes.txt'   | 'path: [notes.txt' | sha256          | not YAML
          """)
  void aChapterWhoseSourceIsInDoubtIsCheckedWithoutIt(
      String old, String typed, String at, String cause) {
    reportsJust(
        Sample.in(root),
        new Fault(SETTINGS, old, typed, at, cause),
        new Fault(Sample.SECTION, "his hoe", "his [[鋤|hoe]]", "the glossary has no term"));
  }

  @Test
  void aLinkToAChapterOfTheCanonThatCannotBeReadIsNotBroken() throws IOException {
    Sample sample = Documented.in(root).edit(SECTION, "(#finding-1)", "(#second:3a)");
    String canon = "site/canon.yml";
    sample.write(
        canon,
        """
        - title: { zh: 全書, en: The whole }
          repository: garden/notes
          commit: abc
          licence: CC0
          chapters:
            - { id: second, title: { zh: 卷二, en: Two }, subject: { zh: 影, en: Shade }, path: b, sha256: %s }
        """
            .formatted("0".repeat(64)));
    reportsJust(
        sample,
        new Fault(canon, "Two }", "Two", "not YAML"),
        new Fault(canon, "licence:", "license:", "did you mean licence?"),
        BAD_NUMERAL);
  }

  @Test
  void aFaultyHeadingOrLineDoesNotHideItsSectionOrPassage() throws IOException {
    reportsJust(
        new Fault(SECTION, "## 求距緯 |", "## 求距緯", "a heading is"),
        new Fault(SECTION, "; we now use", ";\nwe now use", "we now use", "indent a line"),
        new Fault(SECTION, "angle 24", "angle 25", "lzh: 舊說", "older: "),
        BAD_LINK);
  }

  @Test
  void aFormatThatIsTooNewIsTheOnlyComplaint() throws IOException {
    Sample sample = Documented.in(root).edit(SECTION, BAD_LINK.old(), BAD_LINK.typed());
    reportsJust(sample, new Fault(SETTINGS, "format: 1", "format: 2\nlater: 1", "format", "newer"));
  }
}
