package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Line;
import org.teavm.jso.dom.xml.Element;

/** The rows of a worksheet, or those that stand beside one of its rules. */
final class StepRows implements Repaints.Part {
  private record Row(String step, Element row, Element value, Element formula) {}

  private final Element place;
  private final LiveExample example;
  private final Language language;
  private final List<Row> rows = new ArrayList<>();

  StepRows(Element place, LiveExample example, Language language) {
    this.place = place;
    this.example = example;
    this.language = language;
    for (Element row : Dom.all(place, "[data-step]")) {
      rows.add(
          new Row(Dom.data(row, "step"), row, Dom.one(row, ".value"), Dom.one(row, ".formula")));
    }
  }

  @Override
  public Element place() {
    return place;
  }

  @Override
  public void repaint() {
    Arithmetic arithmetic = example.arithmetic();
    for (Row row : rows) {
      Line line = example.working().find(row.step());
      Line before = example.baseline().find(row.step());
      String text = line == null ? "—" : line.text(arithmetic, language);
      Dom.say(row.value(), text);
      Dom.mark(
          row.row(), "changed", before == null || !text.equals(before.text(arithmetic, language)));
      if (line != null) {
        Dom.say(row.formula(), line.formula().in(language));
      }
    }
  }
}
