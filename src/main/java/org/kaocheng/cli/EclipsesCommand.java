package org.kaocheng.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.canon.Province;
import org.kaocheng.canon.Station;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.eclipse.AtHorizon;
import org.kaocheng.procedures.eclipse.Contacts;
import org.kaocheng.procedures.eclipse.Eclipse;
import org.kaocheng.procedures.eclipse.Kind;
import org.kaocheng.procedures.eclipse.Occasion;
import org.kaocheng.site.Columns;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.Coordinates;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.workbench.Dates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the eclipses of some Gregorian years, as one place sees them. */
@Command(name = "eclipses", description = "Computes the lunar and solar eclipses of a year.")
public final class EclipsesCommand extends YearsCommand {
  private static final List<String> COLUMNS =
      List.of("kind", "date", "magnitude", "first_contact", "greatest", "last_contact");
  private static final List<String> DETAILS =
      List.of(
          "second_contact",
          "third_contact",
          "rising",
          "rising_magnitude",
          "setting",
          "setting_magnitude",
          "visible");

  @Option(
      names = "--place",
      paramLabel = "NAME",
      description = "One of the canon's places, such as guangdong. By default beijing.")
  private String place = "beijing";

  @Option(
      names = "--latitude",
      paramLabel = "ANGLE",
      description = "In place of that place's; north is positive.")
  private @Nullable String latitude;

  @Option(
      names = "--longitude",
      paramLabel = "ANGLE",
      description = "In place of that place's; east of Greenwich is positive.")
  private @Nullable String longitude;

  @Option(
      names = "--all",
      description = "Include lunar eclipses that are wholly below the horizon.")
  private boolean all;

  @Option(
      names = "--details",
      description = "Add columns for totality, rising and setting to the TSV.")
  private boolean details;

  private Station station = Station.BEIJING;

  @Override
  public Integer call() {
    Province province = Province.of(place.toLowerCase(Locale.ROOT));
    if (province == null) {
      throw badUsage(
          "--place takes one of "
              + Province.ALL.stream().map(Province::code).collect(Collectors.joining(", "))
              + ", not '"
              + place
              + "'");
    }
    station =
        latitude == null
            ? province.station()
            : province.station().atLatitude(Coordinates.latitude(latitude));
    if (longitude != null) {
      station = Station.at(station.latitude(), Coordinates.longitude(longitude));
    }
    return super.call();
  }

  private List<Eclipse> eclipses(Epoch epoch, int year) {
    return Occasion.inYear(epoch, year, station).stream()
        .flatMap(
            occasion ->
                Stream.ofNullable(
                    all && occasion.kind() == Kind.LUNAR ? occasion.eclipse() : occasion.visible()))
        .toList();
  }

  @Override
  List<String> columns() {
    return details ? Stream.concat(COLUMNS.stream(), DETAILS.stream()).toList() : COLUMNS;
  }

  @Override
  List<List<String>> rows(Epoch epoch, int year) {
    return eclipses(epoch, year).stream()
        .map(eclipse -> cells(eclipse).subList(0, columns().size()))
        .toList();
  }

  private static List<String> cells(Eclipse eclipse) {
    Contacts contacts = eclipse.contacts();
    List<String> cells =
        new ArrayList<>(
            List.of(
                eclipse.kind().code(),
                DateNames.iso(eclipse.day().date()),
                eclipse.magnitude().compact(),
                clock(contacts.first()),
                clock(contacts.greatest()),
                clock(contacts.last()),
                clock(contacts.second()),
                clock(contacts.third())));
    for (boolean rising : List.of(true, false)) {
      Optional<AtHorizon> crossing =
          eclipse.atHorizon().stream().filter(each -> each.rising() == rising).findFirst();
      cells.add(crossing.map(each -> clock(each.moment())).orElse(""));
      cells.add(crossing.map(each -> each.magnitude().compact()).orElse(""));
    }
    cells.add(eclipse.isVisible() ? "1" : "0");
    return cells;
  }

  @Override
  String heading(int year) {
    String where =
        Province.ALL.stream()
            .filter(province -> province.station().isAt(station))
            .map(province -> province.name().en())
            .findFirst()
            .orElseGet(() -> Coordinates.write(station.latitude(), station.longitude()).en());
    return "The eclipses of " + year + " at " + where + ", in local apparent time";
  }

  @Override
  List<String> table(Epoch epoch, int year) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Date", "Eclipse", "Magnitude", "First", "Greatest", "Last", ""));
    for (Eclipse eclipse : eclipses(epoch, year)) {
      Contacts contacts = eclipse.contacts();
      rows.add(
          List.of(
              DateNames.iso(eclipse.day().date()),
              eclipse.title().en().replace(" eclipse", ""),
              eclipse.magnitude().compact(),
              dated(contacts.first(), eclipse),
              clock(contacts.greatest()),
              dated(contacts.last(), eclipse),
              remarks(eclipse)));
    }
    return rows.size() == 1 ? List.of("None is seen.") : Columns.aligned(rows);
  }

  private static String remarks(Eclipse eclipse) {
    List<String> remarks = new ArrayList<>();
    Contacts contacts = eclipse.contacts();
    if (contacts.second() != null) {
      remarks.add("total " + clock(contacts.second()) + "–" + clock(contacts.third()));
    }
    for (AtHorizon crossing : eclipse.atHorizon()) {
      remarks.add(
          (crossing.rising() ? "rises " : "sets ")
              + dated(crossing.moment(), eclipse)
              + " at "
              + crossing.magnitude().compact());
    }
    if (!eclipse.isVisible()) {
      remarks.add("below the horizon");
    }
    Text withoutSunrise = eclipse.course().sky().withoutSunrise();
    if (withoutSunrise != null) {
      remarks.add(withoutSunrise.en());
    }
    return String.join("; ", remarks);
  }

  /** Marks a time that falls on the day before or after the greatest eclipse. */
  private static String dated(Moment moment, Eclipse eclipse) {
    int days = moment.day().daysSince(eclipse.day());
    return clock(moment) + (days == 0 ? "" : String.format(Locale.ROOT, " (%+dd)", days));
  }

  private static String clock(@Nullable Moment moment) {
    return moment == null ? "" : Dates.clock(moment.time());
  }
}
