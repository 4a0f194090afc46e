package org.kaocheng.workbench.eclipses;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.calendar.ChineseDate;
import org.kaocheng.procedures.eclipse.AtHorizon;
import org.kaocheng.procedures.eclipse.Bearing;
import org.kaocheng.procedures.eclipse.Contacts;
import org.kaocheng.procedures.eclipse.Eclipse;
import org.kaocheng.procedures.eclipse.Kind;
import org.kaocheng.procedures.eclipse.Occasion;
import org.kaocheng.units.ClockTime;
import org.kaocheng.units.Language;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Precision;
import org.kaocheng.units.Text;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.units.notation.Form;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.workbench.Dates;
import org.kaocheng.workbench.Html;
import org.kaocheng.workbench.Report;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Working;

/** One eclipse: its picture, and its results beside the Bureau's. */
final class EclipseView {
  private static final Text COMPUTED = new Text("算得", "Computed");
  private static final Text RECORDED = new Text("欽天監", "Recorded");

  private final Occasion occasion;
  private final @Nullable Prediction prediction;
  private final Report report;
  private final Html html;
  private final Language language;
  private final String id;

  EclipseView(Occasion occasion, @Nullable Prediction prediction, Report report) {
    this.occasion = occasion;
    this.prediction = prediction;
    this.report = report;
    html = report.html();
    language = report.language();
    id = occasion.kind().code() + "-" + DateNames.iso(occasion.day().date());
  }

  /** The link to the almanac keeps the reader's system. */
  void writeSeen(Eclipse eclipse, String systemInLink) {
    Epoch epoch = occasion.lunation().epoch();
    html.open("section", "id", id, "class", "eclipse").open("h3").term(eclipse.title()).text(" ");
    html.open(
        "a", "href", "almanac.html?date=" + DateNames.iso(eclipse.day().date()) + systemInLink);
    Dates.heading(ChineseDate.of(eclipse.day(), year -> epoch), html);
    html.close("a").close("h3");
    report.scene(id, new DiscScene(eclipse));
    html.open("div", "class", prediction == null ? "figures" : "figures compared");
    if (prediction != null) {
      html.open("p", "class", "heads", "aria-hidden", "true")
          .element("span", COMPUTED)
          .element("span", RECORDED)
          .close("p");
    }
    writeResults(eclipse, new Parts(occasion.working()));
    Text withoutSunrise = eclipse.course().sky().withoutSunrise();
    if (withoutSunrise != null) {
      report.notice("no-sunrise", withoutSunrise);
    }
    if (prediction != null) {
      prediction.cite(epoch, html);
    }
    html.close("div").close("section");
  }

  private void writeResults(Eclipse eclipse, Parts parts) {
    Contacts contacts = eclipse.contacts();
    boolean lunar = eclipse.kind() == Kind.LUNAR;
    row(
        parts,
        "magnitude",
        new Text("食分", "Magnitude"),
        eclipse.magnitude().text().in(language),
        null,
        "magnitude");
    time(
        parts,
        eclipse,
        "first-contact",
        new Text("初虧", "First contact"),
        contacts.first(),
        "first");
    time(
        parts,
        eclipse,
        "second-contact",
        new Text("食既", "Totality begins"),
        contacts.second(),
        "second");
    time(
        parts,
        eclipse,
        "greatest",
        new Text("食甚", "Greatest eclipse"),
        contacts.greatest(),
        "greatest");
    time(
        parts,
        eclipse,
        "third-contact",
        new Text("生光", "Totality ends"),
        contacts.third(),
        "third");
    time(parts, eclipse, "last-contact", new Text("復圓", "Last contact"), contacts.last(), "last");
    for (AtHorizon crossing : eclipse.atHorizon()) {
      String side = crossing.rising() ? "rising" : "setting";
      boolean recorded = prediction != null && prediction.get("horizon").equals(side);
      row(
          parts,
          side + "-time",
          crossing.rising()
              ? new Text("帶食出地", "Rises eclipsed")
              : new Text("帶食入地", "Sets eclipsed"),
          Dates.clock(crossing.moment().time()),
          dayOf(crossing.moment()),
          recorded ? "horizon_time" : "");
      row(
          parts,
          side + "-magnitude",
          new Text("帶食分秒", "Magnitude then"),
          crossing.magnitude().text().in(language),
          null,
          recorded ? "horizon_magnitude" : "");
      bearing(parts, side + "-bearing", new Text("帶食方位", "Side covered then"), crossing.bearing());
    }
    bearing(
        parts, "first-bearing", new Text("初虧方位", "Point of first contact"), eclipse.firstBearing());
    bearing(
        parts, "last-bearing", new Text("復圓方位", "Point of last contact"), eclipse.lastBearing());
    coarse(parts, "duration", new Text("食限總時", "Duration"), "");
    coarse(parts, "lodge", new Text("黃道宿度", "Lodge"), "lodge");
    coarse(
        parts,
        "apparent-syzygy",
        lunar ? new Text("京師實望", "Full moon at Beijing") : new Text("京師實朔", "New moon at Beijing"),
        "");
    if (parts.line("by-trial-last-contact") != null) {
      row(
          parts,
          "by-trial-last-contact",
          new Text("以本法覆算", "Worked again by trial times"),
          "",
          null,
          "");
    }
    if (occasion.lunation().epoch() == Epoch.GUIMAO) {
      Text name = new Text("以初均表覆算", "Worked again by the table of first equations");
      row("by-table", name, "", null, "", occasion::byTable);
    }
  }

  private void time(
      Parts parts,
      Eclipse eclipse,
      String step,
      Text name,
      @Nullable Moment moment,
      String column) {
    if (moment == null) {
      return;
    }
    Text remark = dayOf(moment);
    if (!eclipse.isUp(moment)) {
      remark =
          remark == null
              ? new Text("在地平下", "below the horizon")
              : new Text(remark.zh() + "，在地平下", remark.en() + ", below the horizon");
    }
    row(parts, step, name, Dates.clock(moment.time()), remark, column);
  }

  private @Nullable Text dayOf(Moment moment) {
    int days = moment.day().daysSince(occasion.day());
    if (days == 0) {
      return null;
    }
    return days < 0 ? new Text("前一日", "the day before") : new Text("次日", "the next day");
  }

  private void bearing(Parts parts, String step, Text name, @Nullable Bearing bearing) {
    if (bearing != null) {
      row(parts, step, name, bearing.text().in(language), null, "");
    }
  }

  /** A figure of the worksheet, to the second of time or the minute of arc. */
  private void coarse(Parts parts, String step, Text name, String column) {
    Line line = Objects.requireNonNull(parts.line(step));
    Unit unit = line.scale().unit();
    String value =
        unit == Unit.CLOCK
            ? Dates.clock(new ClockTime(line.value()))
            : Notation.write(
                line.value(), new Precision(unit, unit == Unit.TIME ? 2 : 1), Form.PLAIN, language);
    Text lodge = line.scale().name();
    row(
        parts,
        step,
        name,
        lodge == null ? value : lodge.in(language) + new Text("", " ").in(language) + value,
        null,
        column);
  }

  private void row(
      Parts parts, String step, Text name, String value, @Nullable Text remark, String column) {
    row(step, name, value, remark, column, () -> parts.upTo(step));
  }

  private void row(
      String step,
      Text name,
      String value,
      @Nullable Text remark,
      String column,
      Supplier<Working> working) {
    report.result(
        id + "." + step,
        () -> {
          html.open("span", "class", "name").term(name);
          if (remark != null) {
            html.text(" ").element("small", remark);
          }
          html.close("span").text(" ").element("span", value, "class", "value");
          if (prediction != null) {
            writeRecorded(prediction, column);
          }
        },
        working);
  }

  private void writeRecorded(Prediction recorded, String column) {
    String figure = recorded.figure(column, language);
    html.text(" ").open("span", "class", "recorded");
    Text doubt = figure.isEmpty() ? null : recorded.doubt(column);
    if (!figure.isEmpty()) {
      html.element("span", RECORDED, "class", "announcement").text(" ");
      html.element(
          "span",
          figure + (doubt == null ? "" : " ?"),
          "class",
          doubt == null ? "figure" : "figure suspect");
    }
    html.close("span");
    if (doubt != null) {
      html.text(" ").element("span", doubt, "class", "flag");
    }
  }

  /** One line, which opens into the working that shows why nothing is seen. */
  void writeUnseen() {
    boolean lunar = occasion.kind() == Kind.LUNAR;
    Text day = DateNames.gregorian(occasion.day());
    Eclipse eclipse = occasion.eclipse();
    Text reason;
    if (lunar && eclipse != null) {
      Text size = eclipse.magnitude().text();
      reason =
          new Text(
              "月食" + size.zh() + "，全在地平下",
              "an eclipse of " + size.en() + ", all below the horizon");
    } else if (eclipse != null) {
      reason = new Text("太陽在地平下", "the Sun is below the horizon");
    } else {
      reason =
          lunar
              ? new Text("月不入地影", "the Moon misses the shadow")
              : new Text("從此地看，月不掩日", "from here the Moon misses the Sun");
    }
    report.result(
        id,
        () ->
            html.element(
                    "span",
                    new Text(
                        day.zh() + (lunar ? "望" : "朔"),
                        (lunar ? "Full moon, " : "New moon, ") + day.en()),
                    "class",
                    "name")
                .text(" ")
                .element("span", reason, "class", "value"),
        occasion::working);
    if (prediction != null) {
      String size = prediction.figure("magnitude", language);
      html.element(
          "p",
          new Text(
              "欽天監預報了這次食，食分" + size + "。",
              "The Bureau did predict this eclipse, with a magnitude of " + size + "."),
          "class",
          "record");
      prediction.cite(occasion.lunation().epoch(), html);
    }
  }
}
