package org.kaocheng.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.site.Site;
import org.kaocheng.site.SiteFolder;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Checks the edition and writes it as a static site.")
final class BuildCommand extends Subcommand {

  @Mixin private final EditionOptions options = new EditionOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: public/ in the edition.")
  private @Nullable Path out;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The site's public address, for canonical links.")
  private @Nullable String baseUrl;

  @Override
  public Integer call() throws IOException {
    String address = baseUrl == null ? null : baseUrl(baseUrl);
    EditionFolder folder = options.openToCheck();
    SourceWarnings.beforeBuilding(folder, err());
    Proof proof = options.wantsDrafts() ? Proof.of(folder) : Proof.of(folder).passed();
    proof.problems().forEach(err()::println);
    Site site = new Site(folder, proof, address);
    Path target = out == null ? options.base().resolve("public") : out;
    if (Files.exists(target) && options.base().toRealPath().startsWith(target.toRealPath())) {
      throw new BadInput(
          new Position(target.toString(), 0),
          "holds the edition, which replacing the folder would delete; choose another folder with --out");
    }
    SiteFolder.write(target, site);
    err().println("Wrote " + site.paths().size() + " files. To read them, open:");
    out().println(target.resolve("index.html"));
    return 0;
  }
}
