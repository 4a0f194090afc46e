package org.kaocheng.browser;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Letters;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Working;
import org.teavm.jso.dom.xml.Element;

/** A diagram on the page: it follows its example, and lights what the letters beside it name. */
final class DiagramView extends Part {
  private final Element run;
  private final Element svg;
  private final Readout caption;
  private final Readout refusalLine;
  private final LiveExample example;
  private final Language language;
  private @Nullable Drawing drawing;
  private String lit = "";

  DiagramView(Element figure, LiveExample example, Language language) {
    super(figure, figure);
    this.run = Objects.requireNonNull(Dom.closest(figure, ".run"));
    this.example = example;
    this.language = language;
    svg = Dom.one(figure, "svg");
    caption = new Readout(figure, ".caption");
    refusalLine = new Readout(figure, ".refusal");
    Dom.on(run, "pointerover", this::pointAt);
    Dom.on(run, "mouseleave", this::pointAt);
  }

  @Override
  void repaint() {
    Text refusal = draw();
    if (drawing != null) {
      SvgPatch.apply(svg, drawing.svg(language));
      if (!lit.isEmpty()) {
        light();
      }
      caption.say(drawing.caption().in(language));
    }
    refusalLine.say(refusal == null ? "" : refusal.in(language));
    Dom.mark(place, "refused", drawing == null);
  }

  /** Returns the reason if there is nothing to draw. */
  private @Nullable Text draw() {
    Working working = example.working();
    Supplier<Drawing> diagram = working.diagram();
    try {
      drawing = diagram == null ? null : diagram.get();
      return working.refusal();
    } catch (Refusal refusal) {
      drawing = null;
      return refusal.reason();
    }
  }

  /** The target may be letters in the text, a letter of the diagram itself, or neither. */
  private void pointAt(Element target) {
    Element letters = Dom.closest(target, "[data-letters], [data-letter]");
    String mark = letters == null ? "" : Dom.data(letters, "letters") + Dom.data(letters, "letter");
    if (mark.equals(lit)) {
      return;
    }
    lit = mark;
    for (Element other : Dom.all(run, "[data-letters]")) {
      Dom.mark(other, "lit", Dom.data(other, "letters").equals(mark));
    }
    if (drawing == null) {
      draw();
    }
    light();
  }

  private void light() {
    for (Element old : Dom.all(place, "g.lit")) {
      Dom.remove(old);
    }
    if (drawing != null && !lit.isEmpty()) {
      Dom.append(svg, drawing.highlight(Letters.parse(lit)));
    }
  }
}
