package org.kaocheng.edition.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.citation.Work;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings.ChapterSettings;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.EditionPaths;
import org.kaocheng.source.Position;
import org.kaocheng.source.SourcePin;
import org.kaocheng.units.Text;

/** What takes the place of settings that cannot be read, so that the content is still checked. */
record StandIns(Path root) {
  static final Text TEXT = new Text("", "");

  private static final Pattern ANCHORED = Pattern.compile("(?m)^at\\h*+[:：]");

  /** A source that is never found. The text that depends on it is checked as far as it can be. */
  static SourcePin pin(Position position) {
    return new SourcePin("", "", null, null, null, "", "", position);
  }

  static ChapterSettings chapter(String id, @Nullable SourcePin source, Position position) {
    return new ChapterSettings(
        id,
        position,
        TEXT,
        TEXT,
        Work.called(TEXT),
        TEXT,
        source,
        null,
        false,
        null,
        List.of(),
        null,
        false);
  }

  /** A chapter for each folder of sections, but for those that are known already. */
  List<ChapterSettings> chaptersBeside(Set<String> known, Position position) {
    return names("content").stream()
        .filter(id -> !known.contains(id) && !sections(id).isEmpty())
        .map(id -> chapter(id, source(id, position), position))
        .toList();
  }

  /** A stand-in for the chapter's source, if its passages show that it has one. */
  @Nullable SourcePin source(String chapter, Position position) {
    // A file that cannot be read is reported when its turn comes.
    boolean standOff =
        sections(chapter).stream()
            .flatMap(file -> new Problems().attempt(() -> EditionText.read(root, file)).stream())
            .anyMatch(text -> ANCHORED.matcher(text).find());
    return standOff ? pin(position) : null;
  }

  private List<String> sections(String chapter) {
    String folder = "content/" + chapter;
    return names(folder).stream()
        .filter(name -> name.endsWith(".md"))
        .map(name -> folder + "/" + name)
        .toList();
  }

  private List<String> names(String folder) {
    try (Stream<Path> files = Files.list(EditionPaths.inside(root, folder))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | BadInput noFolder) {
      return List.of();
    }
  }
}
