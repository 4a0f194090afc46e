package org.kaocheng.site;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kaocheng.citation.Citation;
import org.kaocheng.citation.Imprint;
import org.kaocheng.citation.Locus;
import org.kaocheng.citation.Words;
import org.kaocheng.citation.Work;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.audit.Erratum;
import org.kaocheng.edition.audit.Workings;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Terms;

/** Everything in an edition that can be cited, by its id. */
public final class Citations {
  private static final Text OURS =
      new Text("已知數中有編者所設的，不盡是書中的數。", "Some of the inputs are the edition's own, not the book's.");
  private static final Text UNANNOTATED =
      new Text(
          "本卷是未經校改的錄文，尚無譯注。", "This chapter is an unedited transcription, without translation.");
  private static final Text COMPUTED =
      new Text(
          "結果由本版的程式依書中的算法算出，不是書上所印的數。",
          "Computed by the edition's program, by the book's method; not printed in the book.");
  private static final Text COMPUTED_BY_KAOCHENG =
      new Text(
          "結果由程式依《曆象考成》或其《後編》的算法算出，並非出自本版所收的文字。",
          "Computed by the method of the Lixiang kaocheng or its Later Volumes; not part of this edition's text.");

  private final Edition edition;
  private final Canon canon;
  private final Addresses addresses;
  private final Imprint imprint;
  private final Map<String, Citation> byId = new LinkedHashMap<>();

  public Citations(Edition edition, Canon canon, Workings workings) {
    this.edition = edition;
    this.canon = canon;
    addresses = new Addresses(edition);
    imprint = edition.settings().imprint();
    Map<String, Chapter> chapterOf = new HashMap<>();
    for (Chapter chapter : edition.chapters()) {
      chapter.sections().forEach(section -> chapterOf.put(section.id(), chapter));
    }
    edition.sections().forEach(section -> addSection(section, chapterOf.get(section.id())));
    Sightings sightings = new Sightings(edition, workings);
    for (Chapter chapter : edition.chapters()) {
      add(wholeChapter(chapter));
      chapter.examples().stream()
          .flatMap(example -> workings.find(example.id()).stream())
          .flatMap(worked -> Erratum.of(worked, List.of()).stream())
          .forEach(erratum -> addErratum(erratum, chapter, sightings));
    }
    canon.unannotated().forEach(chapter -> add(wholeChapter(chapter)));
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(byId.keySet());
  }

  /**
   * Takes an id, or a folio written {@code shang-05:6a}; in an annotated chapter that is a passage.
   */
  public Optional<Citation> find(String id) {
    Optional<Canon.Reference> folio = canon.reference(id);
    if (folio.isEmpty()) {
      return Optional.ofNullable(byId.get(id));
    }
    Chapter chapter = folio.get().chapter();
    return folio
        .filter(Canon.Reference::exists)
        .flatMap(
            found ->
                chapter.sections().isEmpty()
                    ? Optional.of(leaf(chapter, found.folio()))
                    : found.passage().map(passage -> byId.get(passage.id())));
  }

  /** A page that the generator compiles. */
  Citation page(String page, Text title, boolean computes) {
    return citation(
        null,
        computes ? Locus.Kind.WORKBENCH : Locus.Kind.PAGE,
        page.replace(".html", "").replace('/', '-'),
        title,
        Words.NONE,
        FolioSpan.NONE,
        page,
        computes ? computed() : Words.NONE);
  }

  private Text computed() {
    boolean ownRules = edition.settings().chapters().stream().anyMatch(Canon::isKaocheng);
    return ownRules ? COMPUTED : COMPUTED_BY_KAOCHENG;
  }

  Citation leaf(Chapter chapter, String folio) {
    return inChapter(
        chapter, Locus.Kind.FOLIO, chapter.id() + ":" + folio, new FolioSpan(folio, ""));
  }

  Citation wholeChapter(Chapter chapter) {
    return inChapter(chapter, Locus.Kind.PAGE, chapter.id(), FolioSpan.of(chapter.passages()));
  }

  private Citation inChapter(Chapter chapter, Locus.Kind kind, String id, FolioSpan span) {
    return citation(
        chapter,
        kind,
        id,
        chapter.settings().subject(),
        Words.NONE,
        span,
        Addresses.within(Addresses.chapter(chapter, Language.EN)),
        chapter.sections().isEmpty() ? UNANNOTATED : Words.NONE);
  }

  private void addSection(Section section, @Nullable Chapter chapter) {
    Text heading = new Text(ChapterEntries.heading(section), section.title().en());
    String page = Addresses.within(addresses.pageOf(section.id(), Language.EN));
    FolioSpan whole =
        FolioSpan.of(
            chapter != null && section.opensChapter() ? chapter.passages() : section.passages());
    add(
        citation(
            chapter, Locus.Kind.PAGE, section.id(), heading, Words.NONE, whole, page, Words.NONE));
    for (Block block : section.blocks()) {
      if (block instanceof Passage passage) {
        FolioSpan span = FolioSpan.of(List.of(passage));
        add(
            citation(
                chapter,
                Locus.Kind.PASSAGE,
                block.id(),
                heading,
                Words.NONE,
                span,
                page,
                Words.NONE));
      } else if (block instanceof Example example) {
        FolioSpan span = FolioSpan.of(example, section);
        Text note = example.inputs().stream().anyMatch(Example.Given::ours) ? OURS : Words.NONE;
        add(
            citation(
                chapter,
                Locus.Kind.EXAMPLE,
                block.id(),
                heading,
                example.title(),
                span,
                page,
                note));
      }
    }
  }

  private void addErratum(Erratum erratum, Chapter chapter, Sightings sightings) {
    Locus example = Objects.requireNonNull(byId.get(erratum.worked().id())).locus();
    Optional<Sightings.Sighting> sighting = sightings.of(erratum);
    add(
        citation(
            chapter,
            Locus.Kind.ERRATUM,
            erratum.name().toString(),
            example.heading(),
            Terms.plain(erratum.judgement().fromPrinted().term()),
            sighting
                .flatMap(Sightings.Sighting::folio)
                .map(folio -> new FolioSpan(folio.label(), ""))
                .orElse(new FolioSpan(example.first(), example.last())),
            Addresses.within(Addresses.errata(Language.EN)),
            finding(erratum, sighting.filter(Sightings.Sighting::isEmended).isPresent())));
  }

  private Text finding(Erratum erratum, boolean emended) {
    boolean images =
        edition.settings().chapters().stream().anyMatch(chapter -> chapter.images() != null);
    Text verdict = erratum.verdict().word();
    return new Text(
        (emended ? "本版校作" : "書中作")
            + erratum.printed(Language.ZH)
            + "，重算得"
            + erratum.right(Language.ZH)
            + "（"
            + verdict.zh()
            + (images ? "）；未核對書影。" : "）。"),
        (emended ? "Emended to " : "Printed as ")
            + erratum.printed(Language.EN)
            + ", recomputed as "
            + erratum.right(Language.EN)
            + " ("
            + verdict.en()
            + (images ? "); no page image has been checked." : ")."));
  }

  private void add(Citation citation) {
    byId.putIfAbsent(citation.locus().id(), citation);
  }

  private Citation citation(
      @Nullable Chapter chapter,
      Locus.Kind kind,
      String id,
      Text heading,
      Text label,
      FolioSpan span,
      String page,
      Text note) {
    Work work = Work.called(edition.settings().title());
    Text juan = Words.NONE;
    FolioSpan folios = span;
    if (chapter != null) {
      work = chapter.settings().work();
      juan = chapter.settings().juan();
      // A chapter may run on into the next juan, whose number is the prefix of its folios.
      Settings.Continuation more = chapter.settings().continuation();
      if (more != null && span.first().startsWith(more.prefix())) {
        String next = more.prefix().replace(".", "");
        juan = new Text(next, next);
        folios =
            new FolioSpan(
                span.first().replace(more.prefix(), ""), span.last().replace(more.prefix(), ""));
      }
    }
    return new Citation(
        chapter != null && chapter.sections().isEmpty() ? imprint.untranslated() : imprint,
        work,
        new Locus(kind, id, heading, label, juan, folios.first(), folios.last(), page, note));
  }
}
