package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.Settings.ChapterSettings;
import org.kaocheng.source.SourcePin;
import org.kaocheng.units.Text;

/** Reads the chapters that the settings list. */
final class ChapterReader {
  private final StandIns standIns;
  private final Pins pins;
  private final CitationReader cited;
  private final boolean workbenches;
  private final Set<String> ids = new HashSet<>();

  ChapterReader(StandIns standIns, Pins pins, CitationReader cited, boolean workbenches) {
    this.standIns = standIns;
    this.pins = pins;
    this.cited = cited;
    this.workbenches = workbenches;
  }

  /** Where a chapter cannot be made out, any folder of sections that is left over may be its. */
  List<ChapterSettings> read(Yaml settings) {
    Optional<List<Yaml>> listed = settings.need("chapters", Yaml::items);
    List<ChapterSettings> chapters = new ArrayList<>();
    settings.each("chapters", this::chapter).forEach(chapter -> chapter.ifPresent(chapters::add));
    if (listed.isEmpty()
        || listed.get().size() > chapters.size()
        || settings.get("chapters").isDamaged()) {
      chapters.addAll(standIns.chaptersBeside(ids, settings.position()));
    }
    return List.copyOf(chapters);
  }

  private Optional<ChapterSettings> chapter(Yaml yaml) {
    yaml.withKeys(
        "id",
        "title",
        "subject",
        "work",
        "juan",
        "source",
        "images",
        "plain",
        "continues",
        "witnesses",
        "credit",
        "draft");
    Optional<String> id = yaml.read(this::id);
    Text title = yaml.need("title", Yaml::bilingual).orElse(StandIns.TEXT);
    SourcePin source = pins.named(yaml, "source");
    Optional<Settings.Continuation> continuation = yaml.read("continues", this::continuation);
    // Without all that says how to read its source, no passage could be found there.
    boolean unsure =
        yaml.isDamaged()
            || yaml.find("plain").filter(Yaml::isDamaged).isPresent()
            || (yaml.find("continues").isPresent() && continuation.isEmpty());
    ChapterSettings chapter =
        new ChapterSettings(
            id.orElse(""),
            yaml.position(),
            title,
            yaml.need("subject", Yaml::bilingual).orElse(StandIns.TEXT),
            cited.work(yaml),
            CitationReader.juan(yaml, title),
            unsure && id.isPresent() ? standIns.source(id.get(), yaml.position()) : source,
            pins.named(yaml, "images"),
            yaml.isTrue("plain"),
            continuation.orElse(null),
            yaml.read("witnesses", Yaml::entries).orElse(List.of()).stream()
                .map(entry -> new Settings.Witness(entry.key(), pins.named(entry.value())))
                .toList(),
            yaml.read("credit", Yaml::bilingual).orElse(null),
            yaml.isTrue("draft"));
    return id.map(known -> chapter);
  }

  private String id(Yaml chapter) {
    String id = Ids.checked(chapter.get("id").text(), chapter.position());
    if (!ids.add(id)) {
      throw chapter.fault("duplicate id: another chapter is " + id);
    }
    if (workbenches && id.equals(Settings.WORKBENCH_FOLDER)) {
      chapter.report("the id " + id + " is taken by the workbenches");
    }
    return id;
  }

  private Settings.Continuation continuation(Yaml yaml) {
    yaml.withKeys("source", "images", "characters", "prefix");
    yaml.need("source", pins::named);
    yaml.need("prefix", ChapterReader::prefix);
    SourcePin images = pins.named(yaml, "images");
    Yaml characters = yaml.get("characters");
    if (!characters.text().matches("[1-9][0-9]{0,7}")) {
      throw characters.fault("expected a number of characters");
    }
    return new Settings.Continuation(
        pins.named(yaml.get("source")),
        images,
        Integer.parseInt(characters.text()),
        prefix(yaml.get("prefix")));
  }

  /** It goes before each folio's label, and so into addresses and bibliography keys. */
  private static String prefix(Yaml yaml) {
    if (!yaml.text().matches("[\\p{L}0-9.-]{1,20}")) {
      throw yaml.fault("a prefix has up to 20 letters, digits, full stops and hyphens");
    }
    return yaml.text();
  }
}
