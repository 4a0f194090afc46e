package org.kaocheng.site;

import com.google.gson.JsonPrimitive;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.TemplateModelException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.search.Corpus;
import org.kaocheng.search.Kind;
import org.kaocheng.search.Stretch;
import org.kaocheng.site.view.BlockView;
import org.kaocheng.site.view.ExampleView;
import org.kaocheng.site.view.LeafView;
import org.kaocheng.site.view.PageView;
import org.kaocheng.site.view.PassageView;
import org.kaocheng.source.SourceText;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;

/**
 * Gathers what can be searched. Translations and notes are taken from the pages' own views, so that
 * a hit names characters that its page has.
 */
final class SearchData {
  static final String SCRIPT = "assets/search.js";
  static final String PATH = "assets/search-data.js";

  private static final Pattern TAG = Pattern.compile("<(?:[^\">]++|\"[^\"]*+\")*+>");

  private final Edition edition;
  private final Addresses addresses;
  private final List<Chapter> unannotated;
  private final Map<String, Function<PageView, List<Stretch>>> readers = new HashMap<>();
  private final Map<String, List<Stretch>> byPage = new ConcurrentHashMap<>();
  private final Map<Kind, List<Stretch>> annotated = new EnumMap<>(Kind.class);

  SearchData(Proof proof) {
    edition = proof.edition();
    addresses = new Addresses(edition);
    unannotated = proof.canon().unannotated();
    for (Chapter chapter : edition.chapters()) {
      chapter.sections().forEach(section -> expect(chapter.settings().title(), section));
    }
    outsideChapters().forEach(section -> expect(edition.settings().title(), section));
    for (Chapter chapter : unannotated) {
      readers.put(Addresses.chapter(chapter, Language.EN), view -> leaves(chapter, view));
    }
  }

  private Stream<Section> outsideChapters() {
    return Stream.of(edition.home(), edition.about(), edition.guide()).flatMap(Stream::ofNullable);
  }

  private void expect(Text chapter, Section section) {
    for (Language language : Language.values()) {
      readers.put(
          addresses.pageOf(section.id(), language),
          view -> ownWords(section, page(chapter, section), view, language));
    }
  }

  /** Keeps a page's words, so that its view need not be kept. Pages may come in any order. */
  void add(PageView view) {
    Function<PageView, List<Stretch>> reader = readers.get(view.path());
    if (reader != null) {
      byPage.put(view.path(), reader.apply(view));
    }
  }

  /** A script rather than JSON, since a page read from file:// may not fetch. */
  byte[] file() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Consumer<String> append = text -> file.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    append.accept("self.kaochengSearchData = \"");
    corpus()
        .write(
            lines -> {
              String quoted = new JsonPrimitive(lines).toString();
              append.accept(quoted.substring(1, quoted.length() - 1));
            });
    append.accept("\";\n");
    return file.toByteArray();
  }

  private List<Stretch> wordsOf(String path) {
    return byPage.getOrDefault(path, List.of());
  }

  private Corpus corpus() {
    edition
        .chapters()
        .forEach(chapter -> add(chapter.settings().title(), chapter.sections(), chapter.text()));
    outsideChapters().forEach(section -> add(edition.settings().title(), List.of(section), null));
    List<Stretch> stretches = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      stretches.addAll(all(kind));
      if (kind == Kind.TRANSCRIBED) {
        unannotated.forEach(
            chapter -> stretches.addAll(wordsOf(Addresses.chapter(chapter, Language.EN))));
      }
    }
    return new Corpus(
        SearchFolds.PAIRS,
        edition.glossary().stream()
            .map(entry -> new Corpus.Term(entry.term(), entry.pinyin()))
            .toList(),
        stretches);
  }

  private List<Stretch> all(Kind kind) {
    return annotated.computeIfAbsent(kind, absent -> new ArrayList<>());
  }

  private void add(Text chapter, List<Section> sections, @Nullable SourceText source) {
    SearchedChapter originals =
        new SearchedChapter(sections, source, section -> page(chapter, section));
    all(Kind.ORIGINAL).addAll(originals.stretches(Kind.ORIGINAL));
    List<Stretch> transcribed = originals.stretches(Kind.TRANSCRIBED);
    if (transcribed.stream().anyMatch(stretch -> !stretch.emended().isEmpty())) {
      all(Kind.TRANSCRIBED).addAll(transcribed);
    }
    for (Section section : sections) {
      for (Language language : Language.values()) {
        wordsOf(addresses.pageOf(section.id(), language))
            .forEach(stretch -> all(stretch.kind()).add(stretch));
      }
    }
  }

  private static List<Stretch> ownWords(
      Section section, Stretch.Page page, PageView view, Language language) {
    List<Stretch> words = new ArrayList<>();
    Kind notes = language == Language.ZH ? Kind.CHINESE_NOTE : Kind.ENGLISH_NOTE;
    String opening = view.heading().title() + Stretch.BREAK + text(view.introduction());
    add(words, page, section.id(), notes, "", opening);
    // The home page repeats blocks that belong to a chapter.
    Set<String> own = section.blocks().stream().map(Block::id).collect(Collectors.toSet());
    for (BlockView block : view.runs().stream().flatMap(run -> run.blocks().stream()).toList()) {
      if (block instanceof PassageView passage && own.contains(passage.id())) {
        String folio = passage.folios().isEmpty() ? "" : passage.folios().get(0).label();
        boolean chinese = language == Language.ZH;
        String translation = text(chinese ? passage.zh() : passage.en());
        add(words, page, passage.id(), chinese ? Kind.MODERN : Kind.ENGLISH, folio, translation);
        add(words, page, passage.id(), notes, folio, text(passage.note()));
      } else if (block instanceof ExampleView example && own.contains(example.id())) {
        add(words, page, example.id(), notes, folioOf(example, section), notesOf(example));
      }
    }
    return words;
  }

  private static String folioOf(ExampleView example, Section section) {
    return section.passages().stream()
        .filter(passage -> example.id().equals(passage.example()))
        .findFirst()
        .map(Passage::anchor)
        .map(Anchor::folio)
        .orElse("");
  }

  /** In the order of the page, where an input's note follows its symbol. */
  private static String notesOf(ExampleView example) {
    List<String> notes = new ArrayList<>();
    example.inputs().stream()
        .filter(input -> input.note() != null)
        .forEach(input -> notes.add(input.symbol() + " " + text(input.note())));
    example.steps().forEach(step -> notes.add(text(step.note())));
    notes.add(text(example.note()));
    notes.removeIf(String::isEmpty);
    return String.join(String.valueOf(Stretch.BREAK), notes);
  }

  private static void add(
      List<Stretch> words, Stretch.Page page, String id, Kind kind, String folio, String text) {
    if (!text.isEmpty()) {
      List<Stretch.Turn> turns = folio.isEmpty() ? List.of() : List.of(new Stretch.Turn(0, folio));
      words.add(new Stretch(page, id, kind, false, text, turns, List.of()));
    }
  }

  private static List<Stretch> leaves(Chapter chapter, PageView view) {
    List<Stretch> stretches = new ArrayList<>();
    Stretch.Page page = page(view.path(), chapter.settings().title(), chapter.settings().subject());
    for (LeafView leaf : view.listing().leaves()) {
      String text =
          leaf.text().stream().map(LeafView.Stretch::characters).collect(Collectors.joining());
      stretches.add(
          new Stretch(
              page,
              "f" + leaf.label(),
              Kind.ORIGINAL,
              !stretches.isEmpty(),
              text,
              List.of(new Stretch.Turn(0, leaf.label())),
              List.of()));
    }
    return stretches;
  }

  private Stretch.Page page(Text chapter, Section section) {
    return page(addresses.pageOf(section.id(), Language.EN), chapter, section.title());
  }

  private static Stretch.Page page(String path, Text chapter, Text title) {
    return new Stretch.Page(
        Addresses.within(path),
        new Text(chapter.zh() + " · " + title.zh(), chapter.en() + " · " + title.en()));
  }

  /** The markup is Jsoup's own output, so dropping its tags is safe, and faster than parsing. */
  private static String text(@Nullable TemplateHTMLOutputModel html) {
    if (html == null) {
      return "";
    }
    try {
      String text = TAG.matcher(HTMLOutputFormat.INSTANCE.getMarkupString(html)).replaceAll("");
      return (text.contains("&") ? Parser.unescapeEntities(text, false) : text).strip();
    } catch (TemplateModelException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
