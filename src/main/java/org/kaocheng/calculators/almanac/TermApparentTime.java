package org.kaocheng.calculators.almanac;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;
import static org.kaocheng.worksheet.Worksheet.SILENT;

import java.util.List;
import org.kaocheng.calculators.daytime.TimeDiagrams;
import org.kaocheng.calculators.daytime.TimeTables;
import org.kaocheng.canon.Ecliptic;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.SolarEpicycles;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Measures;
import org.kaocheng.procedures.SolarTables;
import org.kaocheng.procedures.Sun;
import org.kaocheng.procedures.TableReading;
import org.kaocheng.procedures.TimeEquation;
import org.kaocheng.procedures.calendar.SolarTerm;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Cycles;
import org.kaocheng.units.Moment;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** 推節氣用時法 (下編 1.14a–b), with every term of its proportion, or else by the two tables. */
record TermApparentTime(String id, boolean byTables) implements Calculator {
  static final TermApparentTime BY_RULE = new TermApparentTime("term-apparent-time", false);
  static final TermApparentTime BY_TABLES = new TermApparentTime("term-apparent-by-tables", true);

  private static final Epoch EPOCH = Epoch.JIAZI;
  private static final String RECTO = "xia-01:14a";
  private static final String VERSO = "xia-01:14b";

  @Override
  public List<Input<?>> inputs() {
    return List.of(Givens.YEAR, Givens.TERM);
  }

  @Override
  public void work(Worksheet sheet) {
    int number = Givens.whole(sheet, Givens.TERM);
    Angle longitude = SolarTerm.longitude(sheet, number);
    Moment mean = SolarTerm.meanTime(SILENT, EPOCH, sheet.get(Givens.YEAR), number);
    sheet
        .step("day", "交節氣本日", "Day on which the term is reached")
        .at("xia-01:13b")
        .is(Measure.DATE, mean.day());
    sheet
        .step("mean-time", "節氣時刻", "Mean time of the term")
        .at(RECTO)
        .by("t")
        .is(Measures.CLOCK, mean.time());
    Sun sun = Sun.on(EPOCH, mean.day());
    TimeSpan total = byTables ? fromTables(sheet, sun, longitude) : fromRule(sheet, sun, longitude);
    SolarTerm.apparentTime(sheet, mean.plus(total));
    sheet.draw(
        () ->
            TimeDiagrams.graph(
                new TimeTables(SolarEpicycles.JIAZI, sun.perigee(), Ecliptic.JIAZI),
                sun.mean(),
                total));
  }

  private static TimeSpan fromRule(Worksheet sheet, Sun sun, Angle longitude) {
    Angle equation =
        sheet
            .step("equation", "本日均數", "Equation on that day")
            .at("xia-01:9b")
            .by("q")
            .is(Measures.EQUATION, sun.equation());
    TimeSpan first = TimeEquation.first(sheet, RECTO, equation);
    double radius =
        sheet
            .constant("radius", "半徑（一率）", "Radius (first term)")
            .at(RECTO)
            .by("R")
            .is(WHOLE, EightLines.RADIUS);
    Angle obliquity =
        sheet
            .constant("obliquity", "黃赤大距", "Obliquity")
            .at(RECTO)
            .by("ε")
            .is(ARC_SECONDS, Ecliptic.JIAZI.obliquity());
    double cosine =
        sheet
            .step("cosine", "黃赤大距之餘弦（二率）", "Its cosine (second term)")
            .at(RECTO)
            .by("Cos ε")
            .is(WHOLE, EightLines.cosine(obliquity));
    // Positive after an equinox, and negative after a solstice, when the next equinox is the
    // nearer.
    Angle fromEquinox = new Angle(Cycles.mod(longitude.degrees(), 180) - 90);
    Angle arc =
        sheet
            .step("ecliptic-arc", "本節氣黃道度", "Arc of the ecliptic")
            .at(VERSO)
            .by("l，距較近的分點", "l, from the nearer equinox")
            .is(Measure.DEGREES, fromEquinox.abs());
    // A solstice has no tangent; there both arcs are quadrants, as their cotangents show.
    boolean solstice = arc.equals(Angle.QUADRANT);
    String line = solstice ? "Cot " : "Tan ";
    if (solstice) {
      sheet.inCase(
          "二至的正切無窮大，表中改列餘切；這時黃道度與赤道度都是90度。",
          "At a solstice the tangents are infinite, so cotangents are listed instead; both arcs are 90°.");
    }
    double ofEcliptic =
        sheet
            .step("ecliptic-tangent", "黃道度之正切（三率）", "Its tangent (third term)")
            .at(VERSO)
            .by(line + "l")
            .is(WHOLE, solstice ? 0 : EightLines.tangent(arc));
    double ofEquator =
        sheet
            .step("equator-tangent", "赤道之正切（四率）", "Tangent on the equator (fourth term)")
            .at(VERSO)
            .by(solstice ? "Cot a" : "Tan a = Cos ε × Tan l ÷ R")
            .is(WHOLE, EightLines.fourth(radius, cosine, ofEcliptic));
    Angle ascension =
        sheet
            .step("equator-arc", "赤道度", "Arc of the equator")
            .at(VERSO)
            .by("a")
            .is(ARC_SECONDS, solstice ? arc : EightLines.arcOfTangent(ofEquator));
    TimeSpan gap = arc.minus(ascension).inTime();
    TimeSpan second =
        sheet
            .step("time-from-ascension", "升度時差", "Time difference from the ascension")
            .at(VERSO)
            .by("l − a，每度四分", "l − a, at four minutes to the degree")
            .is(Measures.TIME_EQUATION, fromEquinox.isNegative() ? gap.negated() : gap);
    return sum(sheet, Measures.TIME_EQUATION, first.plus(second));
  }

  private static TimeSpan fromTables(Worksheet sheet, Sun sun, Angle longitude) {
    Angle anomaly =
        sheet
            .step("anomaly", "本日引數", "Anomaly on that day")
            .at("xia-01:9b")
            .by("M")
            .is(Measure.ARC_MINUTES.written(Form.SIGNS), sun.anomaly());
    TimeSpan first =
        sheet
            .step("time-from-equation", "均數時差", "Time difference from the equation")
            .at(VERSO)
            .by("以引數查表", "from its table, at M")
            .lookedUp(
                TableReading.TIME,
                SolarTables.timeFromEquation(anomaly),
                TimeEquation.fromEquation(sun.equation()));
    TimeSpan second =
        sheet
            .step("time-from-ascension", "升度時差", "Time difference from the ascension")
            .at(VERSO)
            .by("以節氣宮度查表", "from its table, at λ")
            .lookedUp(
                TableReading.TIME,
                SolarTables.timeFromAscension(longitude),
                TimeEquation.fromAscension(EPOCH, longitude));
    return sum(sheet, TableReading.TIME, first.plus(second));
  }

  private static TimeSpan sum(Worksheet sheet, Measure<TimeSpan> measure, TimeSpan both) {
    return sheet
        .step("equation-of-time", "時差總", "Equation of time")
        .at(VERSO)
        .by("E，兩時差之和", "E, the sum of the two")
        .is(measure, both);
  }
}
