package org.kaocheng.workbench.tables;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.HazeLayer;
import org.kaocheng.canon.Parallax;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Measures;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;

/** The tables that are entered with an altitude: parallax and refraction. */
final class AltitudeTables {
  private static final Argument TRUE_ALTITUDE =
      Argument.within("實高", "True altitude", Measure.DEGREES, 0, 90);

  /** The moon's table has a column for each whole number of earth radii (表 2.38a). */
  private static final int NEAREST_MOON = 53;

  private static final int FARTHEST_MOON = 62;

  /** All that the canon quotes of Tycho's table. */
  private record Quoted(int altitude, Angle refraction, String folio) {}

  private static final List<Quoted> TYCHO =
      List.of(
          new Quoted(0, Angle.of(0, 34), "shang-04:25b"),
          new Quoted(40, Angle.ofSeconds(10), "biao-01:48a"),
          new Quoted(45, Angle.ofSeconds(5), "shang-04:25b"));

  private AltitudeTables() {}

  static Table sunParallax() {
    String rule = "shang-04:21b";
    return Table.of(
            Epoch.JIAZI,
            "sun-parallax",
            "太陽地半徑差表",
            "The Sun's parallax",
            "biao-01:45a",
            TRUE_ALTITUDE,
            Rows.ALTITUDES)
        .proportional(parallax("at-apogee", "最高限", "Near apogee", Parallax.SUN_AT_APOGEE, rule))
        .proportional(
            parallax(
                "at-mean-distance",
                "中距限",
                "Near mean distance",
                Parallax.SUN_AT_MEAN_DISTANCE,
                rule))
        .proportional(parallax("at-perigee", "最卑限", "Near perigee", Parallax.SUN_AT_PERIGEE, rule))
        .note(
            "引數離最高、最卑在45度以內的，分別用最高限、最卑限，其餘用中距限。上編卷四說此表按視高推算，表說則說按實高，這裡依表說；兩者相差不到0.1秒。",
            "The outer columns serve within 45° of anomaly from apogee and perigee. Part One, Chapter 4 builds the table on the apparent altitude, and the preface on the true one, which we follow; they differ by under 0.1″.")
        .build();
  }

  static Table moonParallax() {
    String preface = "biao-02:38a";
    List<Column> columns = new ArrayList<>();
    for (int radii = NEAREST_MOON; radii <= FARTHEST_MOON; radii++) {
      columns.add(
          parallax(
              "at-" + radii, "距地" + radii + "地半徑", "At " + radii + " Earth radii", radii, preface));
    }
    return Table.of(
            Epoch.JIAZI,
            "moon-parallax",
            "太陰地半徑差表",
            "The Moon's parallax",
            preface,
            TRUE_ALTITUDE,
            Rows.ALTITUDES)
        .second(
            Argument.within(
                "太陰距地", "Distance in Earth radii", Measure.WHOLE, NEAREST_MOON, FARTHEST_MOON))
        .columns(columns)
        .reading(
            Reading.of(
                "parallax",
                "地半徑差",
                "Parallax",
                Figures.ARC,
                (table, altitude, radii) ->
                    table.proportional(
                        columns.get((int) Rounding.NEAREST.count(radii, 1) - NEAREST_MOON),
                        altitude)))
        .note(
            "距地之數有零分時，表說沒有說怎樣辦；這裡取相近的一限。",
            "The preface does not say what to do with a distance between two columns; we take the nearer.")
        .build();
  }

  private static Column parallax(String key, String zh, String en, double radii, String folio) {
    return Column.ofAngles(
        key,
        zh,
        en,
        Figures.ARC,
        (sheet, altitude) -> {
          double distance =
              sheet
                  .step("distance", "距地心，地半徑為一", "Distance in Earth radii")
                  .at(folio)
                  .by("D")
                  .is(Measure.WHOLE, radii);
          return sheet
              .step("parallax", "地半徑差", "Parallax")
              .at(folio)
              .by("tan p = cos h ÷ (D − sin h)")
              .is(Measures.ARC, Parallax.atTrueAltitude(altitude, distance));
        });
  }

  /** The end of the 後編's preface on parallax, which brings it from the horizon (10.27b–28a). */
  static Table ellipticMoonParallax() {
    String preface = "hou-10:27b";
    Column cosine =
        Column.of(
            "cosine",
            "高弧餘弦",
            "Cosine of the altitude",
            Figures.WHOLE,
            (sheet, altitude) ->
                sheet
                    .step("cosine", "高弧餘弦", "Cosine of the altitude")
                    .at(preface)
                    .by("R cos h")
                    .is(Measure.WHOLE, EightLines.cosine(new Angle(altitude))));
    Measure<Angle> inMinutes = Measure.ARC_SECONDS.written(Form.MINUTES);
    return Table.of(
            Epoch.GUIMAO,
            "moon-parallax-in-altitude",
            "太陰高弧地半徑差",
            "The Moon's parallax in altitude",
            preface,
            Argument.within("地平高弧", "Altitude", Measure.DEGREES, 0, 90),
            Rows.ALTITUDES)
        .second(Argument.within("地平上地半徑差", "Horizontal parallax", inMinutes, 53 / 60.0, 62 / 60.0))
        .column(cosine)
        .reading(
            Reading.of(
                "parallax",
                "高弧地半徑差",
                "Parallax at that altitude",
                Figures.of(inMinutes),
                (table, altitude, horizontal) ->
                    table
                        .sheet()
                        .step("fourth", "四率", "Fourth term")
                        .at(preface)
                        .by("P × R cos h ÷ R")
                        .is(
                            Measure.arcSeconds(2),
                            new Angle(
                                horizontal
                                    * cosine.rule().work(table.sheet(), altitude)
                                    / EightLines.RADIUS))
                        .degrees()))
        .note(
            "後編沒有這一表。表說先從太陰地半徑差表查得地平上之差，再乘以高弧的餘弦；這裡列出逐度的餘弦（半徑一千萬），並依此法推算。第二數請填前一表查得之數。",
            "The Later Volumes print no such table. The preface takes the horizontal parallax from the table before this one, and multiplies it by the cosine of the altitude. We list the cosines, on a radius of 10,000,000, and work that proportion. Give the horizontal parallax as the second argument.")
        .build();
  }

  static Table observedRefraction() {
    Rows rows = new Rows(TYCHO.size(), row -> TYCHO.get(row).altitude, TYCHO.size());
    return Table.of(
            Epoch.JIAZI,
            "refraction",
            "清蒙氣差表",
            "Refraction",
            "biao-01:48a",
            Argument.within("地平高度", "Altitude", Measure.DEGREES, 0, 45),
            rows)
        .column(
            Column.of(
                "refraction",
                "蒙氣差",
                "Refraction",
                Figures.ARC,
                (sheet, altitude) -> {
                  Quoted quoted = TYCHO.get(rows.before(altitude));
                  return sheet
                      .step("quoted", "書中所引", "As the canon quotes it")
                      .at(quoted.folio)
                      .is(Measure.ARC_SECONDS, quoted.refraction)
                      .degrees();
                }))
        .quoted()
        .note(
            "原表自初度至45度，逐度一行。它沿用第谷實測之數（後編卷一，9b），沒有可以據以重算的法則。上編卷四另以一次實測求得10度35分之差為9分46秒（29b–30a），但那不是表中的一行。癸卯元的表出於理論，已全部重算。",
            "The book has a row for each degree from 0° to 45°. They are Tycho's figures from observation (Later Volumes, Chapter 1, 9b), and no rule yields them. Part One, Chapter 4 also works one observation, to 9′46″ at 10°35′ (29b–30a), but that is not a row. The Guimao table rests on a theory, and is recomputed in full.")
        .build();
  }

  static Table refraction() {
    HazeLayer layer = HazeLayer.GUIMAO;
    return Table.of(
            Epoch.GUIMAO,
            "refraction",
            "清蒙氣差表",
            "Refraction",
            "hou-07:63a",
            Argument.within("距地平", "Apparent altitude", Measure.DEGREES, 0, 89),
            new Rows(133, AltitudeTables::altitudeOfRow, 133))
        .proportional(
            Column.ofAngles(
                "refraction",
                "蒙氣差",
                "Refraction",
                Figures.ARC,
                (sheet, altitude) -> {
                  sheet
                      .step("thickness", "蒙氣之厚", "Thickness of the haze")
                      .at("hou-01:10a")
                      .by("t")
                      .is(Measure.WHOLE, layer.thickness());
                  sheet
                      .step("ratio", "正弦比例", "Ratio of the sines, to 10,000,000")
                      .at("hou-01:10a")
                      .by("n")
                      .is(Measure.WHOLE, layer.ratio());
                  return sheet
                      .step("refraction", "蒙氣差", "Refraction")
                      .at("hou-01:14a")
                      .by("r − i, sin i = R cos h ÷ (R + t), sin r = n sin i ÷ R")
                      .is(Measures.ARC, layer.refractionAt(altitude));
                }))
        .column(
            Column.ofAngles(
                "zenith-distance",
                "距天頂",
                "Zenith distance",
                Figures.of(Measure.ARC_MINUTES),
                (sheet, altitude) -> Angle.QUADRANT.minus(altitude)))
        .build();
  }

  /** Every ten minutes to 7°, every half degree to 15°, and then every degree (後編 7.63b). */
  private static double altitudeOfRow(int row) {
    int halves = row - 7 * 6;
    int degrees = halves - (15 - 7) * 2;
    if (degrees > 0) {
      return 15 + degrees;
    }
    return halves > 0 ? 7 + halves / 2.0 : row / 6.0;
  }
}
