package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kaocheng.calculators.Catalogues;
import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Calculator;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** Brings a page to life. The page is whole without it. */
final class ReadingPage {
  /** Browsers limit how often the address may change, and a slider moves faster than that. */
  private static final int ADDRESS_DELAY_MS = 200;

  /** A pause in the edits, in which the diagrams out of view are redrawn. */
  private static final int CATCH_UP_MS = 100;

  /** So few pixels of a block do not make it the one being read. */
  private static final int SLIVER = 24;

  private final Language language;
  private final List<LiveExample> examples = new ArrayList<>();
  private final List<DiagramView> diagrams = new ArrayList<>();

  /** Diagrams that were out of view when their examples changed. */
  private final List<DiagramView> behind = new ArrayList<>();

  private final GlyphSwitch glyphs = new GlyphSwitch();
  private int addressTimer;
  private int catchUpTimer;

  private ReadingPage(Language language) {
    this.language = language;
  }

  static void start(List<Calculator> calculators) {
    Element root = HTMLDocument.current().getDocumentElement();
    EveryPage.start(root);
    new ReadingPage(Written.language(root)).wire(root, calculators);
    // Last, since the address may have asked for other glyphs.
    Landing.show();
    root.setAttribute("data-live", "");
  }

  private void wire(Element root, List<Calculator> calculators) {
    for (Element element : Dom.all(root, ".example")) {
      Calculator calculator = Catalogues.find(calculators, Dom.data(element, "calculator"));
      if (calculator != null) {
        examples.add(new LiveExample(element, calculator, language, examples, this::edited));
      }
    }
    for (LiveExample example : examples) {
      for (Element figure : Dom.all(root, "figure[data-diagram='" + example.id() + "']")) {
        DiagramView diagram = new DiagramView(figure, example, language);
        diagrams.add(diagram);
        Viewport.onFirstSight(figure, diagram::rehearse);
      }
      Viewport.onFirstSight(example.element(), example::rehearse);
    }
    Viewport.beforePrinting(this::catchUp);
    glyphs.start(root, this::writeAddress);
    for (Element link : Dom.all(root, "a.twin")) {
      keepPlace(link, root);
    }
    readAddress();
  }

  private void readAddress() {
    Query query = Query.current();
    glyphs.restore(query);
    boolean edited = false;
    for (LiveExample example : examples) {
      edited |= example.restore(query);
    }
    if (edited) {
      rework(null);
      catchUp();
    }
  }

  private void edited(LiveExample example, Element control, boolean stillMoving) {
    // Figures in the prose above change length; the control must not slide from under the hand.
    double before = Dom.top(control);
    List<DiagramView> inView = new ArrayList<>(diagrams);
    inView.removeIf(diagram -> !diagram.isInView());
    rework(example);
    for (DiagramView diagram : inView) {
      if (behind.remove(diagram)) {
        diagram.redraw();
      }
    }
    Dom.scrollBy(Dom.top(control) - before);
    Window.clearTimeout(catchUpTimer);
    catchUpTimer = Window.setTimeout(this::catchUp, CATCH_UP_MS);
    Window.clearTimeout(addressTimer);
    if (stillMoving) {
      addressTimer = Window.setTimeout(() -> writeAddress(example.id()), ADDRESS_DELAY_MS);
    } else {
      writeAddress(example.id());
    }
  }

  /**
   * Reworks one example and those below that follow it, or with null, all that have been edited.
   */
  private void rework(@Nullable LiveExample edited) {
    List<LiveExample> changed = new ArrayList<>();
    for (LiveExample example : examples) {
      if ((edited == null ? example.hasOwnEdits() : example.equals(edited))
          || example.followsAny(changed)) {
        example.rework();
        changed.add(example);
      }
    }
    for (DiagramView diagram : diagrams) {
      if (changed.contains(diagram.example()) && !behind.contains(diagram)) {
        behind.add(diagram);
      }
    }
  }

  private void catchUp() {
    behind.forEach(DiagramView::redraw);
    behind.clear();
  }

  private Query state() {
    Query query = new Query();
    for (LiveExample example : examples) {
      example.save(query);
    }
    glyphs.save(query);
    return query;
  }

  private void writeAddress(String place) {
    Query state = state();
    state.show(place);
    for (LiveExample example : examples) {
      example.linkTo(state);
    }
  }

  /** Makes the link to the other language carry the edits and the block being read. */
  private void keepPlace(Element link, Element root) {
    String page = link.getAttribute("href");
    for (String event : List.of("pointerdown", "focus", "click")) {
      Dom.on(
          link,
          event,
          target -> link.setAttribute("href", page + state().text() + placeInView(root)));
    }
  }

  private static String placeInView(Element root) {
    double line = Dom.bottom(Dom.one(root, ".masthead")) + SLIVER;
    for (Element block : Dom.all(root, ".opening, .passage, .example")) {
      if (Dom.bottom(block) > line + Dom.coveredAbove(block)) {
        return block.getAttribute("class").contains("opening")
            ? ""
            : "#" + block.getAttribute("id");
      }
    }
    return "";
  }
}
