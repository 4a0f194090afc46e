package org.kaocheng.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kaocheng.edition.PublishedIds;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.edition.read.PublishedIdsFile;
import org.kaocheng.site.Citations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "ids",
    description = "Adds the edition's new ids to its list of published ids, which check enforces.")
final class IdsCommand extends Subcommand {
  @Mixin private final EditionOptions options = new EditionOptions();

  @Override
  public Integer call() {
    options.requireOnDisk();
    EditionFolder folder = options.open();
    Proof proof = Proof.of(folder).passed();
    Citations citations = new Citations(proof.edition(), proof.canon(), proof.workings());
    Map<String, String> pages = new LinkedHashMap<>();
    for (String id : citations.ids()) {
      pages.put(id, citations.find(id).orElseThrow().locus().page());
    }
    int added = PublishedIdsFile.add(folder, proof.published(), pages);
    out().println(added == 0 ? "No new ids." : "Added " + added + " to " + PublishedIds.FILE + ".");
    return 0;
  }
}
