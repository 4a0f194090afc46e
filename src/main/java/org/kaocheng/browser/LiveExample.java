package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.citation.Cells;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Edits;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.xml.Element;

/** A worksheet on the page, with the figures that the prose quotes from it. */
final class LiveExample {
  /** Told of each edit, and of the control that made it. */
  interface Listener {
    void edited(LiveExample example, Element control, boolean stillMoving);
  }

  private static final Text UNREAD =
      new Text("有一個數值無法採用，請看上面的說明。", "One of the inputs cannot be used; see the reason above.");

  private final Element element;
  private final String id;
  private final Calculator calculator;
  private final Language language;
  private final List<InputField> fields = new ArrayList<>();
  private final HTMLInputElement exact;
  private final Element permalink;
  private @Nullable Working baseline;
  private @Nullable Working working;
  private Arithmetic baselineArithmetic = Arithmetic.BOOK;
  private final List<DiagramView> diagrams = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  LiveExample(
      Element element,
      Calculator calculator,
      Language language,
      List<LiveExample> above,
      Listener listener) {
    this.element = element;
    this.id = element.getAttribute("id");
    this.calculator = calculator;
    this.language = language;
    for (Input<?> input : calculator.inputs()) {
      InputField field =
          new InputField(
              Dom.one(element, "[data-input='" + input.name() + "']"), input, language, above);
      field.listen((control, moving) -> listener.edited(this, control, moving));
      fields.add(field);
    }
    Element root = HTMLDocument.current().getDocumentElement();
    for (Element figure : Dom.all(root, "figure[data-diagram='" + id + "']")) {
      diagrams.add(new DiagramView(figure, this, language));
    }
    permalink = Dom.one(element, "a.permalink");
    exact = (HTMLInputElement) Dom.one(element, "input.exact");
    Dom.on(exact, "change", target -> listener.edited(this, exact, false));
    for (Element button : Dom.all(element, "button.cite")) {
      Dom.on(button, "click", target -> offer(button));
    }
    Element reset = Dom.one(element, "button.reset");
    Dom.on(
        reset,
        "click",
        target -> {
          restoreBook(listener, reset);
          exact.setChecked(false);
          listener.edited(this, reset, false);
        });
  }

  private void offer(Element button) {
    Working now = working();
    Text refusal = now.refusal();
    Supplier<Drawing> diagram = now.diagram();
    String svg = "";
    try {
      svg = diagram == null ? "" : diagram.get().svg(language);
    } catch (Refusal nothingToDraw) {
      // The worksheet can be cited without its diagram.
    }
    CiteControl.offer(
        button,
        Cells.of(calculator, now, baseline(), arithmetic()),
        svg,
        refusal == null ? "" : refusal.in(language));
  }

  Arithmetic arithmetic() {
    return exact.isChecked() ? Arithmetic.EXACT : Arithmetic.BOOK;
  }

  /** An edit that reached this example from one above is undone there too. */
  private void restoreBook(Listener listener, Element control) {
    for (InputField field : fields) {
      field.type(null);
      LiveExample origin = field.origin();
      if (origin != null && field.value() != field.book()) {
        origin.restoreBook(listener, control);
        listener.edited(origin, control, false);
      }
    }
  }

  String id() {
    return id;
  }

  /** Takes this example's part of a permalink, and says whether it has any. */
  boolean restore(Query query) {
    for (InputField field : fields) {
      field.type(query.get(Edits.key(id, field.name())));
    }
    exact.setChecked(query.has(Edits.EXACT, id));
    linkTo(query.text());
    return hasOwnEdits();
  }

  void save(Query query) {
    for (InputField field : fields) {
      String edit = field.edit();
      if (edit != null) {
        query.add(Edits.key(id, field.name()), edit);
      }
    }
    if (exact.isChecked()) {
      query.add(Edits.EXACT, id);
    }
  }

  void linkTo(String query) {
    Dom.set(permalink, "href", (query.isEmpty() ? "?" : query) + "#" + id);
  }

  boolean hasOwnEdits() {
    boolean edited = exact.isChecked();
    for (InputField field : fields) {
      edited |= field.isTyped();
    }
    return edited;
  }

  boolean followsAny(List<LiveExample> changed) {
    for (InputField field : fields) {
      if (changed.contains(field.origin())) {
        return true;
      }
    }
    return false;
  }

  /** What a later example is to take for a figure of this one, given what the book has there. */
  double handOn(String figure, double book) {
    if (!leavesBook()) {
      return book;
    }
    Line now = working().find(figure);
    Line before = baseline().line(figure);
    if (now == null) {
      throw new Refusal(
          "此數取自前面的算例，而那裡算不出結果。", "This comes from an example above, which has no result.");
    }
    if (!Edits.differ(now.value(), before.value())) {
      return book;
    }
    return before.value() * book < 0 ? -now.value() : now.value();
  }

  /** The run that the page shows. */
  Working working() {
    if (working == null) {
      working = leavesBook() ? run() : baseline();
    }
    return working;
  }

  /** The run at the book's inputs, in the arithmetic chosen. */
  Working baseline() {
    if (baseline == null || baselineArithmetic != arithmetic()) {
      baselineArithmetic = arithmetic();
      baseline = Worksheet.run(calculator, baselineArithmetic, bookInputs());
    }
    return baseline;
  }

  private Values bookInputs() {
    Values values = Values.NONE;
    for (InputField field : fields) {
      values = values.with(field.name(), field.book());
    }
    return values;
  }

  /** Whether any input differs from the book's, by an edit here or in an example above. */
  boolean leavesBook() {
    for (InputField field : fields) {
      if (field.value() != field.book()) {
        return true;
      }
    }
    return false;
  }

  /** Drops what was worked out from the inputs, which is found again when it is wanted. */
  void forget() {
    working = null;
    fields.forEach(InputField::forget);
  }

  /**
   * Does the work of an edit that changes nothing, so that the reader's first ones need not wait
   * for the browser to compile its code.
   */
  void rehearse() {
    fields.forEach(InputField::rehearse);
    run();
    parts().forEach(Part::repaint);
  }

  private Working run() {
    Values inputs = Values.NONE;
    boolean unread = false;
    for (InputField field : fields) {
      inputs = inputs.with(field.name(), field.value());
      unread |= Double.isNaN(field.value());
    }
    Working run = Worksheet.run(calculator, arithmetic(), inputs);
    if (!unread) {
      return run;
    }
    List<Line> read = new ArrayList<>(run.lines());
    read.removeIf(line -> Double.isNaN(line.value()));
    return new Working(read, List.of(), UNREAD, null);
  }

  /** All that shows this example. It is looked for once, when first wanted. */
  List<Part> parts() {
    if (parts.isEmpty()) {
      Element root = HTMLDocument.current().getDocumentElement();
      parts.add(new ExampleFace(element, this, fields, language));
      addSteps(Dom.one(element, ".steps"));
      for (Element rule : Dom.all(root, "[data-steps-of='" + id + "']")) {
        addSteps(rule);
      }
      for (Element figure : Dom.all(root, "[data-figure^='" + id + ".']")) {
        parts.add(new ProseFigure(figure, this));
      }
      parts.addAll(diagrams);
    }
    return parts;
  }

  private void addSteps(Element table) {
    for (Element row : Dom.all(table, "[data-step]")) {
      parts.add(new StepRow(table, row, this, language));
    }
  }
}
