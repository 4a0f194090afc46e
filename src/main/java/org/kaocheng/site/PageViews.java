package org.kaocheng.site;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.site.view.Listing;
import org.kaocheng.site.view.PageView;
import org.kaocheng.site.view.PageView.Heading;
import org.kaocheng.units.Language;

/** Fills in what a template reads of a page. */
final class PageViews {
  private final ChapterEntries entries = new ChapterEntries();
  private final Edition edition;
  private final Citing citing;
  private final @Nullable String baseUrl;

  PageViews(Edition edition, Citing citing, @Nullable String baseUrl) {
    this.edition = edition;
    this.citing = citing;
    this.baseUrl = baseUrl;
  }

  PlannedPage plan(PageOutline page) {
    WorkbenchPages.Page workbench = page.workbench();
    String script =
        workbench != null && workbench.script() != null
            ? workbench.script()
            : PageScripts.forPage(page.template(), page.blocks(), edition);
    return new PlannedPage(page.context().path(), script, () -> view(page, script));
  }

  private PageView view(PageOutline page, String script) {
    PageContext context = page.context();
    Section section = page.section();
    Chapter chapter = page.chapter();
    List<Block> blocks = page.blocks();
    Listing listing = page.listing().get();
    WorkbenchPages.Page workbench = page.workbench();
    Language language = context.language();
    Settings settings = edition.settings();
    String within = Addresses.within(context.path());
    Section about = edition.about();
    Bilingual<Commentary> introduction = section == null ? null : section.introduction();
    List<Section> order = chapter == null ? List.of() : ChapterEntries.body(chapter);
    int place = section == null ? -1 : order.indexOf(section);
    return new PageView(
        page.template(),
        context.path(),
        context.root(),
        language.code(),
        language.tag(),
        context.root() + language.other().code() + "/" + within,
        baseUrl == null ? null : baseUrl + language.code() + "/" + within,
        settings.title().zh(),
        settings.title().in(language),
        Optional.ofNullable(chapter)
            .map(own -> own.settings().credit())
            .or(() -> Optional.ofNullable(settings.credit()))
            .map(credit -> credit.in(language))
            .orElse(null),
        about == null ? null : context.linkTo(about.id()),
        Optional.ofNullable(edition.guide()).map(guide -> context.linkTo(guide.id())).orElse(null),
        edition.glossary().isEmpty() ? null : context.root() + Addresses.glossary(language),
        new Heading(
            section == null ? null : section.id(),
            place + 1,
            section == null ? null : new TextHtml(context).original(section.heading()),
            page.title().in(language)),
        introduction == null ? null : new TextHtml(context).commentary(introduction),
        chapter == null ? null : ChapterEntries.entry(chapter, context),
        entries.all(context),
        new Runs(context).of(blocks),
        listing,
        citing.view(
            context,
            page.title(),
            section,
            chapter,
            blocks,
            listing,
            page.template().equals("workbench")),
        settings.workbenches() ? context.root() + WorkbenchPages.INDEX.path(language) : null,
        workbench == null ? null : WorkbenchPages.view(workbench, context),
        script,
        blocks.stream()
            .anyMatch(block -> block instanceof Passage passage && !passage.hasOriginal()),
        page.template().equals("home")
            ? Optional.ofNullable(settings.featured()).map(context::linkTo).orElse(null)
            : null,
        place > 0 ? ChapterEntries.link(order.get(place - 1), context) : null,
        place + 1 < order.size() ? ChapterEntries.link(order.get(place + 1), context) : null);
  }
}
