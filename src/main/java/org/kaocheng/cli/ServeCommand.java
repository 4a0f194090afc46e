package org.kaocheng.cli;

import java.io.Console;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.compile.OwnCalculators;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.site.Site;
import org.kaocheng.site.preview.Outcome;
import org.kaocheng.site.preview.PreviewServer;
import org.kaocheng.source.AtomicFiles;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.SourceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Serves the edition on this machine, rebuilding and reloading on each change.")
final class ServeCommand extends Subcommand {
  private static final int USUAL_PORT = 8724;
  private static final int LAST_PORT = 65_535;

  private final Memo memo = new Memo();

  @Mixin private final EditionOptions options = new EditionOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description =
          "The port; 0 picks a free one. Default: "
              + USUAL_PORT
              + ", or a free one if that is taken.")
  private @Nullable Integer port;

  @Override
  public Integer call() throws InterruptedException {
    if (port != null && (port < 0 || port > LAST_PORT)) {
      throw badUsage("--port takes a number from 0 to " + LAST_PORT);
    }
    List<Path> watched =
        options.onDisk().stream()
            .flatMap(
                root ->
                    Stream.of("content", "site", "templates", "sources", OwnCalculators.FOLDER)
                        .map(root::resolve))
            .toList();
    offerSources();
    err().println("Building the pages…");
    try (PreviewServer server = start(watched)) {
      err().println("Read the edition at this address; Ctrl-C stops the server.");
      out().println(server.address());
      server.awaitClose();
    }
    return 0;
  }

  private PreviewServer start(List<Path> watched) {
    try {
      return PreviewServer.start(port == null ? USUAL_PORT : port, this::build, watched, err());
    } catch (BadInput taken) {
      if (port != null) {
        throw taken;
      }
      return PreviewServer.start(0, this::build, watched, err());
    }
  }

  private Outcome build() {
    try {
      EditionFolder folder = options.openToCheck();
      return Outcome.built(new Site(folder, Proof.of(folder, memo).passed(), null));
    } catch (BadInput refusal) {
      return Outcome.failed(refusal.problems());
    }
  }

  /**
   * A failure here must not stop the server: faulty settings show in the page, and sources are
   * optional.
   */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal().
  private void offerSources() {
    try {
      EditionFolder folder = options.openToCheck();
      Console terminal = System.console();
      int missing = SourceReport.fetchable(folder.shelf()).size();
      if (terminal != null && missing > 0 && agrees(terminal, missing, folder)) {
        options.fetch(folder, err());
        folder = options.openToCheck();
      }
      SourceWarnings.beforeBuilding(folder, err());
    } catch (BadInput refusal) {
      refusal.problems().forEach(err()::println);
    }
  }

  /** Asks once: a refusal is remembered by a file in sources/. */
  private boolean agrees(Console terminal, int missing, EditionFolder folder) {
    Path declined = options.base().resolve("sources/.not-wanted");
    if (Files.exists(declined)) {
      return false;
    }
    String answer =
        terminal.readLine(
            "The original text is not here. Download %d files from %s? [y/N] ",
            missing, folder.settings().downloadFrom().getHost());
    if (answer != null && answer.strip().toLowerCase(Locale.ROOT).startsWith("y")) {
      return true;
    }
    AtomicFiles.write(
        declined,
        "Delete this file, and `kaocheng serve` offers the download again.\n"
            .getBytes(StandardCharsets.UTF_8));
    return false;
  }
}
