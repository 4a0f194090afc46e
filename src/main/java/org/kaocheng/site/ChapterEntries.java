package org.kaocheng.site;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.apparatus.Collator;
import org.kaocheng.edition.apparatus.Variant;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.site.view.PageView;
import org.kaocheng.site.view.PageView.ChapterEntry;
import org.kaocheng.site.view.PageView.Link;
import org.kaocheng.source.Glyph;
import org.kaocheng.units.Language;

/** Each chapter's list of sections and witnesses, as pages link to them. */
final class ChapterEntries {
  private final Map<String, List<ChapterEntry>> byPlace = new ConcurrentHashMap<>();

  /** Every chapter's. Pages of one language and depth share them. */
  List<ChapterEntry> all(PageContext page) {
    return byPlace.computeIfAbsent(
        page.root() + page.language().code(),
        place ->
            page.proof().edition().chapters().stream().map(each -> entry(each, page)).toList());
  }

  static List<Section> body(Chapter chapter) {
    return chapter.sections().stream().filter(section -> !section.opensChapter()).toList();
  }

  static ChapterEntry entry(Chapter chapter, PageContext context) {
    Language language = context.language();
    return new ChapterEntry(
        context.root() + Addresses.chapter(chapter, language),
        chapter.settings().title().in(language),
        chapter.settings().subject().in(language),
        body(chapter).stream().map(section -> link(section, context)).toList(),
        context.proof().apparatus().of(chapter).stream()
            .map(collation -> witness(collation, chapter))
            .toList());
  }

  private static PageView.WitnessEntry witness(Collator.Collation collation, Chapter chapter) {
    List<Glyph> glyphs = Objects.requireNonNull(chapter.text()).glyphs();
    return new PageView.WitnessEntry(
        collation.siglum(),
        glyphs.get(collation.start()).folio().label(),
        glyphs.get(collation.end() - 1).folio().label(),
        collation.variants().size(),
        collation.variants().stream().filter(Variant::changesNumber).count());
  }

  static Link link(Section section, PageContext context) {
    String folio =
        section.passages().stream().findFirst().map(Passage::anchor).map(Anchor::folio).orElse("");
    return new Link(
        section.id(),
        context.linkTo(section.id()),
        heading(section),
        section.title().in(context.language()),
        folio);
  }

  /** A section's original title, without any interlinear note. */
  static String heading(Section section) {
    return Inlines.reading(
        section.heading().inlines().stream()
            .filter(inline -> !(inline instanceof Inline.SmallNote))
            .toList());
  }
}
