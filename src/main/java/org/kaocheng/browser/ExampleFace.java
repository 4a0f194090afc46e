package org.kaocheng.browser;

import java.util.List;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Working;
import org.teavm.jso.dom.xml.Element;

/** An example's fields, and what it says about the values in them. */
final class ExampleFace extends Part {
  private static final Text LEAVES_CASE =
      new Text("已不是原文所說的情形。", "This is no longer the case that the text describes. ");

  private final LiveExample example;
  private final List<InputField> fields;
  private final Language language;
  private final Readout refusalLine;
  private final Readout departuresLine;

  ExampleFace(Element place, LiveExample example, List<InputField> fields, Language language) {
    super(place, place);
    this.example = example;
    this.fields = fields;
    this.language = language;
    refusalLine = new Readout(place, ".refusal");
    departuresLine = new Readout(place, ".departures");
  }

  @Override
  void repaint() {
    Working working = example.working();
    fields.forEach(InputField::show);
    Dom.mark(place, "edited", example.leavesBook());
    Dom.mark(place, "unrounded", example.arithmetic() == Arithmetic.EXACT);
    Text refusal = working.refusal();
    refusalLine.say(refusal == null ? "" : refusal.in(language));
    departuresLine.say(refusal == null ? departures(working) : "");
  }

  private String departures(Working working) {
    StringBuilder text = new StringBuilder();
    for (Text departure : working.departuresFrom(example.baseline())) {
      text.append(
          text.length() == 0 ? LEAVES_CASE.in(language) : language == Language.EN ? " " : "");
      text.append(departure.in(language));
    }
    return text.toString();
  }
}
