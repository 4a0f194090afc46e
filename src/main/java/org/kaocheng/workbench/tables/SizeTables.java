package org.kaocheng.workbench.tables;

import java.util.List;
import org.kaocheng.canon.ApparentSize;
import org.kaocheng.canon.EightLines;
import org.kaocheng.canon.SolarEllipse;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Measures;
import org.kaocheng.procedures.SunDistance;
import org.kaocheng.units.Angle;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/**
 * The sizes and distances of sun and moon, which the 後編 puts among its eclipse tables (10.13a–28a).
 */
final class SizeTables {
  private static final Argument TRUE_ANOMALY = Argument.circle("太陰實引", "The Moon's true anomaly");

  /** The moon's mean distance in earth radii (後編 2.107a). */
  private static final double MEAN_RADII = 59.78;

  private SizeTables() {}

  static List<Table> all() {
    return List.of(
        sunRadius(),
        moonRadius(),
        moonDistance(),
        moonParallax(),
        AltitudeTables.ellipticMoonParallax());
  }

  private static Table sunRadius() {
    return Table.of(
            Epoch.GUIMAO,
            "sun-radius",
            "太陽視半徑表",
            "The Sun's apparent radius",
            "hou-10:13a",
            SolarTables.TRUE_ANOMALY,
            Rows.DEGREES)
        .nearest(
            Column.ofAngles(
                "radius",
                "視半徑",
                "Apparent radius",
                Figures.ARC,
                (sheet, anomaly) -> {
                  double distance = SunDistance.work(sheet, anomaly);
                  return sheet
                      .step("radius", "太陽視半徑", "The Sun's apparent radius")
                      .at("hou-05:16a")
                      .by("966″ × a ÷ r")
                      .is(Measures.ARC, ApparentSize.SUN_RADIUS.at(distance));
                }))
        .build();
  }

  private static Table moonRadius() {
    Extremes radius =
        Extremes.of(
            "radius",
            "視半徑",
            "Apparent radius",
            Figures.ARC,
            (sheet, anomaly, eccentricity) -> {
              double distance = distance(sheet, anomaly, eccentricity);
              return sheet
                  .step("radius", "太陰視半徑", "The Moon's apparent radius")
                  .at("hou-05:17a")
                  .by("940.5″ × a ÷ ρ")
                  .is(Measures.ARC, ApparentSize.MOON_RADIUS.at(distance))
                  .degrees();
            });
    return ofMoon("moon-radius", "太陰視半徑表", "The Moon's apparent radius", "hou-10:15a")
        .columns(radius.columns())
        .reading(radius.nearest())
        .build();
  }

  private static Table moonDistance() {
    Extremes distance =
        Extremes.of("distance", "距地心數", "Distance", Figures.WHOLE, SizeTables::distance);
    Extremes radii =
        Extremes.of(
            "radii",
            "與地倍分",
            "In Earth radii",
            Figures.of(Measure.decimals(2)),
            (sheet, anomaly, eccentricity) -> {
              double ratio = distance(sheet, anomaly, eccentricity) / EightLines.RADIUS;
              return sheet
                  .step("radii", "與地倍分", "In Earth radii")
                  .at("hou-02:107a")
                  .by("59.78 ρ ÷ a")
                  .is(Measure.decimals(4), MEAN_RADII * ratio);
            });
    return ofMoon("moon-distance", "太陰距地心表", "The Moon's distance", "hou-10:19a")
        .columns(distance.columns())
        .reading(distance.proportional())
        .columns(radii.columns())
        .reading(radii.proportional())
        .build();
  }

  private static Table moonParallax() {
    Extremes parallax =
        Extremes.of(
            "parallax",
            "地半徑差",
            "Horizontal parallax",
            Figures.of(Measure.ARC_SECONDS.written(Form.MINUTES)),
            (sheet, anomaly, eccentricity) -> {
              double distance = distance(sheet, anomaly, eccentricity);
              return sheet
                  .step("parallax", "太陰地半徑差", "The Moon's horizontal parallax")
                  .at("hou-05:16a")
                  .by("3450″ × a ÷ ρ")
                  .is(Measures.ARC, ApparentSize.MOON_PARALLAX.at(distance))
                  .degrees();
            });
    return ofMoon("moon-parallax", "太陰地半徑差表", "The Moon's parallax", "hou-10:26a")
        .columns(parallax.columns())
        .reading(parallax.nearest())
        .note(
            "所列是地平上的地半徑差；乘以高度的餘弦，得各高度之差（27b），可用下一表「太陰高弧地半徑差」推算。後編沒有太陽的地半徑差表。",
            "These are parallaxes on the horizon; at any altitude, multiply by its cosine (27b), as the next table, “The Moon's parallax in altitude”, does. The Later Volumes have no table of the Sun's parallax.")
        .build();
  }

  private static Table.Builder ofMoon(String key, String zh, String en, String preface) {
    return Table.of(Epoch.GUIMAO, key, zh, en, preface, TRUE_ANOMALY, Rows.DEGREES)
        .second(Extremes.ECCENTRICITY);
  }

  private static double distance(Worksheet sheet, Angle fromApogee, double eccentricity) {
    return sheet
        .step("distance", "太陰距地", "The Moon's distance")
        .at("hou-05:15b")
        .by("ρ = (a² − c²) ÷ (a − c cos w)")
        .is(
            Measure.WHOLE,
            new SolarEllipse(eccentricity).distance(fromApogee.plus(Angle.HALF_CIRCLE)));
  }
}
