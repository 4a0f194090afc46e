package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Language;
import org.kaocheng.units.notation.ChineseNumerals;
import org.kaocheng.units.notation.Form;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Working;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** A figure inside the original or a translation, which follows a worksheet. */
final class ProseFigure {
  private final Element element;
  private final String step;
  private final Form form;
  private final boolean inDigits;
  private final String after;

  /** Null in the original. */
  private @Nullable Language language;

  /** The reader's figure, while it differs from the book's. */
  private @Nullable Element yours;

  private ProseFigure(Element element, String step) {
    this.element = element;
    this.step = step;
    Form named = Form.of(Dom.data(element, "form"));
    form = named == null ? Form.PLAIN : named;
    inDigits = element.hasAttribute("data-digits");
    after = Dom.data(element, "after");
    String tag = Written.in(Objects.requireNonNull(Dom.closest(element, "[lang]")), "lang");
    for (Language each : Language.values()) {
      if (each.tag().equals(tag)) {
        language = each;
      }
    }
  }

  /** All that the page quotes from an example. */
  static List<ProseFigure> quoting(String example) {
    Element root = HTMLDocument.current().getDocumentElement();
    List<ProseFigure> figures = new ArrayList<>();
    for (Element element : Dom.all(root, "[data-figure^='" + example + ".']")) {
      figures.add(
          new ProseFigure(element, Dom.data(element, "figure").substring(example.length() + 1)));
    }
    return figures;
  }

  /** A figure that the edit does not move stays as printed, even where the print is wrong. */
  void show(Working working, Working baseline) {
    Line line = working.find(step);
    Line before = baseline.find(step);
    String text = line == null ? language == Language.EN ? "?" : "？" : write(line);
    boolean changed = before != null && !text.equals(write(before));
    if (changed) {
      if (yours == null) {
        yours = HTMLDocument.current().createElement("ins");
        element.insertBefore(yours, element.getFirstChild());
      }
      Dom.say(yours, text);
    } else if (yours != null) {
      Dom.remove(yours);
      yours = null;
    }
    Dom.mark(element, "changed", changed);
  }

  private String write(Line line) {
    double value =
        line.role() == Line.Role.INPUT ? line.spoken() : line.scale().round(line.spoken());
    return language == null
        ? ChineseNumerals.write(value, line.precision(), form, inDigits) + after
        : Notation.write(value, line.precision(), form, language);
  }
}
