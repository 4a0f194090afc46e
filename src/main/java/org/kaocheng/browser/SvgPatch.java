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
          var head = pieces.shift();
          var before = svg.pieces || [], parser = document.createElement('template'), places = [];
          svg.pieces = pieces;
          parser.innerHTML = head + pieces.filter(function(piece, place) {
            return piece !== before[place] && places.push(place);
          }).join('');
          var copyAttributes = function(from, to) {
            from.getAttributeNames().forEach(function(name) {
              var value = from.getAttribute(name);
              if (to.getAttribute(name) !== value) { to.setAttribute(name, value); }
            });
          };
          var fresh = parser.content.firstChild, group = svg.firstChild, olds = Array.from(group.children);
          if (head !== svg.head) { svg.head = head; copyAttributes(fresh, svg); }
          Array.from(fresh.firstChild.children).forEach(function(mark, index) {
            var old = olds[places[index]];
            if (!old) { group.append(mark); return; }
            if (old.tagName === mark.tagName) { copyAttributes(mark, old); }
            if (!old.isEqualNode(mark)) { old.replaceWith(mark); }
          });
          olds.slice(pieces.length).forEach(function(old) { old.remove(); });
          """)
  static native void apply(Element svg, String markup);
}
