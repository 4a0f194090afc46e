package org.kaocheng.browser;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.units.notation.TypedValue;
import org.kaocheng.worksheet.Edits;
import org.kaocheng.worksheet.Input;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.xml.Element;

/** One input: its text field, its slider, and why its text was refused. */
final class InputField {
  private final Element element;
  private final Input<?> input;
  private final Language language;
  private final HTMLInputElement field;
  private final @Nullable HTMLInputElement slider;
  private final Element errorLine;
  private final double book;

  /** The slider's steps to a unit. */
  private final double parts;

  private @Nullable LiveExample origin;
  private String originFigure = "";

  /** What the reader put in the field; null while it is the book's, or follows another example. */
  private @Nullable String typed;

  private @Nullable Reading reading;
  private @Nullable Reading shown;

  /** The value is NaN when there is an error. */
  private record Reading(double value, String error) {}

  InputField(Element element, Input<?> input, Language language, List<LiveExample> above) {
    this.element = element;
    this.input = input;
    this.language = language;
    field = (HTMLInputElement) Dom.one(element, "input[type=text]");
    slider = (HTMLInputElement) element.querySelector("input[type=range]");
    parts = slider == null ? 1 : TypedValue.read(Dom.data(slider, "parts"), Unit.NUMBER);
    errorLine = Dom.one(element, ".error");
    book = TypedValue.read(Dom.data(element, "book"), input.scale().unit());
    String follows = Dom.data(element, "follows");
    for (LiveExample example : above) {
      if (follows.startsWith(example.id() + ".")) {
        origin = example;
        originFigure = follows.substring(example.id().length() + 1);
      }
    }
    field.removeAttribute("readonly");
  }

  /** Reports each edit with its control, and whether that is still on the move. */
  void listen(BiConsumer<Element, Boolean> edited) {
    for (String event : List.of("input", "compositionend")) {
      Dom.on(
          field,
          event,
          target -> {
            typed = field.getValue();
            edited.accept(field, false);
          });
    }
    HTMLInputElement range = slider;
    if (range != null) {
      for (String event : List.of("input", "change")) {
        Dom.on(
            range,
            event,
            target -> {
              type(input.write(Integer.parseInt(range.getValue()) / parts, language));
              edited.accept(range, true);
            });
      }
    }
  }

  String name() {
    return input.name();
  }

  double book() {
    return book;
  }

  @Nullable LiveExample origin() {
    return origin;
  }

  boolean isTyped() {
    return typed != null;
  }

  /** Null gives the field back to the book. */
  void type(@Nullable String text) {
    typed = text;
    shown = null;
    forget();
    if (text != null) {
      field.setValue(text);
    }
  }

  /** The reader's text, unless it only says what the field would say anyway. */
  @Nullable String edit() {
    if (typed == null) {
      return null;
    }
    try {
      return Edits.differ(input.read(typed), untyped()) ? typed : null;
    } catch (Refusal refusal) {
      return typed;
    }
  }

  private double untyped() {
    return origin == null ? book : origin.handOn(originFigure, book);
  }

  void rehearse() {
    input.read(input.write(book, language));
  }

  void forget() {
    reading = null;
  }

  /** NaN when it is refused. */
  double value() {
    return reading().value();
  }

  private Reading reading() {
    if (reading == null) {
      try {
        double wanted = typed == null ? untyped() : input.read(typed);
        reading = new Reading(Edits.differ(wanted, book) ? wanted : book, "");
      } catch (Refusal refusal) {
        reading = new Reading(Double.NaN, refusal.reason().in(language));
      }
    }
    return reading;
  }

  void show() {
    if (reading().equals(shown)) {
      return;
    }
    shown = reading();
    double value = value();
    boolean refused = Double.isNaN(value);
    if (typed == null) {
      field.setValue(refused ? "" : input.write(value, language));
    }
    if (slider != null && !refused) {
      slider.setValue(Notation.decimal(value * parts, 0));
      Dom.set(slider, "aria-valuetext", input.write(value, language));
    }
    field.setAttribute("aria-invalid", refused ? "true" : "false");
    Dom.say(errorLine, reading().error());
    Dom.mark(element, "changed", value != book);
  }
}
