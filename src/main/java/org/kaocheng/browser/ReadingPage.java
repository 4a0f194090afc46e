package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kaocheng.calculators.Catalogues;
import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Calculator;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** Brings a page to life. The page is whole without it. */
final class ReadingPage {
  /** Browsers limit how often the address may change, and a slider moves faster than that. */
  private static final int ADDRESS_DELAY_MS = 200;

  /** About as many runs as a browser takes to compile an example's code well. */
  private static final int REHEARSALS = 8;

  /** So few pixels of a block do not make it the one being read. */
  private static final int SLIVER = 24;

  private final Language language;
  private final List<LiveExample> examples = new ArrayList<>();
  private final Repaints repaints;
  private final GlyphSwitch glyphs = new GlyphSwitch();
  private int addressTimer;

  private ReadingPage(Element root) {
    language = Written.language(root);
    repaints = new Repaints(Dom.one(root, "body"));
  }

  static void start(List<Calculator> calculators) {
    Element root = HTMLDocument.current().getDocumentElement();
    omitStackTraces();
    EveryPage.start(root);
    new ReadingPage(root).wire(root, calculators);
    // Last, since the address may have asked for other glyphs.
    Landing.show();
    root.setAttribute("data-live", "");
  }

  /** A plotted curve is refused at each point outside its domain, and tracing those is slow. */
  @JSBody(script = "Error.stackTraceLimit = 0;")
  private static native void omitStackTraces();

  private void wire(Element root, List<Calculator> calculators) {
    for (Element element : Dom.all(root, ".example")) {
      Calculator calculator = Catalogues.find(calculators, Dom.data(element, "calculator"));
      if (calculator != null) {
        LiveExample example =
            new LiveExample(element, calculator, language, examples, this::edited);
        examples.add(example);
        Viewport.afterFirstSight(element, REHEARSALS, example::rehearse);
      }
    }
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
      repaints.finish();
    }
  }

  private void edited(LiveExample example, Element control, boolean stillMoving) {
    rework(example);
    repaints.start(control);
    Window.clearTimeout(addressTimer);
    addressTimer =
        Window.setTimeout(() -> writeAddress(example.id()), stillMoving ? ADDRESS_DELAY_MS : 0);
  }

  /**
   * Reworks one example and those below that follow it, or with null, all that have been edited.
   */
  private void rework(@Nullable LiveExample edited) {
    List<LiveExample> changed = new ArrayList<>();
    for (LiveExample example : examples) {
      if ((edited == null ? example.hasOwnEdits() : example.equals(edited))
          || example.followsAny(changed)) {
        example.forget();
        repaints.add(example.parts());
        changed.add(example);
      }
    }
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
