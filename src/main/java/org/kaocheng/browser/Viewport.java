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

  /** Runs so many times once the element has come into view, whenever the browser is idle. */
  @JSBody(
      params = {"element", "times", "task"},
      script =
          "var whenIdle = window.requestIdleCallback || setTimeout;"
              + "var next = function() { task(); if (--times > 0) { whenIdle(next); } };"
              + "new IntersectionObserver(function(entries, observer) {"
              + "  if (entries.pop().isIntersecting) { observer.disconnect(); whenIdle(next); }"
              + "}).observe(element);")
  static native void afterFirstSight(Element element, int times, Task task);

  @JSBody(params = "task", script = "requestAnimationFrame(function() { setTimeout(task); });")
  static native void afterPaint(Task task);

  @JSBody(params = "task", script = "addEventListener('beforeprint', task);")
  static native void beforePrinting(Task task);
}
