package org.kaocheng.workbench;

import java.util.List;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.units.Language;
import org.kaocheng.units.Markup;
import org.kaocheng.units.Text;

/** Writes markup in one language. Text and attribute values are always escaped. */
public final class Html {
  private final Language language;
  private final StringBuilder written = new StringBuilder();

  public Html(Language language) {
    this.language = language;
  }

  public Language language() {
    return language;
  }

  /** A start tag, with each attribute's name followed by its value. */
  public Html open(String tag, String... attributes) {
    markup("<").markup(tag);
    for (int index = 0; index < attributes.length; index += 2) {
      markup(" ").markup(attributes[index]).markup("=\"").text(attributes[index + 1]).markup("\"");
    }
    return markup(">");
  }

  public Html close(String tag) {
    return markup("</").markup(tag).markup(">");
  }

  public Html text(Text text) {
    return text(text.in(language));
  }

  public Html text(String text) {
    return markup(Markup.escape(text));
  }

  /** An element that holds only text. */
  public Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  public Html element(String tag, Text text, String... attributes) {
    return element(tag, text.in(language), attributes);
  }

  /** A name, and on an English page the book's own term after it. */
  public Html term(Text term) {
    text(term);
    return language == Language.ZH
        ? this
        : markup(" <span class=\"chinese\" lang=\"zh-Hant\">").text(term.zh()).markup("</span>");
  }

  public Html drawing(Drawing drawing) {
    return markup(drawing.svg(language));
  }

  /** Constant markup, with a text between each part and the next. */
  public Html template(String[] parts, String... texts) {
    for (int index = 0; index < texts.length; index++) {
      markup(parts[index]).text(texts[index]);
    }
    return markup(parts[texts.length]);
  }

  /** Constant markup, which is not escaped. */
  public Html markup(String markup) {
    written.append(markup);
    return this;
  }

  /** The markup, as a list of one piece. */
  public List<String> pieces() {
    return List.of(toString());
  }

  @Override
  public String toString() {
    return written.toString();
  }
}
