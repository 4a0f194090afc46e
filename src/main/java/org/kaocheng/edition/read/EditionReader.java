package org.kaocheng.edition.read;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Parallel;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.Settings.ChapterSettings;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.compile.OwnCalculators;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.SourceText;

/** Reads a whole edition, as much of it as can be read. */
public final class EditionReader {
  private final EditionFolder folder;
  private final Memo memo;
  private final Problems problems;

  private EditionReader(EditionFolder folder, Memo memo, Problems problems) {
    this.memo = memo;
    this.folder = folder;
    this.problems = problems;
  }

  public static Edition read(EditionFolder folder, Problems problems) {
    return read(folder, Memo.NONE, problems);
  }

  public static Edition read(EditionFolder folder, Memo memo, Problems problems) {
    EditionReader reader = new EditionReader(folder, memo, problems);
    return new Edition(
        folder.settings(),
        Parallel.map(
            folder.settings().chapters(),
            problems,
            (chapter, own) -> new EditionReader(folder, memo, own).chapter(chapter)),
        reader.page("content/home.md"),
        reader.page("content/about.md"),
        reader.page("content/guide.md"),
        GlossaryReader.read(folder, memo, problems),
        WorkbenchData.read(folder, problems),
        calculators(folder, problems));
  }

  /** Compiles the edition's own calculators, if it has any, and runs their initialisers. */
  public static OwnCalculators calculators(EditionFolder folder, Problems problems) {
    List<String> files = javaFiles(folder, OwnCalculators.FOLDER).toList();
    return OwnCalculators.of(folder.root(), files, folder::read, problems);
  }

  private static Stream<String> javaFiles(EditionFolder folder, String path) {
    return folder.files(path, "").stream()
        .flatMap(file -> file.endsWith(".java") ? Stream.of(file) : javaFiles(folder, file));
  }

  /** Adds the chapters that nobody has annotated yet. */
  public static Canon canon(EditionFolder folder, Edition edition, Problems problems) {
    return canon(folder, edition, Memo.NONE, problems);
  }

  public static Canon canon(EditionFolder folder, Edition edition, Memo memo, Problems problems) {
    Set<String> annotated =
        edition.chapters().stream().map(Chapter::id).collect(Collectors.toSet());
    List<ChapterSettings> plain =
        folder.settings().parts().stream()
            .flatMap(part -> part.chapters().stream())
            .filter(chapter -> !annotated.contains(chapter.id()))
            .toList();
    return new Canon(
        edition.chapters(),
        Parallel.map(
            plain,
            problems,
            (chapter, own) ->
                new Chapter(
                    chapter, List.of(), new EditionReader(folder, memo, own).text(chapter))));
  }

  private @Nullable SourceText text(ChapterSettings chapter) {
    return memo.attempt(
            "source of " + chapter.id(), chapter, problems, own -> folder.source(chapter))
        .flatMap(found -> found)
        .orElse(null);
  }

  private Chapter chapter(ChapterSettings settings) {
    SourceText text = text(settings);
    List<String> files = folder.filesToRead("content/" + settings.id(), ".md", problems);
    if (files.isEmpty()) {
      String path = "content/" + settings.id();
      List<String> others =
          folder.files("content", "").stream().filter(file -> !file.contains(".")).toList();
      problems.add(
          settings.position(),
          path + " holds no sections" + (folder.has(path) ? "" : Spelling.hint(path, others)));
      files = folder.has(path) ? files : sectionsMeant(settings.id(), others);
    }
    List<Section> sections =
        files.stream()
            .flatMap(file -> section(file, settings.source() != null, text).stream())
            .sorted(Comparator.comparing(section -> !section.opensChapter()))
            .toList();
    return new Chapter(settings, sections, text);
  }

  /** Those of the folder that a mistyped id meant, unless that is another chapter's. */
  private List<String> sectionsMeant(String id, List<String> folders) {
    return Spelling.meant(
            id, folders.stream().map(other -> other.substring("content/".length())).toList())
        .filter(
            meant ->
                folder.settings().chapters().stream().noneMatch(other -> meant.equals(other.id())))
        .map(meant -> folder.filesToRead("content/" + meant, ".md", problems))
        .orElse(List.of());
  }

  private @Nullable Section page(String file) {
    return folder.has(file) ? section(file, false, null).orElse(null) : null;
  }

  private Optional<Section> section(String file, boolean standOff, @Nullable SourceText source) {
    return problems
        .attempt(() -> folder.read(file))
        .flatMap(
            text ->
                memo.attempt(
                    file,
                    text,
                    problems,
                    own -> {
                      Allowance allowance = new Allowance();
                      return SectionReader.read(
                          SectionFile.parse(text, file, allowance, own),
                          file.endsWith("/index.md"),
                          new PassageReader(standOff, source, allowance, own));
                    }));
  }
}
