package org.kaocheng.workbench.almanac;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kaocheng.procedures.calendar.Midnight;
import org.kaocheng.procedures.calendar.Month;
import org.kaocheng.procedures.calendar.SolarTerm;
import org.kaocheng.units.Day;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.workbench.Html;
import org.kaocheng.workbench.Report;

/** One month: its days in rows of ten (旬), and its events in order. */
final class MonthView {
  /** The link is left out of the tab order: a year has 354 of them, and the field does as much. */
  private static final String LINK = "<a tabindex=\"-1\" href=\"sky.html?date=";

  private static final String[] MARK = {"<span class=\"", "\">", "</span>"};

  private final Month month;
  private final Report report;
  private final Html html;
  private final List<Event> events = new ArrayList<>();

  /** The first event that no day has shown yet. */
  private int nextEvent;

  /** A day's link as far as its Gregorian month, which changes only once. */
  private String linkToMonth = "";

  /** Takes from the terms those that fall in the month. */
  MonthView(Month month, List<SolarTerm> terms, Report report) {
    this.month = month;
    this.report = report;
    this.html = report.html();
    month.phases().forEach(phase -> events.add(Event.of(phase)));
    for (SolarTerm term : terms) {
      if (month.contains(term.moment().day())) {
        events.add(Event.of(term));
      }
    }
    events.sort((one, other) -> Double.compare(one.moment().since(other.moment()).hours(), 0));
  }

  static String id(Month month) {
    return (month.leap() ? "leap-month-" : "month-") + month.number();
  }

  void write(@Nullable Day marked, String system) {
    String classes = month.leap() ? "month leap" : "month";
    html.open("section", "class", classes, "id", id(month), "data-may-wait", "true");
    writeHeading();
    html.open("ol", "class", "days");
    for (int number = 1; number <= month.length(); number++) {
      writeDay(number, marked, system);
    }
    html.close("ol").open("div", "class", "events");
    String idPrefix = id(month) + ".";
    for (Event event : events) {
      event.write(idPrefix, dayName(event.moment().day().daysSince(month.firstDay()) + 1), report);
    }
    html.close("div").close("section");
  }

  private void writeHeading() {
    boolean full = month.length() == 30;
    Text name =
        new Text(
            DateNames.month(month.number(), month.leap()).zh() + (full ? "大" : "小"),
            (month.leap() ? "Leap month " : "Month ") + month.number());
    Text from = DateNames.gregorian(month.firstDay());
    html.open("h3").term(name).text(" ");
    html.element(
        "small",
        new Text(
            from.zh() + "起，" + month.length() + "天", month.length() + " days from " + from.en()));
    html.close("h3");
  }

  private static Text dayName(int number) {
    return new Text(DateNames.day(number), DateNames.figures(number));
  }

  private void writeDay(int number, @Nullable Day marked, String system) {
    Day day = month.firstDay().plusDays(number - 1);
    Day.Gregorian date = day.date();
    html.markup(day.equals(marked) ? "<li aria-current=\"date\">" : "<li>");
    if (number == 1 || date.day() == 1) {
      linkToMonth = LINK + date.year() + "-" + DateNames.twoFigures(date.month()) + "-";
    }
    Language language = html.language();
    // The names come from our own tables, and hold nothing to escape.
    html.markup(linkToMonth).markup(DateNames.twoFigures(date.day())).text(system);
    html.markup("\"><b>")
        .markup(language == Language.ZH ? DateNames.day(number) : DateNames.figures(number));
    html.markup("</b><i>").markup(DateNames.cycle(day).in(language));
    html.markup("</i><small>").markup(DateNames.dayAndMonth(date).in(language)).markup("</small>");
    while (nextEvent < events.size() && events.get(nextEvent).moment().day().daysSince(day) <= 0) {
      Event event = events.get(nextEvent++);
      if (event.moment().day().equals(day)) {
        html.template(
            MARK,
            Midnight.isNear(event.moment()) ? event.kind() + " doubtful" : event.kind(),
            event.name().in(language));
      }
    }
    html.markup("</a></li>");
  }
}
