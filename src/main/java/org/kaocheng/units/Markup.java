package org.kaocheng.units;

/** Keeps text from being read as HTML or SVG. */
public final class Markup {
  private Markup() {}

  /** For an element's content, or an attribute in double quotes. */
  public static String escape(String text) {
    // Most text has nothing to escape, and replacing is slow in the browser.
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character == '&' || character == '<' || character == '>' || character == '"') {
        return text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
      }
    }
    return text;
  }
}
