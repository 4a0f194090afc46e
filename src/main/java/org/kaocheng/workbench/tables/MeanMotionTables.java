package org.kaocheng.workbench.tables;

import java.util.List;
import java.util.function.DoubleFunction;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Measures;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;

/** 周歲平行表 and 周日平行表, which both systems lay out alike and list after the year roots. */
final class MeanMotionTables {

  private static final Figures PLACE = Figures.of(Measures.PLACE);
  private static final Figures ARC = Figures.of(Measures.ARC);

  /** A point that moves uniformly, and how far it goes in so many days. */
  private record Body(String key, String zh, String en, DoubleFunction<Angle> in) {}

  private MeanMotionTables() {}

  static List<Table> ofSun(Epoch epoch) {
    SystemConstants constants = epoch.constants();
    Body sun = new Body("sun", "平行", "Mean motion", constants::sunIn);
    Body perigee = new Body("perigee", "最卑行", "Motion of the perigee", constants.perigee()::in);
    return List.of(
        YearRootTables.ofSun(epoch),
        days(
            epoch,
            "sun",
            "太陽",
            "Sun",
            epoch.either("biao-01:10a", "hou-07:9a"),
            List.of(sun, perigee)),
        hours(epoch, "sun", "太陽", "Sun", epoch.either("biao-01:18a", "hou-07:17a"), List.of(sun)));
  }

  static List<Table> ofMoon(Epoch epoch) {
    SystemConstants constants = epoch.constants();
    List<Body> bodies =
        List.of(
            new Body("moon", "平行", "Mean motion", constants.moon()::in),
            new Body(
                "apogee",
                epoch.either("月孛行", "最高行"),
                "Motion of the apogee",
                constants.apogee()::in),
            new Body(
                "node",
                "正交行",
                "Regression of the node",
                days -> constants.node().in(days).negated()));
    return List.of(
        YearRootTables.ofMoon(epoch),
        days(epoch, "moon", "太陰", "Moon", epoch.either("biao-02:9a", "hou-08:9a"), bodies),
        hours(epoch, "moon", "太陰", "Moon", epoch.either("biao-02:18a", "hou-08:18a"), bodies));
  }

  private static Table days(
      Epoch epoch, String key, String zh, String en, String preface, List<Body> bodies) {
    Table.Builder table =
        Table.of(
            epoch,
            key + "-days",
            zh + "周歲平行表",
            "Mean motions of the " + en + " in days",
            preface,
            Argument.within("日數", "Days", Measure.WHOLE, 1, 366),
            Rows.counting(1, 366, 61));
    for (Body body : bodies) {
      table.nearest(
          Column.of(
              body.key,
              body.zh,
              body.en,
              PLACE,
              (sheet, days) -> {
                sheet
                    .step("daily", "每日平行", "Daily motion")
                    .at(preface)
                    .is(Measure.angle(6), body.in.apply(1));
                return sheet
                    .step("in-days", "累加之數", "Motion in those days")
                    .at(preface)
                    .by("日數 × 每日平行，滿全周去之", "the days × the daily motion, less whole circles")
                    .is(Measure.angle(4).written(Form.SIGNS), body.in.apply(days).normalized())
                    .degrees();
              }));
    }
    return table.build();
  }

  private static Table hours(
      Epoch epoch, String key, String zh, String en, String preface, List<Body> bodies) {
    Table.Builder table =
        Table.of(
                epoch,
                key + "-hours",
                zh + "周日平行表",
                "Mean motions of the " + en + " in hours",
                preface,
                Argument.within("時分秒", "Time", Measure.time(0), 0, 60),
                Rows.counting(1, 60, 60))
            .note(
                "表數是各小時數之行。同一行也用於分和秒：分則各數降一位，秒則降兩位。",
                "The entries are for so many hours. The same row serves for minutes, with each figure one place lower, and for seconds, two places lower.");
    for (Body body : bodies) {
      Column column =
          Column.of(
              body.key,
              body.zh,
              body.en,
              ARC,
              (sheet, hours) -> {
                sheet
                    .step("hourly", "一時之平行", "Hourly motion")
                    .at(preface)
                    .by("每日平行 ÷ 24", "the daily motion ÷ 24")
                    .is(Measure.angle(6), body.in.apply(1.0 / 24));
                return sheet
                    .step("in-hours", "累加之數", "Motion in those hours")
                    .at(preface)
                    .by("時數 × 一時之平行", "the hours × the hourly motion")
                    .is(Measure.angle(4), body.in.apply(hours / 24))
                    .degrees();
              });
      table
          .column(column)
          .reading(
              new Reading(
                  body.key,
                  column.name(),
                  Figures.of(Measure.angle(5)),
                  (lookup, time, second) -> sumOfParts(lookup, column, time)));
    }
    return table.build();
  }

  /** The entries for the hours, the minutes and the seconds, each a place below the last. */
  private static double sumOfParts(Lookup table, Column column, double hours) {
    int seconds = (int) Rounding.NEAREST.count(hours, 3600);
    int minutes = seconds / 60;
    List<Integer> counts = List.of(minutes / 60, minutes % 60, seconds % 60);
    List<Text> units = List.of(new Text("時", " h"), new Text("分", " min"), new Text("秒", " s"));
    double sum = 0;
    double lowered = 1;
    for (int place = 0; place < counts.size(); place++) {
      int count = counts.get(place);
      Text unit = units.get(place);
      sum +=
          Figures.of(Measure.angle(3 + place))
              .record(
                  table
                      .sheet()
                      .step("entry", count + unit.zh() + "之行", "Motion in " + count + unit.en())
                      .at(table.table().preface()),
                  column.entry(count) / lowered);
      lowered *= 60;
    }
    return sum;
  }
}
