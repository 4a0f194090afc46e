package org.kaocheng.browser;

import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Line;
import org.teavm.jso.dom.xml.Element;

/** A step in a worksheet, or beside one of its rules. */
final class StepRow extends Part {
  private final String step;
  private final Readout value;
  private final Readout formula;
  private final LiveExample example;
  private final Language language;

  StepRow(Element table, Element row, LiveExample example, Language language) {
    super(row, table);
    this.example = example;
    this.language = language;
    step = Dom.data(row, "step");
    value = new Readout(row, ".value");
    formula = new Readout(row, ".formula");
  }

  @Override
  void repaint() {
    Arithmetic arithmetic = example.arithmetic();
    Line line = example.working().find(step);
    Line before = example.baseline().find(step);
    String text = line == null ? "—" : line.text(arithmetic, language);
    value.say(text);
    Dom.mark(place, "changed", before == null || !text.equals(before.text(arithmetic, language)));
    if (line != null) {
      formula.say(line.formula().in(language));
    }
  }
}
