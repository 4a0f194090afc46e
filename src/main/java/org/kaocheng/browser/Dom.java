package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.NodeList;

/** The few things that the page asks of the browser. Its elements may be HTML or SVG. */
final class Dom {
  private Dom() {}

  static List<Element> all(Element within, String selector) {
    NodeList<? extends Element> nodes = within.querySelectorAll(selector);
    List<Element> elements = new ArrayList<>();
    for (int index = 0; index < nodes.getLength(); index++) {
      elements.add(nodes.get(index));
    }
    return elements;
  }

  static Element one(Element within, String selector) {
    return Objects.requireNonNull(within.querySelector(selector), selector);
  }

  /** A data attribute, or the empty string. */
  static String data(Element element, String name) {
    String value = element.getAttribute("data-" + name);
    return value == null ? "" : value;
  }

  /** Leaves the element alone when it says this already, which spares the browser a layout. */
  static void say(Element element, String text) {
    if (!text.equals(Written.text(element))) {
      rewrite(element, text);
    }
  }

  /** Keeping the text node spares the browser rebuilding its boxes. */
  @JSBody(
      params = {"element", "text"},
      script =
          "var node = element.firstChild;"
              + "if (text && node && node.nodeType === 3 && !node.nextSibling) { node.data = text; }"
              + "else { element.textContent = text; }")
  private static native void rewrite(Element element, String text);

  /** Setting an attribute costs the browser work even when the value is the same. */
  static void set(Element element, String attribute, String value) {
    if (!value.equals(Written.in(element, attribute))) {
      element.setAttribute(attribute, value);
    }
  }

  /** Calls back with the event's target, but not in the middle of composing Chinese. */
  static void on(Element element, String type, Consumer<Element> listener) {
    listen(
        element,
        type,
        (Event event) -> {
          if (!isComposing(event)) {
            listener.accept(target(event));
          }
        });
  }

  @JSBody(
      params = {"element", "type", "listener"},
      script = "element.addEventListener(type, listener);")
  private static native void listen(Element element, String type, EventListener<Event> listener);

  /** Takes over clicks on what matches, but leaves those that ask for a new tab to the browser. */
  static void onPlainClick(Element within, String selector, Consumer<Element> listener) {
    listen(
        within,
        "click",
        (Event event) -> {
          Element match = closest(target(event), selector);
          if (match != null && takeOver(event)) {
            listener.accept(match);
          }
        });
  }

  @JSBody(
      params = "event",
      script =
          "if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) { return false; } event.preventDefault(); return true;")
  private static native boolean takeOver(Event event);

  /** For an event that does not bubble. */
  static void onDescendants(Element element, String type, Consumer<Element> listener) {
    capture(element, type, (Event event) -> listener.accept(target(event)));
  }

  @JSBody(
      params = {"element", "type", "listener"},
      script = "element.addEventListener(type, listener, true);")
  private static native void capture(Element element, String type, EventListener<Event> listener);

  @JSBody(params = "event", script = "return event.isComposing === true;")
  private static native boolean isComposing(Event event);

  @JSBody(params = "event", script = "return event.target;")
  private static native Element target(Event event);

  @JSBody(
      params = {"element", "name", "on"},
      script = "element.classList.toggle(name, !!on);")
  static native void mark(Element element, String name, boolean on);

  @JSBody(
      params = {"element", "selector"},
      script = "return element.closest(selector);")
  static native @Nullable Element closest(Element element, String selector);

  @JSBody(
      params = {"element", "markup"},
      script = "element.insertAdjacentHTML('beforeend', markup);")
  static native void append(Element element, String markup);

  @JSBody(
      params = {"element", "markup"},
      script = "element.innerHTML = markup;")
  static native void fill(Element element, String markup);

  @JSBody(params = "element", script = "element.focus();")
  static native void focus(Element element);

  /** Scrolls to the address's fragment, whose element may have only now been written. */
  @JSBody(
      script =
          "var place = document.getElementById(location.hash.slice(1)); if (place) {"
              + " place.scrollIntoView(); }")
  static native void revealFragment();

  /** Scrolls a box, and not the page, until something within it stands a third of the way down. */
  @JSBody(
      params = {"box", "element"},
      script =
          "var outer = box.getBoundingClientRect(), inner = element.getBoundingClientRect(); box.scrollTop += inner.top - outer.top - outer.height / 3; box.scrollLeft += Math.max(0, inner.right - outer.right);")
  static native void bringInto(Element box, Element element);

  @JSBody(params = "box", script = "return box.scrollLeft;")
  static native double scrolledAcross(Element box);

  /** Scrolls a box across to a place, and down by a distance. */
  @JSBody(
      params = {"box", "across", "down"},
      script = "box.scrollLeft = across; box.scrollTop += down;")
  static native void scrollBox(Element box, double across, double down);

  @JSBody(params = "element", script = "element.remove();")
  static native void remove(Element element);

  @JSBody(params = "element", script = "return element.getBoundingClientRect().top;")
  static native double top(Element element);

  @JSBody(params = "element", script = "return element.getBoundingClientRect().bottom;")
  static native double bottom(Element element);

  /** The room that the style sheet keeps above a block for what sticks to the top of the window. */
  @JSBody(
      params = "element",
      script = "return parseFloat(getComputedStyle(element).scrollMarginTop) || 0;")
  static native double coveredAbove(Element element);

  @JSBody(params = "pixels", script = "if (pixels) { window.scrollBy(0, pixels); }")
  static native void scrollBy(double pixels);
}
