package org.kaocheng.workbench.tables;

import org.kaocheng.canon.MeanMotion;
import org.kaocheng.canon.SystemConstants;
import org.kaocheng.procedures.EpicyclicMoon;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.LunarEllipse;
import org.kaocheng.procedures.Measures;
import org.kaocheng.procedures.Sun;
import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Worksheet;

/** 實行表: the true motion in an hour, from the change of the equation in a degree (表 1.50a). */
final class HourlyTables {
  private static final double HOUR = 1.0 / 24;

  /** What 後編 10.33b adds for the second and third equations near syzygy. */
  private static final Angle NEAR_SYZYGY = Angle.ofSeconds(36.5);

  private HourlyTables() {}

  static Table ofSun(Epoch epoch) {
    SystemConstants constants = epoch.constants();
    return Table.of(
            epoch,
            "sun-hourly",
            "太陽實行表",
            "The Sun's true hourly motion",
            epoch.either("biao-01:50a", "hou-10:31a"),
            SolarTables.ANOMALY,
            Rows.DEGREES)
        .nearest(
            motion(
                "biao-01:50a",
                constants.sunIn(HOUR),
                constants.perigee(),
                (sheet, anomaly) -> Sun.equation(sheet, epoch, anomaly)))
        .build();
  }

  static Table ofEpicyclicMoon() {
    SystemConstants constants = SystemConstants.JIAZI;
    String preface = "biao-02:44a";
    return ofMoon(Epoch.JIAZI, preface)
        .nearest(
            motion(
                preface,
                constants.moon().in(HOUR),
                constants.apogee(),
                (sheet, anomaly) -> EpicyclicMoon.first(sheet, anomaly).equation()))
        .build();
  }

  static Table ofEllipticMoon() {
    SystemConstants constants = SystemConstants.GUIMAO;
    String preface = "hou-10:33a";
    Extremes.Rule first =
        (sheet, anomaly, eccentricity) ->
            hourly(
                    sheet,
                    preface,
                    constants.moon().in(HOUR),
                    constants.apogee(),
                    anomaly,
                    (on, at) -> LunarEllipse.firstEquation(on, at, eccentricity))
                .degrees();
    Extremes.Rule increased =
        (sheet, anomaly, eccentricity) -> {
          Angle motion = new Angle(first.work(sheet, anomaly, eccentricity));
          return sheet
              .step("increased", "加二三均之實行", "With the second and third equations")
              .at("hou-10:33b")
              .by("V + 36.5″")
              .is(Measures.ARC, motion.plus(NEAR_SYZYGY))
              .degrees();
        };
    Extremes plain = Extremes.of("motion", "實行", "Hourly motion", Figures.ARC, first);
    Extremes more =
        Extremes.of("increased", "實行加36.5秒", "With 36.5″ added", Figures.ARC, increased);
    return ofMoon(Epoch.GUIMAO, preface)
        .second(Extremes.ECCENTRICITY)
        .columns(plain.columns())
        .reading(plain.byNearerColumn())
        .columns(more.columns())
        .reading(more.byNearerColumn())
        .note(
            "表說的夾注（33b）說，朔望前後因二、三均，每小時應加36.5秒；但它引錄的兩個表數都沒有加。這裡兩種都列出。",
            "A note in the preface (33b) says to add 36.5″ an hour for the second and third equations near syzygy, yet neither entry that it quotes includes this. We give the table both ways.")
        .build();
  }

  private static Table.Builder ofMoon(Epoch epoch, String preface) {
    return Table.of(
        epoch,
        "moon-hourly",
        "太陰實行表",
        "The Moon's true hourly motion",
        preface,
        EpicyclicTables.ANOMALY,
        Rows.DEGREES);
  }

  private static Column motion(
      String folio, Angle mean, MeanMotion apsis, Column.AngleRule equation) {
    return Column.ofAngles(
        "motion",
        "實行",
        "Hourly motion",
        Figures.ARC,
        (sheet, anomaly) -> hourly(sheet, folio, mean, apsis, anomaly, equation));
  }

  private static Angle hourly(
      Worksheet sheet,
      String folio,
      Angle mean,
      MeanMotion apsis,
      Angle anomaly,
      Column.AngleRule equation) {
    Angle here = equation.work(sheet, anomaly);
    Angle next =
        sheet
            .step("next-equation", "次度均數", "The equation a degree further on")
            .at(folio)
            .is(Measures.EQUATION, equation.work(Worksheet.SILENT, anomaly.plus(new Angle(1))));
    Angle ofMean =
        sheet
            .step("mean-hourly", "一小時之平行", "Hourly mean motion")
            .at(folio)
            .by("m")
            .is(Measures.ARC, mean);
    Angle ofAnomaly =
        sheet
            .step("anomaly-hourly", "一小時之引數", "Hourly motion in anomaly")
            .at(folio)
            .by("a")
            .is(Measures.ARC, mean.minus(apsis.in(HOUR)));
    Angle change =
        sheet
            .step("hourly-change", "一小時均數之較", "Hourly change of the equation")
            .at(folio)
            .by("Δ = 兩均數之較 × a ÷ 1°", "Δ = the difference of the two equations × a ÷ 1°")
            .is(Measures.EQUATION, next.minus(here).times(ofAnomaly.degrees()));
    return sheet
        .step("hourly", "一小時之實行", "True hourly motion")
        .at(folio)
        .by("V = m + Δ")
        .is(Measures.ARC, ofMean.plus(change));
  }
}
