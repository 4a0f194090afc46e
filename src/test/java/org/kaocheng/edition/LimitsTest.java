package org.kaocheng.edition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.edition.Documented.GLOSSARY;
import static org.kaocheng.edition.Documented.SECTION;
import static org.kaocheng.edition.Documented.SETTINGS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kaocheng.Run;
import org.kaocheng.Sample;

/** Input past a limit is refused by name, in a Java of its own with a heap of 256 MB. */
class LimitsTest {
  private static final int NEARLY_ALL = 16_000_000;
  private static final String DEEP = "more than 64 deep";

  @TempDir Path root;

  private static String filled(String piece) {
    return piece.repeat(NEARLY_ALL / piece.length());
  }

  private record Excess(String old, Supplier<String> text, String limit) {}

  @Test
  void eachFileIsRefusedAtItsLine() throws IOException, InterruptedException {
    Sample sample = Documented.in(root);
    List<Excess> excesses =
        List.of(
            new Excess("舊說大距", () -> filled("["), DEEP),
            new Excess("The obliquity was", () -> filled("(("), DEEP),
            new Excess("This section finds", () -> filled("> "), DEEP),
            new Excess("The diagram has no", () -> filled("["), DEEP),
            new Excess(
                "The diagram has no", () -> "*a _b ".repeat(500) + " b_ a*".repeat(500), DEEP),
            new Excess("The diagram has no", () -> filled("*a "), "50,000 characters"),
            new Excess("This section finds", () -> filled("\n  >"), "50,000 lines"),
            new Excess("23;29,30", () -> "[".repeat(65) + filled("\n["), DEEP),
            new Excess("23;29,30", () -> filled("["), DEEP),
            new Excess("23;29,30", () -> filled("1"), "typed value 200 characters"),
            new Excess("angle 24", () -> "angle " + filled("1"), "200 characters"));
    String section = sample.read(SECTION);
    for (int index = 0; index < excesses.size(); index++) {
      Excess excess = excesses.get(index);
      sample.write(copy(index), section.replace(excess.old(), excess.text().get()));
    }
    sample.write("content/home.md", "a".repeat((16 << 20) + 1));
    sample.write(GLOSSARY, filled("- "));
    Run run = SmallHeap.run(256, root, "check");
    for (int index = 0; index < excesses.size(); index++) {
      Excess excess = excesses.get(index);
      run.failsWith(
          sample.placeOf(SECTION, excess.old()).replace(SECTION, copy(index)), excess.limit());
    }
    run.failsWith("content/home.md", "limit of 16 MB");
    run.failsWith(GLOSSARY + ":1", DEEP);
    assertTrue(run.err().length() < 50_000, "the input is not quoted whole");
  }

  private static String copy(int index) {
    return "content/notes/copy-" + index + ".md";
  }

  @Test
  void nestingIsTakenUpToTheLimit() throws IOException {
    Sample sample = Documented.in(root);
    String section = sample.read(SECTION);
    for (int depth : List.of(64, 65)) {
      sample.write(
          SECTION,
          section
              .replace("once put", "((a ".repeat(depth) + " b))".repeat(depth))
              .replace(
                  "The diagram has no 戌; read 戊. See [above](#finding-1).",
                  "> ".repeat(depth) + "Read 戊."));
      String err = sample.run("check").err();
      assertEquals(
          depth == 64 ? 0 : 2, err.lines().filter(line -> line.contains(DEEP)).count(), err);
    }
  }

  @Test
  void aSourcePastTheLimitIsNamed() {
    Sample sample = Sample.in(root);
    sample.write(Sample.SOURCE, "a".repeat((16 << 20) + 1));
    Run run = sample.run("check");
    run.failsWith(SETTINGS + ":7", "limit of 16 MB");
  }

  @Test
  void yearsStopAtAThousandAndThreeThousand() {
    for (String command : List.of("calendar", "eclipses")) {
      for (String years : List.of("999", "3001", "1000..99999999999999999999")) {
        Run run = Run.of(command, years);
        assertEquals(1, run.status(), run.err());
        assertTrue(run.err().contains("1000") && run.err().contains("3000"), run.err());
      }
    }
  }
}
