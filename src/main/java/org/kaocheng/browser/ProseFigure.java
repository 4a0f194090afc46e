package org.kaocheng.browser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Language;
import org.kaocheng.units.notation.ChineseNumerals;
import org.kaocheng.units.notation.Form;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.worksheet.Line;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** A figure inside the original or a translation, which follows a worksheet. */
final class ProseFigure extends Part {
  private final LiveExample example;
  private final String step;
  private final Form form;
  private final boolean inDigits;
  private final String after;

  /** Null in the original. */
  private @Nullable Language language;

  /** The reader's figure, while it differs from the book's. */
  private @Nullable Element yours;

  ProseFigure(Element element, LiveExample example) {
    super(element, Objects.requireNonNull(Dom.closest(element, "p, li, div, main")));
    this.example = example;
    step = Dom.data(element, "figure").substring(example.id().length() + 1);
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

  /** A figure that the edit does not move stays as printed, even where the print is wrong. */
  @Override
  void repaint() {
    Line line = example.working().find(step);
    Line before = example.baseline().find(step);
    String text = line == null ? language == Language.EN ? "?" : "？" : write(line);
    boolean changed = before != null && !text.equals(write(before));
    if (changed) {
      if (yours == null) {
        yours = HTMLDocument.current().createElement("ins");
        place.insertBefore(yours, place.getFirstChild());
      }
      Dom.say(yours, text);
    } else if (yours != null) {
      Dom.remove(yours);
      yours = null;
    }
    Dom.mark(place, "changed", changed);
  }

  private String write(Line line) {
    double value =
        line.role() == Line.Role.INPUT ? line.spoken() : line.scale().round(line.spoken());
    return language == null
        ? ChineseNumerals.write(value, line.precision(), form, inDigits) + after
        : Notation.write(value, line.precision(), form, language);
  }
}
