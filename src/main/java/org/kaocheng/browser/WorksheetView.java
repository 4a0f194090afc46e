package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Working;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** Writes a run into a worksheet's rows and messages, and into the rows beside its rules. */
final class WorksheetView {
  private static final Text LEAVES_CASE =
      new Text("已不是原文所說的情形。", "This is no longer the case that the text describes. ");

  private record Row(String step, Element row, Element value, Element formula) {}

  private final Language language;
  private final Element refusalLine;
  private final Element departuresLine;
  private final List<Row> rows = new ArrayList<>();

  WorksheetView(Element element, Language language) {
    this.language = language;
    refusalLine = Dom.one(element, ".refusal");
    departuresLine = Dom.one(element, ".departures");
    findRows(element);
    Element root = HTMLDocument.current().getDocumentElement();
    for (Element rule : Dom.all(root, "[data-steps-of='" + element.getAttribute("id") + "']")) {
      findRows(rule);
    }
  }

  private void findRows(Element within) {
    for (Element row : Dom.all(within, "[data-step]")) {
      rows.add(
          new Row(Dom.data(row, "step"), row, Dom.one(row, ".value"), Dom.one(row, ".formula")));
    }
  }

  /** The baseline is the same example at the book's inputs. */
  void show(Working working, Working baseline, Arithmetic arithmetic) {
    for (Row row : rows) {
      Line line = working.find(row.step());
      String text = line == null ? "—" : line.text(arithmetic, language);
      Line before = baseline.find(row.step());
      Dom.say(row.value(), text);
      Dom.mark(
          row.row(), "changed", before == null || !text.equals(before.text(arithmetic, language)));
      if (line != null) {
        Dom.say(row.formula(), line.formula().in(language));
      }
    }
    Text refusal = working.refusal();
    Dom.say(refusalLine, refusal == null ? "" : refusal.in(language));
    StringBuilder departures = new StringBuilder();
    for (Text departure : refusal == null ? working.departuresFrom(baseline) : List.<Text>of()) {
      departures.append(
          departures.length() == 0 ? LEAVES_CASE.in(language) : language == Language.EN ? " " : "");
      departures.append(departure.in(language));
    }
    Dom.say(departuresLine, departures.toString());
  }
}
