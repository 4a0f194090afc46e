package org.kaocheng.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.xml.Element;

/**
 * Turns a diagram into another. Most of its marks stay as they were or only move, and those need
 * not be parsed, styled or made again.
 */
final class SvgPatch {
  private SvgPatch() {}

  /**
   * The markup is a drawing's: one group of paths, circles and texts. A mark's kind is its markup
   * without the coordinates, and each takes over an old element of its kind if one is left.
   */
  @JSBody(
      params = {"svg", "markup"},
      script =
          """
          var pieces = markup.replace('</g></svg>', '').split(new RegExp('(?=<path|<circle|<text)'));
          var coordinates = new RegExp(' (d|x|y|cx|cy|r)="([^"]*)"', 'g');
          var parse = function(source) {
            var parser = document.createElement('template');
            parser.innerHTML = source;
            return parser.content.firstChild;
          };
          var head = pieces.shift(), group = svg.firstChild;
          if (head !== svg.head) {
            svg.head = head;
            Array.from(parse(head).attributes).forEach(function(attribute) {
              if (svg.getAttribute(attribute.name) !== attribute.value) {
                svg.setAttribute(attribute.name, attribute.value);
              }
            });
          }
          if (!svg.marks) { group.replaceChildren(); }
          var spare = svg.marks || [];
          svg.marks = pieces.map(function(piece) {
            if (spare.length > 0 && spare[0].piece === piece) { return spare.shift(); }
            var kind = piece.replace(coordinates, '');
            var place = spare.findIndex(function(old) { return old.kind === kind; });
            if (place < 0) {
              return {piece: piece, kind: kind, element: parse('<svg>' + piece).firstChild};
            }
            var mark = spare.splice(place, 1)[0];
            for (var found; found = coordinates.exec(piece);) {
              if (!mark.piece.includes(found[0])) { mark.element.setAttribute(found[1], found[2]); }
            }
            mark.piece = piece;
            return mark;
          });
          spare.forEach(function(old) { old.element.remove(); });
          var next = group.firstChild;
          svg.marks.forEach(function(mark) {
            if (mark.element === next) { next = next.nextSibling; }
            else { group.insertBefore(mark.element, next); }
          });
          """)
  static native void apply(Element svg, String markup);
}
