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
final class DiagramView implements Repaints.Part {
  private final Element figure;
  private final Element run;
  private final LiveExample example;
  private final Language language;
  private @Nullable Drawing drawing;
  private String lit = "";

  DiagramView(Element figure, LiveExample example, Language language) {
    this.figure = figure;
    this.run = Objects.requireNonNull(Dom.closest(figure, ".run"));
    this.example = example;
    this.language = language;
    Dom.on(run, "pointerover", this::pointAt);
    Dom.on(run, "mouseleave", this::pointAt);
  }

  @Override
  public Element place() {
    return figure;
  }

  @Override
  public void repaint() {
    Text refusal = draw();
    if (drawing != null) {
      SvgPatch.apply(Dom.one(figure, "svg"), drawing.svg(language));
      light();
      Dom.say(Dom.one(figure, ".caption"), drawing.caption().in(language));
    }
    Dom.say(Dom.one(figure, ".refusal"), refusal == null ? "" : refusal.in(language));
    Dom.mark(figure, "refused", drawing == null);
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
    for (Element old : Dom.all(figure, "g.lit")) {
      Dom.remove(old);
    }
    if (drawing != null && !lit.isEmpty()) {
      Dom.append(Dom.one(figure, "svg"), drawing.highlight(Letters.parse(lit)));
    }
  }
}
