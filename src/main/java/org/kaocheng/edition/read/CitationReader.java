package org.kaocheng.edition.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kaocheng.citation.Imprint;
import org.kaocheng.citation.Words;
import org.kaocheng.citation.Work;
import org.kaocheng.units.Text;

/** Reads what citations need from the settings: the edition's imprint, and the works it holds. */
final class CitationReader {
  private static final String FIRST_VERSION = "1";

  private final Map<String, Work> works = new LinkedHashMap<>();
  private final Yaml settings;
  private final Text title;

  /** Whether a name that no work has may be that of one which could not be read. */
  private final boolean worksLost;

  CitationReader(Yaml settings, Text title) {
    this.settings = settings;
    this.title = title;
    Optional<List<Yaml.Entry>> listed = settings.read("works", Yaml::entries);
    for (Yaml.Entry entry : listed.orElse(List.of())) {
      Yaml work = entry.value().withKeys("title", "compilers", "year", "copy", "note");
      works.put(
          entry.key(),
          new Work(
              work.need("title", CitationReader::words).orElse(StandIns.TEXT),
              names(work, "compilers"),
              work.read("year", CitationReader::year).orElse(""),
              words(work, "copy", Words.NONE),
              words(work, "note", Words.NONE)));
    }
    worksLost =
        settings
            .find("works")
            .map(all -> listed.isEmpty() || all.isDamaged())
            .orElse(settings.isDamaged());
  }

  Imprint imprint() {
    return new Imprint(
        words(settings, "publisher", title),
        settings.read("version", CitationReader::version).orElse(FIRST_VERSION),
        settings.read("released", CitationReader::day).orElse(""),
        names(settings, "editors"),
        names(settings, "translators"),
        words(settings, "citation-note", Words.NONE));
  }

  /** The work that a chapter or a part names; else the first one, or the edition itself. */
  Work work(Yaml owner) {
    return owner
        .read(
            "work",
            name -> worksLost ? name.text() : name.oneOf(works.keySet(), "no work is called"))
        .map(works::get)
        .or(() -> works.values().stream().findFirst())
        .orElse(Work.called(title));
  }

  /** A chapter without a number is cited by its title. */
  static Text juan(Yaml chapter, Text title) {
    return words(chapter, "juan", title);
  }

  private static Text words(Yaml owner, String key, Text otherwise) {
    return owner.read(key, CitationReader::words).orElse(otherwise);
  }

  /** Words in each language, or the same in both. */
  private static Text words(Yaml yaml) {
    Text text = yaml.isText() ? new Text(yaml.text(), yaml.text()) : yaml.bilingual();
    return new Text(Words.oneLine(text.zh()), Words.oneLine(text.en()));
  }

  private static List<Text> names(Yaml owner, String key) {
    return owner.each(key, CitationReader::words);
  }

  private static String version(Yaml yaml) {
    if (!yaml.text().matches("[0-9A-Za-z][0-9A-Za-z.+_-]{0,39}")) {
      yaml.report("a version has up to 40 letters, digits and . + _ -");
    }
    return yaml.text();
  }

  private static String year(Yaml yaml) {
    if (!yaml.text().matches("[1-9][0-9]{0,3}")) {
      yaml.report("expected a year, such as 1723; leave it out if it is not known");
    }
    return yaml.text();
  }

  private static String day(Yaml yaml) {
    Optional<String> day = SettingsReader.day(yaml.text());
    if (day.isEmpty()) {
      yaml.report("expected a date, such as 2026-12-21");
    }
    return day.orElse("");
  }
}
