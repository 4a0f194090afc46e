package org.kaocheng.diagram;

import java.util.Map;
import org.kaocheng.units.Markup;

/**
 * A diagram as an SVG document on white. Drawing programs and word processors know little CSS, so
 * the style sheet is worked into plain attributes.
 */
public final class Standalone {
  static final String PAPER = "#ffffff";

  private static final String ATTRIBUTES =
      " fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray"
          + " stroke-linecap stroke-linejoin opacity font-family font-size font-style font-weight"
          + " text-anchor ";

  private final StyleRules rules;
  private final String language;
  private final String ink;

  private Standalone(String svg, String css) {
    rules = new StyleRules(css);
    language = attribute(svg, "lang");
    ink = rules.of("svg", "diagram", language).getOrDefault("color", "#000000");
  }

  /** Takes what {@link Drawing#svg} wrote, the text of diagram.css, and words for a description. */
  public static String of(String svg, String css, String description) {
    return new Standalone(svg, css).document(svg, description);
  }

  private String document(String svg, String description) {
    StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    // Text and attributes are escaped, so every angle bracket belongs to a tag.
    for (int open = 0; open >= 0; ) {
      int close = svg.indexOf('>', open);
      int end = svg.charAt(close - 1) == '/' ? close - 1 : close;
      String tag = svg.substring(open, end);
      out.append(tag).append(tag.contains(" class=\"") ? presentation(tag) : "");
      if (open == 0) {
        out.append(" xmlns=\"http://www.w3.org/2000/svg\" xml:lang=\"" + language + "\"><title>")
            .append(attribute(tag, "aria-label"))
            .append("</title><desc>")
            .append(Markup.escape(description))
            .append("</desc><rect width=\"100%\" height=\"100%\" fill=\"" + PAPER + "\"/");
      }
      open = svg.indexOf('<', close);
      out.append(svg, end, open < 0 ? svg.length() : open);
    }
    return out.append('\n').toString();
  }

  private String presentation(String tag) {
    String name = tag.substring(1, tag.indexOf(' '));
    String own = attribute(tag, "lang");
    Map<String, String> properties =
        rules.of(name, attribute(tag, "class"), own.isEmpty() ? language : own);
    String colour = properties.getOrDefault("color", ink);
    StringBuilder attributes = new StringBuilder();
    for (Map.Entry<String, String> property : properties.entrySet()) {
      String key = property.getKey();
      String value = property.getValue().replace("currentColor", colour).replace('"', '\'');
      // On the page a halo lies under the lettering; without paint-order it would cover it.
      if (ATTRIBUTES.contains(" " + key + " ")
          && !(name.equals("text") && key.startsWith("stroke"))) {
        attributes.append(" " + key + "=\"" + Markup.escape(value) + "\"");
      }
    }
    return attributes.toString();
  }

  private static String attribute(String tag, String name) {
    int start = tag.indexOf(" " + name + "=\"");
    if (start < 0) {
      return "";
    }
    start += name.length() + 3;
    return tag.substring(start, tag.indexOf('"', start));
  }
}
