package org.kaocheng.edition.apparatus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.apparatus.Collator.Collation;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.source.SourceText;

/** What the other witnesses of each chapter read, as far as they are at hand. */
public final class Apparatus {
  private final Map<String, List<Collation>> byChapter = new HashMap<>();

  private final Map<String, Stretch> byPassage = new HashMap<>();

  /** The part of a base text whose variants are shown with one passage. */
  public record Stretch(Chapter chapter, int start, int end) {}

  public Apparatus(EditionFolder folder, Edition edition, Memo memo, Problems problems) {
    for (Chapter chapter : edition.chapters()) {
      List<Collation> collations =
          memo.attempt(
                  "witnesses of " + chapter.id(),
                  chapter.settings(),
                  problems,
                  own -> collate(folder, chapter, own))
              .orElse(List.of());
      byChapter.put(chapter.id(), collations);
      if (!collations.isEmpty()) {
        divide(chapter);
      }
    }
  }

  /** A section's first passage also takes the variants in its heading. */
  private void divide(Chapter chapter) {
    List<Passage> passages = chapter.passages();
    for (int place = 0; place < passages.size(); place++) {
      Passage passage = passages.get(place);
      int start = place == 0 ? 0 : passages.get(place - 1).end();
      int end = place + 1 == passages.size() ? Integer.MAX_VALUE : passage.end();
      if (passage.anchor() != null) {
        byPassage.putIfAbsent(passage.id(), new Stretch(chapter, start, end));
      }
    }
  }

  /** Empty where the passage's chapter has no witness. */
  public Optional<Stretch> stretchOf(Passage passage) {
    return Optional.ofNullable(byPassage.get(passage.id()));
  }

  private static List<Collation> collate(EditionFolder folder, Chapter chapter, Problems problems) {
    SourceText base = chapter.text();
    List<Collation> collations = new ArrayList<>();
    for (Settings.Witness witness : chapter.settings().witnesses()) {
      Optional<SourceText> text = folder.plain(witness.source());
      if (base != null && text.isPresent()) {
        Collator.collate(base, text.get(), witness.siglum())
            .ifPresentOrElse(
                collations::add,
                () ->
                    problems.add(
                        witness.source().position(),
                        witness.source().shownAs()
                            + " has nothing in common with "
                            + chapter.id()));
      }
    }
    return collations;
  }

  public List<Collation> of(Chapter chapter) {
    return byChapter.getOrDefault(chapter.id(), List.of());
  }

  /** The variants that start in a stretch of the base text, those that change a number first. */
  public List<Variant> within(Chapter chapter, int start, int end) {
    return of(chapter).stream()
        .flatMap(collation -> collation.variants().stream())
        .filter(variant -> variant.start() >= start && variant.start() < end)
        .sorted(
            Comparator.comparing((Variant variant) -> !variant.changesNumber())
                .thenComparingInt(Variant::start))
        .toList();
  }
}
