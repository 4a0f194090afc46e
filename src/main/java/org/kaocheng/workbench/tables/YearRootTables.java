package org.kaocheng.workbench.tables;

import java.util.function.Function;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Lodges;
import org.kaocheng.procedures.MeanMoon;
import org.kaocheng.procedures.Measures;
import org.kaocheng.procedures.SolarYear;
import org.kaocheng.procedures.Sun;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.DateNames;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** 年根表: the mean places at the start of each year, which both systems lay out alike. */
final class YearRootTables {
  /** The prefaces do not say where the year roots end. This is five cycles of sixty. */
  private static final int YEARS = 300;

  private static final Figures PLACE = Figures.of(Measures.PLACE);
  private static final Figures ARC = Figures.of(Measures.ARC);

  private YearRootTables() {}

  private static Table.Builder years(
      Epoch epoch, String key, String zh, String en, String preface) {
    int first = epoch.constants().epochYear();
    return Table.of(
            epoch,
            key + "-roots",
            zh + "年根表",
            "Year roots of the " + en,
            preface,
            Argument.within("紀年", "Year", Measure.YEAR, first, first + YEARS - 1),
            Rows.counting(first, YEARS, 60))
        .note(
            "各數都是該年天正冬至次日子正之數；天正冬至在公曆前一年的十二月。表說沒有說此表列到哪一年，這裡列三百年。",
            "Each figure is for the midnight after the mean winter solstice of the December before. The preface does not say where the table ends; we give 300 years.");
  }

  static Table ofSun(Epoch epoch) {
    String preface = epoch.either("biao-01:2a", "hou-07:2a");
    return years(epoch, "sun", "太陽", "Sun", preface)
        .nearest(
            Column.of(
                "sun",
                "距冬至",
                "From the solstice",
                ARC,
                (sheet, year) ->
                    Sun.yearRoot(sheet, SolarYear.forSun(sheet, epoch, (int) year)).degrees()))
        .nearest(
            Column.of(
                "perigee",
                "最卑",
                "Perigee",
                ARC,
                (sheet, year) ->
                    perigee(sheet, SolarYear.forSun(sheet, epoch, (int) year)).degrees()))
        .nearest(
            Column.of(
                "day",
                "紀日",
                "Cyclical day",
                new Figures(Measure.WHOLE, days -> dayName(epoch, days)),
                (sheet, year) -> firstDay(sheet, SolarYear.forSun(sheet, epoch, (int) year))))
        .nearest(
            Column.of(
                "lodge",
                "值宿",
                "Governing lodge",
                new Figures(Measure.WHOLE, place -> Lodges.name(Lodges.fromHorn(place))),
                (sheet, year) ->
                    Lodges.afterHorn(
                        Lodges.governing(sheet, SolarYear.forSun(sheet, epoch, (int) year)))))
        .build();
  }

  /** 紀日, counting 甲子 as 0. */
  private static double firstDay(Worksheet sheet, SolarYear year) {
    return sheet
        .step("first-day", "紀日", "Cyclical day")
        .at(year.epoch().either("xia-01:7b", "hou-04:6a"))
        .by("天正冬至之整日數 + 1，自甲子起初日", "the solstice's whole days + 1, counting jiazi as 0")
        .is(Measure.WHOLE, year.firstDay().cycleDay() - 1.0);
  }

  /** So many days after a 甲子 day. */
  private static Text dayName(Epoch epoch, int days) {
    Text name = DateNames.cycle(epoch.constants().dayZero().plusDays(days));
    return new Text(name.zh(), name.en() + " " + name.zh());
  }

  /** The table adds the motion of 365 or 366 days, where the rules add that of a whole year. */
  private static Angle perigee(Worksheet sheet, SolarYear year) {
    String folio = year.epoch().either("biao-01:3a", "hou-07:2b");
    double days =
        sheet
            .step("whole-days", "積日", "Whole days elapsed")
            .at(folio)
            .by("J，平年365日，閏年366日", "J, at 365 or 366 to the year")
            .is(Measure.WHOLE, (double) year.wholeDays());
    return sheet
        .step("perigee", "最卑", "Perigee")
        .at(folio)
        .by("最卑應 + J × 最卑每日平行", "its place at the epoch + J × its daily motion")
        .is(Measures.ARC, year.epoch().constants().perigee().after(days));
  }

  static Table ofMoon(Epoch epoch) {
    return years(epoch, "moon", "太陰", "Moon", epoch.either("biao-02:2a", "hou-08:2a"))
        .nearest(root(epoch, "moon", "距冬至", "From the solstice", MeanMoon::moon))
        .nearest(root(epoch, "apogee", epoch.either("月孛行", "最高行"), "Apogee", MeanMoon::apogee))
        .nearest(root(epoch, "node", "正交行", "Node", MeanMoon::node))
        .build();
  }

  private static Column root(
      Epoch epoch, String key, String zh, String en, Function<MeanMoon, Angle> place) {
    return Column.of(
        key,
        zh,
        en,
        PLACE,
        (sheet, year) ->
            place
                .apply(MeanMoon.yearRoots(sheet, SolarYear.forMoon(sheet, epoch, (int) year)))
                .degrees());
  }
}
