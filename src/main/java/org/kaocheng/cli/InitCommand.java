package org.kaocheng.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.kaocheng.source.AtomicFiles;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.FileErrors;
import org.kaocheng.source.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Makes a small edition to start your own from.")
final class InitCommand extends Subcommand {
  private static final List<String> FILES =
      List.of(
          ".gitignore",
          "site/edition.yml",
          "content/home.md",
          "content/about.md",
          "content/glossary/terms.yml",
          "content/notes/01-declination.md");

  @Parameters(paramLabel = "DIR", description = "A folder that is new, or empty but for .git.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    refuseIfInUse();
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (String file : FILES) {
      // Maven leaves a file called .gitignore out of the jar.
      String resource = "starter/" + file.replaceFirst("^\\.", "");
      try (InputStream text = InitCommand.class.getResourceAsStream(resource)) {
        files.put(folder.resolve(file), Objects.requireNonNull(text, resource).readAllBytes());
      }
    }
    AtomicFiles.writeAll(files, List.of());
    err().println("Made an edition. To read it, run `kaocheng serve` in:");
    out().println(folder.toAbsolutePath().normalize());
    return 0;
  }

  private void refuseIfInUse() {
    Position position = new Position(folder.toString(), 0);
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInput(position, "is a file, not a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.endsWith(".git"))) {
        throw new BadInput(position, "is not empty; name a new folder, or an empty one");
      }
    } catch (IOException failure) {
      throw FileErrors.cannotBe("read", folder.toString(), failure);
    }
  }
}
