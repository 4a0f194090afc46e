package org.kaocheng.site;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Section;
import org.kaocheng.site.view.Listing;
import org.kaocheng.source.SourceText;
import org.kaocheng.units.Text;

/** What a page is to show, before any of it is rendered. */
record PageOutline(
    String template,
    PageContext context,
    Text title,
    @Nullable Section section,
    @Nullable Chapter chapter,
    List<Block> blocks,
    Supplier<Listing> listing,
    WorkbenchPages.@Nullable Page workbench) {
  /**
   * A page of the editor's text. Without a section, it takes the chapter's or the edition's title.
   */
  static PageOutline ofText(
      String template,
      PageContext context,
      @Nullable Section section,
      @Nullable Chapter chapter,
      List<Block> blocks) {
    Text title =
        section != null
            ? section.title()
            : chapter != null
                ? chapter.settings().subject()
                : context.proof().edition().settings().title();
    return new PageOutline(
        template, context, title, section, chapter, blocks, () -> Listing.NONE, null);
  }

  /** A page that is generated whole. */
  static PageOutline ofListing(
      String template, PageContext context, Text title, Supplier<Listing> listing) {
    return new PageOutline(template, context, title, null, null, List.of(), listing, null);
  }

  static PageOutline ofPlainChapter(PageContext context, Chapter chapter, SourceText text) {
    return new PageOutline(
        "plain",
        context,
        chapter.settings().subject(),
        null,
        chapter,
        List.of(),
        () -> new Listing(List.of(), List.of(), CanonViews.leaves(text)),
        null);
  }

  static PageOutline ofWorkbench(PageContext context, WorkbenchPages.Page page) {
    return new PageOutline(
        page.template(), context, page.title(), null, null, List.of(), () -> Listing.NONE, page);
  }
}
