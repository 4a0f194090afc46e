package org.kaocheng.edition.read;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings;
import org.kaocheng.units.Text;

/** Reads {@code site/edition.yml}. */
public final class SettingsReader {
  public static final String FILE = "site/edition.yml";
  private static final int FORMAT = 1;

  private SettingsReader() {}

  public static Settings read(Path root) {
    Problems problems = new Problems();
    Settings settings = read(root, problems);
    problems.refuseIfAny();
    return settings;
  }

  /**
   * The settings as they were meant, with their faults reported. What cannot be read has a
   * stand-in, good only for checking the content. A format that is too new is thrown.
   */
  public static Settings read(Path root, Problems problems) {
    Yaml yaml = Yaml.parse(() -> EditionText.read(root, FILE), FILE, problems);
    yaml.read("format", SettingsReader::format).ifPresent(format -> requireKnown(format, yaml));
    yaml.withKeys(
        "format",
        "title",
        "credit",
        "featured",
        "version",
        "released",
        "publisher",
        "editors",
        "translators",
        "citation-note",
        "works",
        "base-url",
        "chapters",
        "sources",
        "gaiji",
        "mirrors",
        "download-from",
        "facsimiles",
        "encoding",
        "workbenches");
    if (yaml.isSoundMapping() && yaml.find("format").isEmpty()) {
      yaml.report("format is missing; add the line `format: " + FORMAT + "`");
    }
    yaml.read("encoding", EditionText::checkEncoding);
    Text title = yaml.need("title", Yaml::bilingual).orElse(StandIns.TEXT);
    Pins pins = new Pins(yaml);
    CitationReader cited = new CitationReader(yaml, title);
    boolean workbenches = yaml.isTrue("workbenches");
    return new Settings(
        yaml.find("featured").orElse(yaml).position(),
        title,
        yaml.read("credit", Yaml::bilingual).orElse(null),
        yaml.textOrNull("featured"),
        yaml.read("base-url", SettingsReader::address).map(URI::toString).orElse(null),
        new ChapterReader(new StandIns(root), pins, cited, workbenches).read(yaml),
        new CanonReader(pins, cited).read(root, problems),
        pins.all(),
        pins.named(yaml, "gaiji"),
        yaml.each("mirrors", Yaml::text),
        yaml.read("download-from", SettingsReader::address)
            .orElse(URI.create("https://raw.githubusercontent.com/")),
        yaml.read("facsimiles", SettingsReader::address)
            .orElse(URI.create("http://img.kanripo.org/general/skqs/wyg/")),
        workbenches,
        cited.imprint());
  }

  private static int format(Yaml format) {
    if (!format.text().matches("[1-9][0-9]{0,8}")) {
      throw format.fault("a format is a whole number; this Kaocheng reads format " + FORMAT);
    }
    return Integer.parseInt(format.text());
  }

  /** Before all else, since a later format may have keys that this one would call mistakes. */
  private static void requireKnown(int format, Yaml settings) {
    if (format > FORMAT) {
      throw settings
          .get("format")
          .fault(
              "this edition is in format "
                  + format
                  + ", and needs a newer Kaocheng; this one reads format "
                  + FORMAT);
    }
  }

  private static URI address(Yaml yaml) {
    return webFolder(yaml.text())
        .orElseThrow(() -> yaml.fault("expected an http or https address"));
  }

  /** The text, if it is a day written as {@code 2026-12-21}. */
  public static Optional<String> day(String text) {
    try {
      return Optional.of(LocalDate.parse(text).toString())
          .filter(day -> day.matches("[1-9][0-9]{3}-.*"));
    } catch (DateTimeParseException malformed) {
      return Optional.empty();
    }
  }

  /** An http or https address with a closing slash, if the text is one. */
  public static Optional<URI> webFolder(String text) {
    try {
      URI address = new URI(text.endsWith("/") ? text : text + "/");
      boolean web = "http".equals(address.getScheme()) || "https".equals(address.getScheme());
      boolean folder =
          address.getRawAuthority() != null
              && address.getRawQuery() == null
              && address.getRawFragment() == null;
      return web && folder ? Optional.of(address) : Optional.empty();
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}
