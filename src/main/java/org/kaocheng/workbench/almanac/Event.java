package org.kaocheng.workbench.almanac;

import java.util.function.Consumer;
import org.kaocheng.procedures.calendar.Midnight;
import org.kaocheng.procedures.calendar.Phase;
import org.kaocheng.procedures.calendar.SolarTerm;
import org.kaocheng.units.Language;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.workbench.Dates;
import org.kaocheng.workbench.Html;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Steps;
import org.kaocheng.worksheet.Worksheet;

/**
 * A term or a quarter of the Moon.
 *
 * @param id unique within a month
 * @param kind its class on the page
 * @param rules how it was found
 */
record Event(String id, String kind, Text name, Moment moment, Consumer<Worksheet> rules) {
  static Event of(SolarTerm term) {
    return new Event(
        "term-" + term.number(),
        term.isPrincipal() ? "solar-term principal" : "solar-term",
        term.name(),
        term.moment(),
        sheet -> SolarTerm.work(sheet, term.epoch(), term.year(), term.number()));
  }

  static Event of(Phase phase) {
    return new Event(
        "quarter-" + phase.quarter(),
        "quarter",
        phase.name(),
        phase.moment(),
        sheet -> Phase.work(sheet, phase.epoch(), phase.moment().day(), phase.quarter()));
  }

  /** One line, which opens into the worksheet. */
  void write(String idPrefix, Text day, Report report) {
    report.result(idPrefix + id, () -> summarise(day, report.html()), () -> Steps.of(rules));
  }

  private void summarise(Text day, Html html) {
    // Only the name can hold anything to escape.
    html.markup("<span class=\"day\">").markup(day.in(html.language()));
    html.markup("</span> <span class=\"").markup(kind).markup("\">").term(name);
    html.markup("</span> <span class=\"value\">");
    if (html.language() == Language.ZH) {
      html.element("small", Dates.inDoubleHours(moment.time())).markup(" ");
    }
    html.markup("<time>").markup(Dates.clock(moment.time())).markup("</time></span>");
    if (Midnight.isNear(moment)) {
      Text other = DateNames.dayAndMonth(Midnight.otherDay(moment).date());
      html.text(" ")
          .element(
              "span",
              new Text(
                  "離子正不到" + Midnight.MARGIN_MINUTES + "分鐘：頒行的曆書可能記在" + other.zh() + "。",
                  "Within "
                      + Midnight.MARGIN_MINUTES
                      + " minutes of midnight: the issued calendar may have "
                      + other.en()
                      + "."),
              "class",
              "flag");
    }
  }
}
