package org.kaocheng.procedures;

import static org.kaocheng.procedures.TableReading.between;
import static org.kaocheng.procedures.TableReading.nearest;
import static org.kaocheng.procedures.TableReading.toSecond;
import static org.kaocheng.worksheet.Worksheet.SILENT;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;

/**
 * The 甲子元 tables of the moon's equations, read as their prefaces direct (表 2–3). Kanripo does not
 * transcribe their bodies, so each entry is computed by the rules and rounded to a second.
 */
public final class LunarTables {
  /**
   * The table of latitudes has six columns, from the least inclination to the greatest (表 2.32b).
   */
  private static final int COLUMN_GAPS = 5;

  private LunarTables() {}

  /** 太陰初均表, with a row for every ten minutes (表 2.21a). */
  public static Angle first(Angle anomaly) {
    return between(anomaly, 6, row -> EpicyclicMoon.first(SILENT, row).equation());
  }

  /** 二三均數表: along the anomaly in two columns, and then between them (表 3.2b). */
  public static Angle secondAndThird(Angle anomaly, Angle elongation) {
    return between(
        elongation,
        1,
        column ->
            between(
                anomaly,
                1,
                row ->
                    EpicyclicMoon.secondAndThird(
                        SILENT, row, EpicyclicMoon.first(SILENT, row), column)));
  }

  /** 距限, from the nearest row (表 2.29b). */
  public static Angle inclination(Angle elongation) {
    return toSecond(EpicyclicMoon.inclination(SILENT, nearest(elongation, 1)));
  }

  /** 交均 (表 2.29b). */
  public static Angle nodeEquation(Angle elongation) {
    return between(
        elongation,
        1,
        row -> EpicyclicMoon.nodeEquation(SILENT, row, EpicyclicMoon.inclination(SILENT, row)));
  }

  /** 黃白升度差表 has one column. The entry quoted at 表 2.36b is for the least inclination. */
  public static Angle reduction(Angle fromNode) {
    return between(fromNode, 1, row -> new LunarOrbit(Epoch.JIAZI, least()).reduction(SILENT, row));
  }

  /** The inclinations that head the columns of latitudes. */
  public static List<Angle> inclinations() {
    List<Angle> inclinations = new ArrayList<>();
    for (int column = 0; column <= COLUMN_GAPS; column++) {
      inclinations.add(least().plus(gap().times(column)));
    }
    return inclinations;
  }

  /** The inclination of the nearest column of latitudes. */
  public static Angle column(Angle inclination) {
    return least()
        .plus(
            gap()
                .times(
                    Rounding.NEAREST.apply(
                        inclination.minus(least()).degrees() / gap().degrees(), 1)));
  }

  private static Angle gap() {
    return EpicyclicMoon.POLE_CIRCLE.times(2).dividedBy(COLUMN_GAPS);
  }

  /** 黃白距度表 (表 2.32b). */
  public static Angle latitude(Angle column, Angle fromNode) {
    return between(fromNode, 1, row -> new LunarOrbit(Epoch.JIAZI, column).latitude(SILENT, row));
  }

  /** The inclination at syzygy. */
  public static Angle least() {
    return EpicyclicMoon.MEAN_INCLINATION.minus(EpicyclicMoon.POLE_CIRCLE);
  }
}
