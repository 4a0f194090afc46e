package org.kaocheng.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.edition.read.SettingsReader;
import org.kaocheng.site.Bundled;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.FileErrors;
import org.kaocheng.source.Position;
import org.kaocheng.source.SourceFetcher;
import org.kaocheng.source.SourceFolders;
import org.kaocheng.source.SourceReport;
import org.kaocheng.source.SourceShelf;
import picocli.CommandLine.Option;

/** Says which edition to read, and where its sources are. */
final class EditionOptions {
  private static final Path HERE = Path.of("");

  @Option(
      names = "--edition",
      paramLabel = "DIR",
      description =
          "The edition's folder. Default: the one that holds the current folder, else Kaocheng's own edition.")
  private @Nullable Path edition;

  @Option(
      names = "--sources",
      paramLabel = "DIR",
      description =
          "The only folder to search for source transcriptions. Default: $KAOCHENG_SOURCES, else the usual places.")
  private @Nullable Path sources;

  @Option(
      names = "--draft",
      description =
          "Include the draft chapters. `build` then reports problems, but builds what it can.")
  private boolean draft;

  /** `serve` opens the edition again on each change. */
  private @Nullable SourceShelf lastShelf;

  boolean wantsDrafts() {
    return draft;
  }

  /** The edition's folder on disk; empty when only the copy inside the jar is left. */
  Optional<Path> onDisk() {
    if (edition != null) {
      if (!isEdition(edition)) {
        throw new BadInput(
            new Position(edition.toString(), 0),
            "this is no edition: it has no " + SettingsReader.FILE);
      }
      return Optional.of(edition.toAbsolutePath());
    }
    // Outside any edition, the launcher names the clone that it lives in.
    return holding(HERE.toAbsolutePath())
        .or(
            () ->
                Optional.ofNullable(System.getProperty("kaocheng.home"))
                    .map(Path::of)
                    .filter(EditionOptions::isEdition)
                    .map(Path::toAbsolutePath));
  }

  /**
   * The folder if it is an edition, or else the nearest edition above it. Reading an edition runs
   * its code, so one that another user left in a shared parent, such as /tmp, does not count.
   */
  static Optional<Path> holding(Path folder) {
    for (Path root = folder; root != null; root = root.getParent()) {
      if (isEdition(root)) {
        boolean trusted =
            root.equals(folder) || haveOneOwner(root.resolve(SettingsReader.FILE), folder);
        return trusted ? Optional.of(root) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean haveOneOwner(Path one, Path other) {
    try {
      return Files.getOwner(one).equals(Files.getOwner(other));
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  /** Where sources/ and the default output are. */
  Path base() {
    return onDisk().orElse(HERE.toAbsolutePath());
  }

  EditionFolder open() {
    return open(draft);
  }

  /** For a command that checks the content: slips in the settings come with the content's. */
  EditionFolder openToCheck() {
    Problems problems = new Problems();
    EditionFolder folder = open(draft, problems);
    if (!problems.list().isEmpty()) {
      problems.attempt(() -> Proof.of(folder).problems()).ifPresent(problems::addAll);
    }
    problems.refuseIfAny();
    return folder;
  }

  private EditionFolder open(boolean withDrafts) {
    Problems problems = new Problems();
    EditionFolder folder = open(withDrafts, problems);
    problems.refuseIfAny();
    return folder;
  }

  private EditionFolder open(boolean withDrafts, Problems problems) {
    Path root = onDisk().orElseGet(Bundled::edition);
    Settings settings = SettingsReader.read(root, problems);
    List<Path> folders =
        SourceFolders.resolve(sources, System.getenv(), base(), settings.mirrors());
    SourceShelf shelf = SourceShelf.of(folders, settings.sources(), lastShelf);
    lastShelf = shelf;
    return new EditionFolder(root, withDrafts ? settings : settings.withoutDrafts(), shelf);
  }

  /** Opens an edition that is to be changed. */
  EditionFolder openOnDisk() {
    requireOnDisk();
    return open(true);
  }

  void requireOnDisk() {
    if (onDisk().isEmpty()) {
      throw new BadInput(new Position(".", 0), "this is no edition; name one with --edition");
    }
  }

  /** Only a download may name a folder that is not there yet. */
  void makeSourcesFolder() {
    Path folder = SourceFolders.downloads(sources, System.getenv(), base());
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw FileErrors.cannotBe("written", folder.toString(), failure);
    }
  }

  void fetch(EditionFolder folder, PrintWriter progress) {
    SourceFetcher fetcher =
        new SourceFetcher(folder.settings().downloadFrom(), Duration.ofSeconds(60));
    SourceReport.fetch(
        folder.shelf(),
        fetcher,
        SourceFolders.downloads(sources, System.getenv(), base()),
        progress);
  }

  private static boolean isEdition(Path folder) {
    return Files.isRegularFile(folder.resolve(SettingsReader.FILE));
  }
}
