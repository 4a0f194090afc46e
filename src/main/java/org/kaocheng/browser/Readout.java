package org.kaocheng.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.xml.Element;

/** An element whose words one script alone rewrites, so that the page need not be read back. */
final class Readout {
  private final Element element;
  private @Nullable String said;

  Readout(Element within, String selector) {
    element = Dom.one(within, selector);
  }

  void say(String text) {
    if (!text.equals(said)) {
      said = text;
      Dom.say(element, text);
    }
  }
}
