package org.kaocheng.edition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.edition.Documented.SETTINGS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kaocheng.Run;
import org.kaocheng.Sample;
import org.kaocheng.source.Checksums;

/**
 * A file of countless tiny things gives a result, or is refused by a limit, and never fills the
 * heap.
 */
class TinyPiecesTest {
  private static final int NEARLY_ALL = 16_000_000;
  private static final String PASSAGE = "::: passage p\nlzh: 甲\nzh: 一\nen: One\n";
  private static final String EXAMPLE =
      """
      ::: example e
      calculator: declination
      title: { zh: 一, en: One }
      inputs: { obliquity: { value: 23, ours: true }, longitude: { value: 45, ours: true } }
      """;

  @TempDir Path root;

  private final Map<String, String> limits = new LinkedHashMap<>();

  private static String filled(String piece) {
    return piece.repeat(NEARLY_ALL / piece.getBytes(StandardCharsets.UTF_8).length);
  }

  private static String many(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  private static String passages(int count) {
    return many(count, n -> "::: passage p%d\nlzh: 甲\nzh: 第%<d\nen: No. %<d\n:::\n".formatted(n));
  }

  private void file(String name, String text, String limit) {
    new Sample(root).write(name, text);
    limits.put(name, limit);
  }

  private void section(String blocks, String limit) {
    String id = "s" + limits.size();
    file("content/notes/" + id + ".md", "## 題 | 題 | Title {#" + id + "}\n" + blocks, limit);
  }

  private void assertEachIsRefused() throws IOException, InterruptedException {
    Run run = SmallHeap.run(256, root, "check");
    limits.forEach(
        (file, limit) -> {
          String refusal = Pattern.quote(file) + ":\\d+: this file has too many " + limit + ".*";
          assertTrue(
              run.err().lines().anyMatch(line -> line.matches(refusal)), refusal + run.err());
        });
    assertEquals(1, run.status());
  }

  @Test
  void inSections() throws IOException, InterruptedException {
    Documented.in(root);
    section(filled(PASSAGE + ":::\n"), "blocks: the limit is 5,000 ");
    section((EXAMPLE + ":::\n").repeat(1000), "examples: the limit is 500 ");
    section(PASSAGE + filled("a:\n") + ":::", "lines: the limit is 200,000 ");
    section(PASSAGE.replace("甲", filled("a")) + ":::", "characters of original text");
    section(PASSAGE.replace("甲", filled("a，")) + ":::", "runs of text");
    section(PASSAGE.replace("One", filled("[丁]")) + ":::", "marks: the limit is 50,000 ");
    section(PASSAGE.replace("One", filled("a")) + ":::", "characters of other text");
    String note = PASSAGE + "note-zh: 一\nnote-en: ";
    section(filled(note + "a\n\n  ".repeat(9000) + "\n:::\n"), "lines and signs of Markdown");
    section(
        note + "[a] ".repeat(6000) + "\n\n  [a]: #" + "a".repeat(24_000) + "\n:::",
        "characters of other text");
    section(EXAMPLE + "printed:\n" + many(20_000, n -> "  a" + n + ": 1\n") + ":::", "figures");
    assertEachIsRefused();
  }

  @Test
  void inYamlTablesAndSources() throws IOException, InterruptedException {
    Sample sample = Documented.in(root);
    file("content/glossary/a.yml", filled("- a\n"), "YAML keys and values: the limit is 200,000 ");
    file("content/glossary/b.yml", filled("- ]\n"), "lines");
    file(
        "content/glossary/c.yml",
        "- &n0 a\n" + many(50, n -> "- &n%d [*n%d, *n%<d]\n".formatted(n + 1, n)),
        "YAML keys and values");
    file(PublishedIds.FILE, filled("a\tb.html\n"), "rows: the limit is 100,000 ");
    file("site/table-examples.tsv", filled("a\n"), "rows of data");
    String chapters =
        source("a", "<pb:-1a>\n" + filled("一"), "characters: the limit is 1,000,000 ")
            + source("b", "<pb:-1a>\n" + "一¶\n".repeat(300_000), "columns")
            + source("c", "<pb:-1a>一\n".repeat(100_000), "folios");
    sample.write(
        "site/canon.yml",
        "- { title: &t { zh: 一, en: One }, repository: a/b, commit: c, licence: CC0, chapters: [%s] }"
            .formatted(chapters));
    sample.write(SETTINGS, sample.read(SETTINGS) + "workbenches: true\n");
    assertEachIsRefused();
  }

  private String source(String id, String text, String limit) {
    new Sample(root).write("sources/" + id + ".txt", text);
    limits.put(id + ".txt", limit);
    return "{ id: %s, title: *t, subject: *t, path: %<s.txt, sha256: %s },"
        .formatted(id, Checksums.sha256(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aFileNearTheLimitIsBuiltAndALargerHeapTakesMore() throws IOException, InterruptedException {
    Documented.in(root);
    section(passages(4000), "");
    SmallHeap.run(256, root, "build").succeeds();
    limits.clear();
    section(passages(6000), "blocks");
    assertEachIsRefused();
    SmallHeap.run(512, root, "build").succeeds();
  }
}
