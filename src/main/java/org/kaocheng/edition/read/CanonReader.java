package org.kaocheng.edition.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.Settings.ChapterSettings;
import org.kaocheng.source.Position;
import org.kaocheng.source.SourcePin;
import org.kaocheng.units.Text;

/**
 * Reads {@code site/canon.yml}: the parts of the whole work, with a Kanripo file for each chapter.
 */
final class CanonReader {
  private static final String FILE = "site/canon.yml";

  private final Pins pins;
  private final CitationReader cited;
  private final Set<String> ids = new HashSet<>();

  /** The chapters' files are added to the pins. */
  CanonReader(Pins pins, CitationReader cited) {
    this.cited = cited;
    this.pins = pins;
  }

  List<Settings.Part> read(Path root, Problems problems) {
    if (!Files.exists(root.resolve(FILE))) {
      return List.of();
    }
    Yaml yaml = Yaml.parse(() -> EditionText.read(root, FILE), FILE, problems);
    List<Settings.Part> parts = new ArrayList<>(yaml.each(this::part));
    if (!yaml.allWasRead()) {
      // A link to a chapter that could not be read is not broken.
      Position position = yaml.position();
      parts.add(
          new Settings.Part(
              StandIns.TEXT,
              yaml.namesUnder("id").stream()
                  .filter(id -> !ids.contains(id))
                  .map(id -> StandIns.chapter(id, StandIns.pin(position), position))
                  .toList()));
    }
    return parts;
  }

  private Settings.Part part(Yaml part) {
    part.withKeys("title", "work", "repository", "commit", "images-commit", "licence", "chapters");
    Text title = part.need("title", Yaml::bilingual).orElse(StandIns.TEXT);
    return new Settings.Part(title, part.get("chapters").each(chapter -> chapter(part, chapter)));
  }

  private ChapterSettings chapter(Yaml part, Yaml yaml) {
    yaml.withKeys("id", "title", "subject", "juan", "path", "sha256", "images");
    Text title = yaml.need("title", Yaml::bilingual).orElse(StandIns.TEXT);
    Text subject = yaml.need("subject", Yaml::bilingual).orElse(StandIns.TEXT);
    String path = yaml.need("path", Yaml::text).orElse("");
    String id = yaml.need("id", name -> Ids.checked(name.text(), yaml.position())).orElse("");
    if (!id.isEmpty() && !ids.add(id)) {
      yaml.report("duplicate id: another chapter is " + id);
    }
    return new ChapterSettings(
        id,
        yaml.position(),
        title,
        subject,
        cited.work(part),
        CitationReader.juan(yaml, title),
        yaml.need("sha256", checksum -> pin(id, title.zh(), part, "commit", path, checksum))
            .orElse(StandIns.pin(yaml.position())),
        yaml.read(
                "images",
                checksum ->
                    pin(
                        id + "-images",
                        "the list of its page images",
                        part,
                        "images-commit",
                        "imglist/" + path,
                        checksum))
            .orElse(null),
        false,
        null,
        List.of(),
        null,
        false);
  }

  private SourcePin pin(
      String id, String title, Yaml part, String commit, String path, Yaml checksum) {
    return pins.including(
        new SourcePin(
            id,
            title,
            part.need("repository", Yaml::text).orElse(null),
            part.need(commit, Yaml::text).orElse(null),
            path,
            Pins.checksum(checksum),
            part.need("licence", Yaml::text).orElse(""),
            checksum.position()));
  }
}
