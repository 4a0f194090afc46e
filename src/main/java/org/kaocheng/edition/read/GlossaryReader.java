package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kaocheng.edition.GlossaryEntry;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Problems;
import org.kaocheng.source.Position;
import org.kaocheng.units.Text;

/** Reads {@code content/glossary/}. */
final class GlossaryReader {
  private GlossaryReader() {}

  static List<GlossaryEntry> read(EditionFolder folder, Memo memo, Problems problems) {
    List<GlossaryEntry> entries = new ArrayList<>();
    for (String file : folder.filesToRead("content/glossary", ".yml", problems)) {
      problems
          .attempt(() -> folder.read(file))
          .flatMap(text -> memo.attempt(file, text, problems, own -> entries(text, file, own)))
          .ifPresent(entries::addAll);
    }
    return entries;
  }

  private static List<GlossaryEntry> entries(String text, String file, Problems problems) {
    Yaml yaml = Yaml.parse(() -> text, file, problems);
    List<GlossaryEntry> entries = new ArrayList<>(yaml.each(GlossaryReader::entry));
    if (!yaml.allWasRead()) {
      // A mark of a term whose entry could not be read is not broken.
      Set<String> lost = yaml.namesUnder("term");
      entries.forEach(entry -> lost.remove(entry.term()));
      Position position = yaml.position();
      GlossaryEntry.Sense blank = new GlossaryEntry.Sense("", StandIns.TEXT, null, position);
      lost.forEach(
          term -> entries.add(new GlossaryEntry(term, position, "", null, List.of(blank))));
    }
    return entries;
  }

  private static GlossaryEntry entry(Yaml yaml) {
    yaml.withKeys("term", "pinyin", "literal", "name", "zh", "en", "defined", "also");
    List<GlossaryEntry.Sense> senses = new ArrayList<>(List.of(sense(yaml)));
    senses.addAll(yaml.each("also", other -> sense(other.withKeys("name", "zh", "en", "defined"))));
    String term =
        yaml.need("term", Yaml::text)
            .or(() -> yaml.namesUnder("term").stream().findFirst())
            .orElse(yaml.position().toString());
    return new GlossaryEntry(
        term, yaml.position(), text(yaml, "pinyin"), yaml.textOrNull("literal"), senses);
  }

  private static GlossaryEntry.Sense sense(Yaml yaml) {
    return new GlossaryEntry.Sense(
        text(yaml, "name"),
        new Text(text(yaml, "zh"), text(yaml, "en")),
        yaml.textOrNull("defined"),
        yaml.find("defined").orElse(yaml).position());
  }

  private static String text(Yaml yaml, String key) {
    return yaml.need(key, Yaml::text).orElse("");
  }
}
