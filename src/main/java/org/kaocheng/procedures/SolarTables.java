package org.kaocheng.procedures;

import static org.kaocheng.procedures.Measures.ARC;
import static org.kaocheng.procedures.TableReading.EQUATION;
import static org.kaocheng.procedures.TableReading.PLACE;
import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Worksheet.SILENT;

import java.util.function.DoubleUnaryOperator;
import org.kaocheng.canon.SolarEpicycles;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/**
 * 用表推日躔法 (下編 1.11a–12a, 14b), with the tables read as their prefaces direct (表 1). Kanripo does not
 * transcribe their bodies, so each entry is computed and rounded to its last place.
 */
public final class SolarTables {
  private static final Epoch EPOCH = Epoch.JIAZI;
  private static final String ROOTS = "xia-01:11a";
  private static final String DAYS = "xia-01:11b";
  private static final String EQUATIONS = "xia-01:12a";

  /** The table of equations has a row for every ten minutes (表 1.21a). */
  private static final int ROWS_A_DEGREE = 6;

  private SolarTables() {}

  /** The sun at the midnight that begins a day. */
  public static Sun work(Worksheet sheet, Day day) {
    SystemConstants constants = EPOCH.constants();
    SolarYear year = SolarYear.forSun(SILENT, EPOCH, SolarYear.containing(EPOCH, day));
    Angle root =
        entry(
            sheet,
            "year-root",
            new Text("年根", "Year root"),
            ROOTS,
            Form.PLAIN,
            Sun.yearRoot(SILENT, year));
    // The table adds the motion of 365 or 366 days a year (表 1.3a), not the yearly rate.
    Angle perigeeRoot =
        entry(
            sheet,
            "perigee-root",
            new Text("本年最卑行", "Perigee for the year"),
            ROOTS,
            Form.PLAIN,
            constants.perigee().after(year.wholeDays()));
    sheet
        .step("first-day", "紀日", "Cyclical name of the first day")
        .at(ROOTS)
        .by("查表", "from the table")
        .is(Measure.CYCLE_DAY, year.firstDay().cycleDay());
    Lodges.governing(
        sheet,
        Math.floorMod((int) constants.mansion() + 1 + year.wholeDays(), Lodges.COUNT),
        ROOTS);

    double days = year.daysTo(sheet, Moment.midnight(day), DAYS);
    Angle motion =
        entry(
            sheet,
            "motion-in-days",
            new Text("日數", "Motion in those days"),
            DAYS,
            Form.SIGNS,
            constants.sunIn(days));
    Angle advance =
        entry(
            sheet,
            "perigee-in-days",
            new Text("日數最卑行", "Motion of the perigee in the days"),
            DAYS,
            Form.PLAIN,
            constants.perigee().in(days));
    Angle mean =
        sheet
            .step("mean", "平行", "Mean longitude")
            .at(DAYS)
            .by("L = 年根 + 日數", "L = year root + motion")
            .is(PLACE, root.plus(motion).normalized());
    Angle perigee =
        sheet
            .step("perigee", "最卑平行", "Longitude of the perigee")
            .at(DAYS)
            .by("ϖ = 本年最卑行 + 日數最卑行", "ϖ = perigee for the year + its motion")
            .is(PLACE, perigeeRoot.plus(advance).normalized());
    Angle anomaly =
        sheet
            .step("anomaly", "引數", "Anomaly")
            .at(EQUATIONS)
            .by("M = L − ϖ")
            .is(PLACE, mean.minus(perigee).normalized());
    Angle equation = equation(sheet, anomaly);
    Angle longitude =
        sheet
            .result("longitude", "實行", "True longitude")
            .at(EQUATIONS)
            .by("S = L + q")
            .is(PLACE, mean.plus(equation).normalized());
    return new Sun(EPOCH, Moment.midnight(day), mean, perigee, anomaly, equation, longitude);
  }

  /** 均數時差表, with a row for every degree of the anomaly (表 1.43a). */
  public static TimeSpan timeFromEquation(Angle anomaly) {
    return timeBetweenRows(
        anomaly,
        row -> TimeEquation.fromEquation(SolarEpicycles.JIAZI.equation(new Angle(row))).hours());
  }

  /** 升度時差表, with a row for every degree of the longitude (表 1.41a). */
  public static TimeSpan timeFromAscension(Angle longitude) {
    return timeBetweenRows(
        longitude, row -> TimeEquation.fromAscension(EPOCH, new Angle(row)).hours());
  }

  /** An entry, which goes to 微, and then the same to the nearest second. */
  private static Angle entry(
      Worksheet sheet, String name, Text term, String folio, Form form, Angle value) {
    Angle entry =
        sheet
            .step(name + "-entry", term.zh() + "（表中之數）", term.en() + ", as tabulated")
            .at(folio)
            .by("查表", "from the table")
            .is(ARC.written(form), value);
    return sheet
        .step(name, term.zh(), term.en())
        .at(folio)
        .by("三十微進一秒", "to the nearest second")
        .is(ARC_SECONDS.written(form), entry);
  }

  private static Angle equation(Worksheet sheet, Angle anomaly) {
    Angle argument =
        sheet
            .step("argument", "引數宮度分", "Anomaly, to the minute")
            .at(EQUATIONS)
            .by("M′")
            .is(Measure.ARC_MINUTES.written(Form.SIGNS), anomaly);
    double row = Rounding.CUT.count(argument.degrees(), ROWS_A_DEGREE);
    Angle before =
        sheet
            .step("entry-before", "本行之均數", "Equation in the row before")
            .at(EQUATIONS)
            .by("q₀，每十分一行", "q₀; the rows are 10′ apart")
            .is(EQUATION, equationInRow(row));
    Angle after =
        sheet
            .step("entry-after", "次行之均數", "Equation in the row after")
            .at(EQUATIONS)
            .by("q₁")
            .is(EQUATION, equationInRow(row + 1));
    Angle between =
        before.plus(after.minus(before).times(argument.degrees() * ROWS_A_DEGREE - row));
    return sheet
        .step("equation", "均數", "Equation")
        .at(EQUATIONS)
        .by("q = q₀ + (q₁ − q₀) × 零分 ÷ 10′", "q = q₀ + (q₁ − q₀) × the odd minutes ÷ 10′")
        .lookedUp(EQUATION, between, SolarEpicycles.JIAZI.equation(anomaly));
  }

  private static Angle equationInRow(double row) {
    return SolarEpicycles.JIAZI.equation(new Angle(row / ROWS_A_DEGREE));
  }

  private static TimeSpan timeBetweenRows(Angle argument, DoubleUnaryOperator hoursInRow) {
    double row = Math.floor(argument.degrees());
    double before = Rounding.NEAREST.apply(hoursInRow.applyAsDouble(row), 3600);
    double after = Rounding.NEAREST.apply(hoursInRow.applyAsDouble(row + 1), 3600);
    return new TimeSpan(before + (after - before) * (argument.degrees() - row));
  }
}
