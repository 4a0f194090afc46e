package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.xml.Element;

/**
 * Brings the page into line with its examples: at once what the reader can see, and the rest when
 * the edits pause. One edit can reach pages of prose, and laying those out takes several frames.
 */
final class Repaints {
  /** Something on the page that shows an example's present state. */
  interface Part {
    Element place();

    void repaint();
  }

  private static final int PAUSE_MS = 50;

  private final Element body;
  private final Set<Part> stale = new LinkedHashSet<>();
  private int timer;

  Repaints(Element body) {
    this.body = body;
    Viewport.beforePrinting(this::finish);
  }

  void add(List<Part> parts) {
    stale.addAll(parts);
  }

  /** Follows an edit made with a control. */
  void start(Element control) {
    // All the measuring comes first, because a measure after a change costs a layout.
    List<Part> inView = new ArrayList<>();
    Element measured = null;
    boolean shows = false;
    for (Part part : stale) {
      if (part.place() != measured) {
        measured = part.place();
        shows = Viewport.shows(measured);
      }
      if (shows) {
        inView.add(part);
      }
    }
    inView.forEach(stale::remove);
    holding(control, () -> inView.forEach(Part::repaint));
    Window.clearTimeout(timer);
    timer = Window.setTimeout(() -> holding(control, this::finish), PAUSE_MS);
    body.setAttribute("data-repainting", "");
  }

  void finish() {
    stale.forEach(Part::repaint);
    stale.clear();
    body.removeAttribute("data-repainting");
  }

  /** Figures in the prose above change length; the control must not slide from under the hand. */
  private static void holding(Element control, Runnable change) {
    double before = Dom.top(control);
    change.run();
    Dom.scrollBy(Dom.top(control) - before);
  }
}
