package org.kaocheng.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.xml.Element;

/** What the reader can see, and work that can wait until they might. */
final class Viewport {
  @JSFunctor
  interface Task extends JSObject {
    void run();
  }

  private Viewport() {}

  @JSBody(
      params = "element",
      script =
          "if (element.closest('details:not([open])')) { return false; }"
              + "var box = element.getBoundingClientRect();"
              + "return box.bottom > 0 && box.top < innerHeight;")
  static native boolean shows(Element element);

  /** Runs once, when the element has come into view and the browser has nothing else to do. */
  @JSBody(
      params = {"element", "task"},
      script =
          "new IntersectionObserver(function(entries, observer) {"
              + "  if (entries.pop().isIntersecting) {"
              + "    observer.disconnect(); (window.requestIdleCallback || setTimeout)(task); }"
              + "}).observe(element);")
  static native void onFirstSight(Element element, Task task);

  @JSBody(params = "task", script = "requestAnimationFrame(function() { setTimeout(task); });")
  static native void afterPaint(Task task);

  @JSBody(params = "task", script = "addEventListener('beforeprint', task);")
  static native void beforePrinting(Task task);
}
