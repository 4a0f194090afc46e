package org.kaocheng.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.xml.Element;

/**
 * Turns a diagram into another. Most of its marks stay as they were or only move, and those need
 * not be parsed, or their type set, again.
 */
final class SvgPatch {
  private SvgPatch() {}

  /** The markup is a drawing's: one group of paths, circles and texts. */
  @JSBody(
      params = {"svg", "markup"},
      script =
          """
          var pieces = markup.replace('</g></svg>', '').split(new RegExp('(?=<path|<circle|<text)'));
          var before = svg.pieces || [], parser = document.createElement('template');
          if (pieces[0] !== before[0]) {
            parser.innerHTML = markup;
            parser.content.firstChild.pieces = pieces;
            svg.replaceWith(parser.content);
            return;
          }
          svg.pieces = pieces;
          var group = svg.firstChild, olds = Array.from(group.children), places = [];
          parser.innerHTML = '<svg>' + pieces.slice(1).filter(function(piece, place) {
            return piece !== before[place + 1] && places.push(place);
          }).join('');
          Array.from(parser.content.firstChild.children).forEach(function(mark, index) {
            var old = olds[places[index]];
            if (!old) { group.append(mark); return; }
            if (old.tagName === mark.tagName) {
              mark.getAttributeNames().forEach(function(name) {
                var value = mark.getAttribute(name);
                if (old.getAttribute(name) !== value) { old.setAttribute(name, value); }
              });
            }
            if (!old.isEqualNode(mark)) { old.replaceWith(mark); }
          });
          olds.slice(pieces.length - 1).forEach(function(old) { old.remove(); });
          """)
  static native void apply(Element svg, String markup);
}
