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

  /**
   * Runs up to so many times while the element is in view and the browser is at rest. More than a
   * frame's time to spare means that nothing is being scrolled or edited.
   */
  @JSBody(
      params = {"element", "times", "task"},
      script =
          """
          var inView = false, asked = false;
          var ask = function() {
            if (inView && times > 0 && !asked) {
              asked = true;
              (window.requestIdleCallback || setTimeout)(work);
            }
          };
          var work = function(idle) {
            asked = false;
            while (times > 0 && (!idle || idle.timeRemaining() > 17)) {
              times--;
              task();
              if (!idle) { break; }
            }
            ask();
          };
          new IntersectionObserver(function(entries, observer) {
            inView = entries.pop().isIntersecting;
            if (times === 0) { observer.disconnect(); }
            ask();
          }).observe(element);
          """)
  static native void whileLookedAt(Element element, int times, Task task);

  @JSBody(params = "task", script = "requestAnimationFrame(function() { setTimeout(task); });")
  static native void afterPaint(Task task);

  @JSBody(params = "task", script = "addEventListener('scroll', task);")
  static native void afterScrolling(Task task);

  @JSBody(params = "task", script = "addEventListener('beforeprint', task);")
  static native void beforePrinting(Task task);
}
