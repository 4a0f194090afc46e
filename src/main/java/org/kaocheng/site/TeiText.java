package org.kaocheng.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.apparatus.Variant;
import org.kaocheng.edition.audit.Quotation;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.source.Folio;
import org.kaocheng.source.Glyph;

/** Writes marked-up text and commentary as TEI elements. */
final class TeiText {
  private final PageContext page;
  private @Nullable Passage passage;
  private @Nullable Folio folio;
  private boolean inOriginal;

  /** The place in the source, and the places at which the apparatus needs an anchor. */
  private int offset;

  private Set<Integer> anchors = Set.of();

  TeiText(PageContext page) {
    this.page = page;
  }

  /** A variant that runs on past its passage is anchored at the passage's end. */
  static String anchor(Passage passage, int offset) {
    return passage.id() + "." + (Math.min(offset, passage.end()) - passage.start());
  }

  void heading(Element head, Layer heading) {
    begin(null, false);
    head.text(Inlines.reading(heading.inlines()));
  }

  void original(Element paragraph, Passage of, List<Variant> variants) {
    begin(of, true);
    if (!of.hasOriginal()) {
      paragraph
          .appendElement("gap")
          .attr("reason", "editorial")
          .attr("unit", "chars")
          .attr("quantity", String.valueOf(of.end() - of.start()));
      return;
    }
    offset = of.start();
    anchors =
        variants.stream()
            .flatMap(variant -> Stream.of(variant.start(), Math.min(variant.end(), of.end())))
            .collect(Collectors.toSet());
    append(paragraph, of.original().inlines());
    anchorIfDue(paragraph);
  }

  void translation(Element paragraph, Passage of) {
    begin(of, false);
    append(paragraph, of.translation().in(page.language()).inlines());
  }

  void commentary(Element note, Bilingual<Commentary> both) {
    begin(null, false);
    Commentary commentary = both.in(page.language());
    convert(note, commentary.html(), commentary);
  }

  private void begin(@Nullable Passage of, boolean original) {
    passage = of;
    inOriginal = original;
  }

  private void append(Element parent, List<Inline> inlines) {
    for (Inline inline : inlines) {
      if (inline instanceof Inline.Words words) {
        // In a transcription, all that the editor writes is punctuation.
        boolean added = inOriginal && passage != null && passage.anchor() != null;
        (added ? parent.appendElement("pc") : parent).appendText(words.text());
      } else if (inline instanceof Inline.Source source) {
        source.glyphs().forEach(glyph -> glyph(parent, glyph));
      } else if (inline instanceof Inline.Figure figure) {
        figure(parent, figure);
      } else if (inline instanceof Inline.Emendation emendation) {
        emendation(parent, emendation);
      } else if (inline instanceof Inline.GlossaryTerm term) {
        parent.appendElement("term").attr("key", term.term()).text(term.words());
      } else if (inline instanceof Inline.Lettered) {
        append(parent.appendElement("seg").attr("type", "letters"), inline.content());
      } else if (inline instanceof Inline.SmallNote) {
        append(
            parent.appendElement("note").attr("type", "interlinear").attr("place", "inline"),
            inline.content());
      } else {
        append(parent.appendElement("hi").attr("rend", "italic"), inline.content());
      }
    }
  }

  private void glyph(Element parent, Glyph glyph) {
    if (glyph.folio().isPage() && !glyph.folio().equals(folio)) {
      Element turn = parent.appendElement("pb").attr("n", glyph.folio().label());
      Optional.ofNullable(glyph.folio().facsimile()).ifPresent(image -> turn.attr("facs", image));
    }
    folio = glyph.folio();
    anchorIfDue(parent);
    offset++;
    if (glyph.standard().equals(glyph.transcribed())) {
      parent.appendText(glyph.standard());
      return;
    }
    Element choice = parent.appendElement("choice");
    Element transcribed = choice.appendElement("orig");
    if (glyph.transcribed().startsWith("&")) {
      transcribed.appendElement("g").attr("n", glyph.transcribed().replaceAll("[&;]", ""));
    } else {
      transcribed.text(glyph.transcribed());
    }
    choice.appendElement("reg").text(glyph.standard());
  }

  private void anchorIfDue(Element parent) {
    if (passage != null && anchors.contains(offset)) {
      parent.appendElement("anchor").attr("xml:id", anchor(passage, offset));
    }
  }

  private void emendation(Element parent, Inline.Emendation emendation) {
    if (emendation.content().isEmpty()) {
      parent.appendElement("supplied").attr("reason", "omitted").text(emendation.reading());
    } else if (emendation.reading().isEmpty()) {
      append(parent.appendElement("surplus"), emendation.content());
    } else {
      Element choice = parent.appendElement("choice");
      append(choice.appendElement("sic"), emendation.content());
      choice.appendElement("corr").text(emendation.reading());
    }
  }

  private void figure(Element parent, Inline.Figure figure) {
    Element measure = parent.appendElement("measure");
    Quotation quotation =
        passage == null
            ? null
            : page.proof().workings().quotation(passage, figure.name()).orElse(null);
    if (quotation != null) {
      measure
          .attr("n", quotation.name().toString())
          .attr("unit", quotation.unit().code())
          .attr(
              "quantity",
              BigDecimal.valueOf(quotation.value()).stripTrailingZeros().toPlainString());
    }
    if (quotation != null && figure.content().isEmpty()) {
      measure.text(quotation.write(figure.form(), page.language()));
    } else {
      append(measure, figure.content());
    }
  }

  private void convert(Element parent, Element html, Commentary commentary) {
    for (Node node : html.childNodes()) {
      if (node instanceof TextNode text && html.nameIs("code")) {
        parent.appendText(text.getWholeText());
      } else if (node instanceof TextNode text) {
        append(parent, commentary.inlines(text));
      } else if (node instanceof Element child) {
        convert(counterpart(parent, child), child, commentary);
      }
    }
  }

  private Element counterpart(Element parent, Element html) {
    String link = html.attr("href");
    return switch (html.normalName()) {
      case "p" -> parent.appendElement("p");
      case "h1", "h2", "h3", "h4", "h5", "h6" -> parent.appendElement("label");
      case "em", "i" -> parent.appendElement("hi").attr("rend", "italic");
      case "strong", "b" -> parent.appendElement("hi").attr("rend", "bold");
      case "ul", "ol" -> parent.appendElement("list");
      case "li" -> parent.appendElement("item");
      case "table" -> parent.appendElement("table");
      case "tr" -> parent.appendElement("row");
      case "td", "th" -> parent.appendElement("cell");
      case "blockquote" -> parent.appendElement("quote");
      case "br" -> parent.appendElement("lb");
      case "a" ->
          parent
              .appendElement("ref")
              .attr("target", link.startsWith("#") ? page.linkTo(link.substring(1)) : link);
      default -> parent;
    };
  }
}
