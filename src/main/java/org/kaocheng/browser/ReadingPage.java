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
  private static final int REHEARSALS = 40;

  /** So few pixels of a block do not make it the one being read. */
  private static final int SLIVER = 24;

  private final Language language;
  private final List<LiveExample> examples = new ArrayList<>();
  private final Repaints repaints;
  private final GlyphSwitch glyphs = new GlyphSwitch();

  /** Counts the edits, so that only the latest writes the address. */
  private int edits;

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

  /** A refusal is an answer, which a graph may get hundreds of times, and tracing one is slow. */
  @JSBody(script = "Error.stackTraceLimit = 0;")
  private static native void omitStackTraces();

  private void wire(Element root, List<Calculator> calculators) {
    for (Element element : Dom.all(root, ".example")) {
      Calculator calculator = Catalogues.find(calculators, Dom.data(element, "calculator"));
      if (calculator != null) {
        LiveExample example =
            new LiveExample(element, calculator, language, examples, this::edited);
        examples.add(example);
        Viewport.whileLookedAt(element, REHEARSALS, () -> rehearse(example));
      }
    }
    glyphs.start(root, this::writeAddress);
    for (Element link : Dom.all(root, "a.twin")) {
      keepPlace(link, root);
    }
    readAddress();
  }

  /** Once the reader has begun to edit, there is no need. */
  private void rehearse(LiveExample example) {
    if (!example.hasOwnEdits() && !example.leavesBook()) {
      rework(example);
      example.rehearse();
    }
  }

  private void readAddress() {
    Query query = Query.current();
    glyphs.restore(query);
    boolean edited = false;
    for (LiveExample example : examples) {
      edited |= example.restore(query);
    }
    if (edited) {
      rework(null).forEach(Part::repaint);
    }
  }

  private void edited(LiveExample example, Element control, boolean stillMoving) {
    repaints.follow(control, rework(example));
    int edit = ++edits;
    Viewport.Task record =
        () -> {
          if (edit == edits) {
            writeAddress(example.id());
          }
        };
    if (stillMoving) {
      Window.setTimeout(record::run, ADDRESS_DELAY_MS);
    } else {
      Viewport.afterPaint(record);
    }
  }

  /**
   * Reworks one example and those below that follow it, or with null, all that have been edited.
   * Returns what shows them.
   */
  private List<Part> rework(@Nullable LiveExample edited) {
    List<LiveExample> changed = new ArrayList<>();
    List<Part> reached = new ArrayList<>();
    for (LiveExample example : examples) {
      if ((edited == null ? example.hasOwnEdits() : example.equals(edited))
          || example.followsAny(changed)) {
        example.forget();
        reached.addAll(example.parts());
        changed.add(example);
      }
    }
    return reached;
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
    String query = state.text();
    for (LiveExample example : examples) {
      example.linkTo(query);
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
