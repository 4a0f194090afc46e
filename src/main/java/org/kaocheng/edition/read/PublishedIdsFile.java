package org.kaocheng.edition.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.PublishedIds;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.AtomicFiles;
import org.kaocheng.source.Position;
import org.kaocheng.source.TextFile;

/** Reads and extends {@code site/published-ids.tsv}. */
public final class PublishedIdsFile {
  private static final String HEADER =
      """
      # Ids that readers may have cited. `kaocheng ids` adds new ones; never delete a line.
      # When an id goes, put the id that takes its place in the third column.
      # id\tpage\tredirect
      """;

  /** The page becomes a file of the site, so it must stay inside it. */
  private static final Pattern LINE =
      Pattern.compile(
          "([a-z]\\S*)\\s+((?:[a-z][a-z0-9-]*/)?[a-z][a-z0-9-]*\\.html)(?:\\s+([a-z]\\S*))?");

  private PublishedIdsFile() {}

  /** An edition without the file has published nothing. */
  public static PublishedIds read(EditionFolder folder, Problems problems) {
    List<PublishedIds.Entry> entries = new ArrayList<>();
    int number = 0;
    for (String line :
        problems
            .attempt(() -> TextFile.rows(text(folder), PublishedIds.FILE, Allowance.Kind.ROW))
            .orElse(List.of())) {
      Position position = new Position(PublishedIds.FILE, ++number);
      Matcher fields = LINE.matcher(Keyboard.narrow(Keyboard.strip(line)).replace('\u3000', ' '));
      if (fields.matches()) {
        entries.add(
            new PublishedIds.Entry(fields.group(1), fields.group(2), fields.group(3), position));
      } else if (!Keyboard.strip(line).isEmpty() && !line.startsWith("#")) {
        problems.add(
            position,
            "expected an id, a page such as chapter/section.html, and perhaps a redirect");
      }
    }
    return new PublishedIds(problems.attempt(() -> withinLimit(entries)).orElse(List.of()));
  }

  /** Each page that is gone is built again, as a redirect. */
  private static List<PublishedIds.Entry> withinLimit(List<PublishedIds.Entry> entries) {
    Allowance allowance = new Allowance();
    Set<String> pages = new HashSet<>();
    for (PublishedIds.Entry entry : entries) {
      allowance.spend(Allowance.Kind.PAGE, pages.add(entry.page()) ? 1 : 0, entry.position());
    }
    return entries;
  }

  /** Appends the ids that are not listed on their present pages, and returns how many. */
  public static int add(EditionFolder folder, PublishedIds listed, Map<String, String> pages) {
    Set<String> known =
        listed.entries().stream()
            .map(entry -> entry.id() + "\t" + entry.page())
            .collect(Collectors.toSet());
    List<String> added =
        pages.entrySet().stream()
            .map(entry -> entry.getKey() + "\t" + entry.getValue())
            .filter(line -> !known.contains(line))
            .toList();
    if (!added.isEmpty()) {
      String text = text(folder).stripTrailing() + "\n" + String.join("\n", added) + "\n";
      AtomicFiles.write(folder.path(PublishedIds.FILE), text.getBytes(StandardCharsets.UTF_8));
    }
    return added.size();
  }

  private static String text(EditionFolder folder) {
    return folder.has(PublishedIds.FILE) ? folder.read(PublishedIds.FILE) : HEADER;
  }
}
