package org.kaocheng.cli;

import org.kaocheng.source.SourceReport;
import org.kaocheng.source.SourceShelf;
import org.kaocheng.source.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sources",
    description = "Lists the pinned transcriptions, or downloads the public ones.")
final class SourcesCommand extends Subcommand {
  @Mixin private final EditionOptions options = new EditionOptions();

  @Parameters(
      paramLabel = "status|fetch",
      description = "What to do. `status` exits with 1 if a source is altered.")
  private String action = "";

  @Override
  public Integer call() {
    if (action.equals("fetch")) {
      options.makeSourcesFolder();
      options.fetch(options.open(), err());
    } else if (!action.equals("status")) {
      throw badUsage("Expected status or fetch, not " + action);
    }
    SourceShelf shelf = options.open().shelf();
    if (shelf.findings().isEmpty()) {
      err().println("This edition pins no sources.");
    }
    SourceReport.status(shelf).forEach(out()::println);
    return shelf.findings().stream().anyMatch(finding -> finding.state() == State.ALTERED) ? 1 : 0;
  }
}
