package org.kaocheng.site;

import static org.kaocheng.site.PageOutline.ofListing;
import static org.kaocheng.site.PageOutline.ofText;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.site.view.Listing;
import org.kaocheng.source.SourceText;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;

/** Lays an edition out as pages, in both languages. */
final class Pages {
  private final Proof proof;
  private final Edition edition;
  private final Addresses addresses;
  private final Citing citing;
  private final PageViews views;

  Pages(Proof proof, @Nullable String baseUrl) {
    this.proof = proof;
    this.edition = proof.edition();
    this.addresses = new Addresses(edition);
    this.citing = new Citing(proof, baseUrl);
    this.views = new PageViews(edition, citing, baseUrl);
  }

  List<PlannedPage> all() {
    List<PlannedPage> pages = new ArrayList<>(List.of(views.plan(home(Language.EN, "index.html"))));
    for (Language language : Language.values()) {
      pages.add(views.plan(home(language, language.code() + "/index.html")));
      Stream.of(listings(language), workbenches(language), texts(language))
          .flatMap(List::stream)
          .map(views::plan)
          .forEach(pages::add);
      for (String path : citing.lostPages(pages, language)) {
        Text title = new Text("此頁已遷移", "This page has moved");
        pages.add(
            views.plan(ofListing("moved", context(language, path), title, () -> Listing.NONE)));
      }
    }
    return pages;
  }

  /** The pages about the edition, and each chapter with its sections. */
  private List<PageOutline> texts(Language language) {
    List<PageOutline> pages = new ArrayList<>();
    Stream.of(edition.about(), edition.guide())
        .flatMap(Stream::ofNullable)
        .forEach(about -> pages.add(section("about", about, null, language)));
    for (Chapter chapter : edition.chapters()) {
      Section opening =
          chapter.sections().stream().filter(Section::opensChapter).findFirst().orElse(null);
      pages.add(
          ofText(
              "chapter",
              context(language, Addresses.chapter(chapter, language)),
              opening,
              chapter,
              opening == null ? List.of() : opening.blocks()));
      ChapterEntries.body(chapter)
          .forEach(section -> pages.add(section("section", section, chapter, language)));
    }
    return pages;
  }

  private PageOutline section(
      String template, Section section, @Nullable Chapter chapter, Language language) {
    PageContext context = context(language, addresses.pageOf(section.id(), language));
    return ofText(template, context, section, chapter, section.blocks());
  }

  /** The pages that are generated whole: contents, errata, search, glossary and plain chapters. */
  private List<PageOutline> listings(Language language) {
    PageContext contents = context(language, Addresses.contents(language));
    PageContext errata = context(language, Addresses.errata(language));
    PageContext search = context(language, Addresses.search(language));
    List<PageOutline> pages = new ArrayList<>();
    pages.add(
        ofListing(
            "contents",
            contents,
            new Text("總目", edition.settings().parts().isEmpty() ? "Contents" : "The whole canon"),
            () -> new Listing(new CanonViews(contents).parts(), List.of(), List.of())));
    pages.add(
        ofListing(
            "errata",
            errata,
            new Text("勘誤", "Errata"),
            () -> new Listing(List.of(), new ErrataViews(errata).all(), List.of())));
    pages.add(ofListing("search", search, new Text("檢索", "Search"), () -> Listing.NONE));
    if (!edition.glossary().isEmpty()) {
      PageContext glossary = context(language, Addresses.glossary(language));
      pages.add(
          ofListing(
              "glossary",
              glossary,
              new Text("術語表", "Glossary"),
              () -> Listing.ofTerms(new GlossaryViews(glossary).all())));
    }
    for (Chapter chapter : proof.canon().unannotated()) {
      SourceText text = chapter.text();
      if (text != null) {
        PageContext context = context(language, Addresses.chapter(chapter, language));
        pages.add(PageOutline.ofPlainChapter(context, chapter, text));
      }
    }
    return pages;
  }

  private List<PageOutline> workbenches(Language language) {
    if (!edition.settings().workbenches()) {
      return List.of();
    }
    return Stream.concat(Stream.of(WorkbenchPages.INDEX), WorkbenchPages.all().stream())
        .map(page -> PageOutline.ofWorkbench(context(language, page.path(language)), page))
        .toList();
  }

  /** The featured example comes first, so that it is in view at once, and then its passages. */
  private PageOutline home(Language language, String path) {
    String featured = edition.settings().featured();
    Section home = edition.home();
    List<Block> blocks = new ArrayList<>(home == null ? List.of() : home.blocks());
    edition.examples().stream()
        .filter(example -> example.id().equals(featured) && !blocks.contains(example))
        .forEach(blocks::add);
    edition.passages().stream()
        .filter(
            passage ->
                featured != null && featured.equals(passage.example()) && !blocks.contains(passage))
        .forEach(blocks::add);
    return ofText("home", context(language, path), home, null, blocks);
  }

  private PageContext context(Language language, String path) {
    return new PageContext(proof, addresses, language, path);
  }
}
