package org.kaocheng.edition.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.Settings.ChapterSettings;
import org.kaocheng.source.EditionPaths;
import org.kaocheng.source.FileErrors;
import org.kaocheng.source.Gaiji;
import org.kaocheng.source.KanripoReader;
import org.kaocheng.source.PlainTextReader;
import org.kaocheng.source.Position;
import org.kaocheng.source.SourcePin;
import org.kaocheng.source.SourceShelf;
import org.kaocheng.source.SourceText;

/** An edition's files, and the sources found for it. */
public record EditionFolder(Path root, Settings settings, SourceShelf shelf) {

  /** The files of a folder that end in a given way, in order, named from the edition's root. */
  public List<String> files(String folder, String ending) {
    if (!Files.isDirectory(root.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path(folder))) {
      // Editors leave lock files, whose names start with a dot, beside the file being edited.
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending) && !name.startsWith("."))
          .sorted()
          .map(name -> folder + "/" + name)
          .toList();
    } catch (IOException failure) {
      throw FileErrors.cannotBe("read", folder, failure);
    }
  }

  /** Where to read or write a file, unless a link would lead out of the edition. */
  public Path path(String file) {
    return EditionPaths.inside(root, file);
  }

  /** The same, reporting those that would be passed over only because of how they were named. */
  List<String> filesToRead(String folder, String ending, Problems problems) {
    for (String near : List.of(ending + ".txt", ending.equals(".md") ? ".markdown" : ".yaml")) {
      for (String file : files(folder, near)) {
        problems.add(new Position(file, 1), "would not be read; make its name end in " + ending);
      }
    }
    return files(folder, ending);
  }

  /** All that the reading of any file depends on; equal for two folders that would read alike. */
  public List<Object> premises() {
    return List.of(settings, read(SettingsReader.FILE), shelf.findings());
  }

  public boolean has(String file) {
    return Files.exists(root.resolve(file));
  }

  public String read(String file) {
    return EditionText.read(root, file);
  }

  public byte[] bytes(String file) {
    try {
      return Files.readAllBytes(path(file));
    } catch (IOException failure) {
      throw FileErrors.cannotBe("read", file, failure);
    }
  }

  /** The chapter's transcription, if it has one and the reader has that. */
  public Optional<SourceText> source(ChapterSettings chapter) {
    SourcePin pin = chapter.source();
    if (pin == null) {
      return Optional.empty();
    }
    Optional<SourceText> text = chapter.plain() ? plain(pin) : kanripo(pin, chapter.images());
    Settings.Continuation more = chapter.continuation();
    return more == null
        ? text
        : text.flatMap(
            first ->
                kanripo(more.source(), more.images())
                    .map(next -> first.continuedBy(next, more.characters(), more.prefix())));
  }

  /** A transcription without leaves, if the reader has it. */
  public Optional<SourceText> plain(SourcePin pin) {
    return pinned(pin).map(text -> PlainTextReader.read(text, pin.shownAs()));
  }

  private Optional<SourceText> kanripo(SourcePin pin, @Nullable SourcePin images) {
    return pinned(pin)
        .map(
            text ->
                KanripoReader.read(
                    text,
                    pin.shownAs(),
                    pinned(images).orElse(null),
                    settings.facsimiles(),
                    gaiji(text)));
  }

  private Gaiji gaiji(String text) {
    return text.contains("&KR")
        ? pinned(settings.gaiji()).map(Gaiji::parse).orElse(Gaiji.NONE)
        : Gaiji.NONE;
  }

  /** The text of a pinned file, if the reader has it. */
  public Optional<String> pinned(@Nullable SourcePin pin) {
    return Optional.ofNullable(pin)
        .flatMap(found -> shelf.read(found, () -> EditionText.encoding(root)));
  }
}
