package org.kaocheng.site;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kaocheng.citation.Citation;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.PublishedIds;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.units.Language;

/** Where a link now leads that was published on a page that no longer has its id. */
final class Redirects {
  /** An old place on a page, and the id that it leads to. */
  record Move(String from, String to) {}

  private final Map<String, Map<String, Move>> byPage = new TreeMap<>();

  Redirects(Proof proof, Citations citations) {
    PublishedIds published = proof.published();
    Function<String, Optional<String>> present = published.presentAmong(citations.ids());
    for (PublishedIds.Entry entry : published.entries()) {
      present
          .apply(entry.id())
          .flatMap(citations::find)
          .map(Citation::locus)
          .filter(now -> !now.id().equals(entry.id()) || !now.page().equals(entry.page()))
          .ifPresent(now -> add(entry.page(), entry.id(), now.id()));
    }
    // Until it was annotated, a chapter of the canon was one page with an id for each folio.
    Set<String> oncePlain =
        proof.edition().settings().parts().stream()
            .flatMap(part -> part.chapters().stream())
            .map(Settings.ChapterSettings::id)
            .collect(Collectors.toSet());
    for (Chapter chapter : proof.edition().chapters()) {
      if (oncePlain.contains(chapter.id())) {
        String page = Addresses.within(Addresses.chapter(chapter, Language.EN));
        for (Passage passage : chapter.passages()) {
          Runs.folios(passage).forEach(folio -> add(page, "f" + folio.label(), passage.id()));
        }
      }
    }
  }

  private void add(String page, String from, String to) {
    byPage
        .computeIfAbsent(page, path -> new LinkedHashMap<>())
        .putIfAbsent(from, new Move(from, to));
  }

  /** The paths, after the language, of the pages that have something to forward. */
  Set<String> pages() {
    return byPage.keySet();
  }

  /** The move of the section or chapter that the page is named for comes first. */
  List<Move> on(String page) {
    return byPage.getOrDefault(page, Map.of()).values().stream()
        .sorted(
            Comparator.comparing(
                move ->
                    !page.endsWith("/" + move.from() + ".html")
                        && !page.equals(move.from() + "/index.html")))
        .toList();
  }
}
