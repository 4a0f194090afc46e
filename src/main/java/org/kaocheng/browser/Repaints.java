package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.xml.Element;

/**
 * Brings the page into line with its examples: at once what the reader can see, and the rest when
 * the edits pause. One edit can reach pages of prose, and laying those out takes several frames.
 */
final class Repaints {
  private static final int PAUSE_MS = 50;

  private final Element body;
  private List<Part> waiting = new ArrayList<>();
  private int timer;

  /** The control of the edits now under way. */
  private @Nullable Element held;

  /** Where in the window the first of them found it. */
  private double heldTop;

  /** Where the page began and ended at the last look. While both stay, no block has moved. */
  private double head;

  private double foot;

  Repaints(Element body) {
    this.body = body;
    Viewport.beforePrinting(this::finish);
    Viewport.afterScrolling(this::letGoIfScrolled);
  }

  /**
   * Follows an edit made with a control. To measure the page costs a layout, so only the first of a
   * run of edits looks before it writes; the others know from the last what is in view.
   */
  void follow(Element control, List<Part> reached) {
    if (control == held) {
      for (Part part : reached) {
        if (!part.waits) {
          part.repaint();
        }
      }
      keepAt(control, heldTop);
    } else {
      begin(control, reached);
    }
    if (Dom.top(body) != head || Dom.bottom(body) != foot) {
      repaintWhatShows(control);
    }
    Window.clearTimeout(timer);
    timer = Window.setTimeout(() -> paused(control), PAUSE_MS);
  }

  private void begin(Element control, List<Part> reached) {
    held = control;
    heldTop = Dom.top(control);
    body.setAttribute("data-repainting", "");
    for (Part part : reached) {
      if (!part.waits) {
        part.waits = true;
        waiting.add(part);
      }
    }
    repaintWhatShows(control);
  }

  private void repaintWhatShows(Element control) {
    // All the measuring comes first, because a measure after a change costs a layout.
    head = Dom.top(body);
    foot = Dom.bottom(body);
    List<Part> inView = new ArrayList<>();
    List<Part> outOfView = new ArrayList<>();
    Element block = null;
    boolean blockShows = false;
    for (Part part : waiting) {
      if (part.block != block) {
        block = part.block;
        blockShows = Viewport.shows(block);
      }
      (blockShows && Viewport.shows(part.place) ? inView : outOfView).add(part);
    }
    waiting = outOfView;
    release(inView);
    keepAt(control, heldTop);
  }

  /** The reader may scroll while a key repeats, and must not be pulled back. */
  private void letGoIfScrolled() {
    if (held != null && Math.abs(Dom.top(held) - heldTop) > 1) {
      held = null;
    }
  }

  private void paused(Element control) {
    double top = Dom.top(control);
    finish();
    keepAt(control, top);
  }

  private void finish() {
    release(waiting);
    waiting.clear();
    held = null;
    body.removeAttribute("data-repainting");
  }

  private static void release(List<Part> parts) {
    for (Part part : parts) {
      part.waits = false;
      part.repaint();
    }
  }

  /** Figures in the prose above change length; the control must not slide from under the hand. */
  private static void keepAt(Element control, double top) {
    Dom.scrollBy(Math.rint(Dom.top(control) - top));
  }
}
