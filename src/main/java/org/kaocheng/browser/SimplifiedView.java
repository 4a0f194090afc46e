package org.kaocheng.browser;

import org.kaocheng.units.Simplifier;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;

/** Shows the page in simplified characters, and keeps it so while other scripts rewrite it. */
final class SimplifiedView {
  private static final String[] LABELS = {
    "title", "aria-label", "aria-valuetext", "data-label", "placeholder"
  };

  /** Diagram letters, data, citations as they will be copied, and the original as transcribed. */
  private static final String UNTOUCHED =
      ".letters, [data-letter], .workbench-data, script, style, textarea, [translate=no],"
          + " .transcribed .layers > .lzh, .transcribed h1 .original";

  /** Where the editors have marked every diagram letter. */
  private static final String MARKED = ".layers, .note, .introduction, h1, nav";

  @JSFunctor
  private interface Changed extends JSObject {
    void at(Node node);
  }

  private final Element root;
  private final Simplifier simplifier;
  private boolean on;

  SimplifiedView(Element root, String table) {
    this.root = root;
    simplifier = new Simplifier(table);
  }

  void show(boolean wanted) {
    if (wanted != on) {
      on = wanted;
      stopWatching(root);
      Dom.mark(root, "simplified", on);
      refresh(root);
      if (on) {
        watch(root, LABELS, this::refresh);
      }
    }
  }

  private void refresh(Node top) {
    for (Node text : chineseText(top)) {
      refresh(text, Written.TEXT, (Element) text.getParentNode());
    }
    for (Element element : matching(top, "[lang$=-Hant], [lang$=-Hans]")) {
      String tag = Written.in(element, "lang");
      Written.show(element, "lang", tag, converts(element) ? tag.replace("-Hant", "-Hans") : tag);
    }
    for (String label : LABELS) {
      for (Element element : matching(top, "[" + label + "]")) {
        refresh(element, label, element);
      }
    }
    for (Element field : matching(top, "input[type=text]")) {
      if (!holdsTyping(field)) {
        refresh(field, Written.VALUE, field);
      }
    }
  }

  private void refresh(Node node, String slot, Element place) {
    String written = Written.in(node, slot);
    Written.show(node, slot, written, converts(place) ? simplify(written, place) : written);
  }

  private boolean converts(Element place) {
    return on && Dom.closest(place, UNTOUCHED) == null;
  }

  private String simplify(String text, Element place) {
    return simplifier.simplify(
        text, Dom.closest(place, "[lang|=lzh]") != null, Dom.closest(place, MARKED) == null);
  }

  /** What the reader types is never rewritten; it is noted from the start, for a later switch. */
  @JSBody(
      params = "root",
      script =
          "root.addEventListener('input', function(event) {"
              + " event.target.typing = event.target.value; }, true);")
  static native void noteTyping(Element root);

  @JSBody(params = "field", script = "return field.typing === field.value;")
  private static native boolean holdsTyping(Element field);

  @JSBody(
      params = "top",
      script =
          "var nodes = [], walker = document.createTreeWalker(top, NodeFilter.SHOW_TEXT);"
              + "var chinese = new RegExp('[\\\\u3400-\\\\ufaff]');"
              + "for (var node = top; node; node = walker.nextNode()) {"
              + "  if (node.nodeType === 3 && chinese.test(node.data)) { nodes.push(node); }"
              + "}"
              + "return nodes;")
  private static native Node[] chineseText(Node top);

  @JSBody(
      params = {"top", "selector"},
      script =
          "if (top.nodeType !== 1) { return []; }"
              + "return (top.matches(selector) ? [top] : [])"
              + "  .concat(Array.from(top.querySelectorAll(selector)));")
  private static native Element[] matching(Node top, String selector);

  /**
   * Observers run before the next paint, so traditional text is never seen. A field's value cannot
   * be observed, but whoever sets it sets aria-invalid too. Of classes only the root's matter.
   */
  @JSBody(
      params = {"root", "labels", "changed"},
      script =
          "root.simplifying = new MutationObserver(function(records, observer) {"
              + "  var nodes = new Set();"
              + "  records.forEach(function(record) {"
              + "    if (record.type === 'childList') {"
              + "      record.addedNodes.forEach(function(node) { nodes.add(node); });"
              + "    } else if (record.attributeName !== 'class' || record.target === root) {"
              + "      nodes.add(record.target);"
              + "    }"
              + "  });"
              + "  nodes.forEach(function(node) { if (node.isConnected) { changed(node); } });"
              + "  observer.takeRecords();"
              + "});"
              + "root.simplifying.observe(root, {subtree: true, childList: true, characterData: true,"
              + "  attributeFilter: labels.concat('class', 'aria-invalid', 'lang')});")
  private static native void watch(Element root, String[] labels, Changed changed);

  @JSBody(params = "root", script = "if (root.simplifying) { root.simplifying.disconnect(); }")
  private static native void stopWatching(Element root);
}
