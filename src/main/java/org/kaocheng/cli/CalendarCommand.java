package org.kaocheng.cli;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.calendar.Almanac;
import org.kaocheng.procedures.calendar.Midnight;
import org.kaocheng.procedures.calendar.Month;
import org.kaocheng.site.Columns;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.workbench.Dates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the months or the terms of some years. */
@Command(name = "calendar", description = "Computes the months of a year, or its 24 terms.")
public final class CalendarCommand extends YearsCommand {
  @Option(names = "--terms", description = "List the terms of the Gregorian year instead.")
  private boolean terms;

  @Override
  List<String> columns() {
    return terms
        ? List.of("year", "term", "date")
        : List.of("year", "month", "leap", "first_day", "ganzhi");
  }

  @Override
  List<List<String>> rows(Epoch epoch, int year) {
    String label = Integer.toString(year);
    if (terms) {
      return Almanac.terms(epoch, year).stream()
          .map(term -> List.of(label, term.name().zh(), iso(term.moment().day())))
          .toList();
    }
    return Almanac.of(epoch, year).months().stream()
        .map(
            month ->
                List.of(
                    label,
                    Integer.toString(month.number()),
                    month.leap() ? "1" : "0",
                    iso(month.firstDay()),
                    DateNames.cycle(month.firstDay()).zh()))
        .toList();
  }

  @Override
  String heading(int year) {
    Text name = DateNames.year(year);
    return terms
        ? "The terms of " + year
        : year + " (" + name.en() + ", " + name.zh() + DateNames.cycleOfYear(year).zh() + ")";
  }

  @Override
  List<String> table(Epoch epoch, int year) {
    List<List<String>> rows = new ArrayList<>();
    if (terms) {
      rows.add(List.of("Term", "", "Date", "Cycle", "Apparent time", ""));
      Almanac.terms(epoch, year)
          .forEach(
              term -> rows.add(row(List.of(term.name().zh(), term.name().en()), term.moment())));
    } else {
      rows.add(List.of("Month", "", "Days", "First day", "Cycle", "New moon (apparent time)", ""));
      for (Month month : Almanac.of(epoch, year).months()) {
        rows.add(
            row(
                List.of(
                    (month.leap() ? "leap " : "") + month.number(),
                    DateNames.month(month.number(), month.leap()).zh(),
                    Integer.toString(month.length())),
                month.newMoon().moment()));
      }
    }
    return Columns.aligned(rows);
  }

  private static List<String> row(List<String> names, Moment moment) {
    Text cycle = DateNames.cycle(moment.day());
    List<String> row = new ArrayList<>(names);
    row.add(iso(moment.day()));
    row.add(cycle.zh() + " " + cycle.en());
    row.add(Dates.clock(moment.time()));
    row.add(
        Midnight.isNear(moment)
            ? "near midnight: may be issued as " + iso(Midnight.otherDay(moment))
            : "");
    return row;
  }

  private static String iso(Day day) {
    return DateNames.iso(day.date());
  }
}
