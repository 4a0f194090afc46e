package org.kaocheng.browser;

import org.teavm.jso.dom.xml.Element;

/** Something on the page that shows an example's present state. */
abstract class Part {
  final Element place;

  /** What it shares with its neighbours, so that one look can tell that all are out of view. */
  final Element block;

  /** Whether an edit has reached it and left it for later. */
  boolean waits;

  Part(Element place, Element block) {
    this.place = place;
    this.block = block;
  }

  abstract void repaint();
}
