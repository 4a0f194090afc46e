package org.kaocheng.procedures;

import static org.kaocheng.procedures.TableReading.between;
import static org.kaocheng.procedures.TableReading.nearest;
import static org.kaocheng.procedures.TableReading.toSecond;
import static org.kaocheng.worksheet.Worksheet.SILENT;

import java.util.function.Function;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;

/**
 * The 癸卯元 tables of the moon, read as their prefaces direct (後編 8–9). Kanripo does not transcribe
 * their bodies, so each entry is computed by the rules and rounded to a second. That gives the
 * entries which the prefaces quote.
 */
public final class EllipticTables {
  /** The table of cubes drops the last two of the rules' figures (4.18b). */
  private static final double CUBE_UNIT = 100;

  /** 高卑立方大較, as the tables count it (4.31a). */
  public static final double GREATEST_CUBES =
      Math.floor(SunDistance.GREATEST_DIFFERENCE / CUBE_UNIT);

  /** Most of the tables have a row for every ten minutes. */
  private static final int ROWS_A_DEGREE = 6;

  /** An entry, with the 較 that leads from it to the other extreme of a second variable. */
  record Entry(Angle least, Angle difference) {
    Angle at(double share) {
      return least.plus(toSecond(difference.times(share)));
    }
  }

  private EllipticTables() {}

  /** 太陰一平均表 (8.21a). */
  static MeanMoon annual(Angle sunAnomaly) {
    Function<Angle, MeanMoon> all =
        row -> MeanEquations.annual(SILENT, Sun.equation(SILENT, Epoch.GUIMAO, row));
    return new MeanMoon(
        read(sunAnomaly, row -> all.apply(row).moon()),
        read(sunAnomaly, row -> all.apply(row).apogee()),
        read(sunAnomaly, row -> all.apply(row).node()));
  }

  /** 日距地立方較表, from the nearest row. The entry at 8.40b takes its argument as a true anomaly. */
  static double cubes(Angle sunAnomaly) {
    double distance = SunDistance.work(SILENT, nearest(sunAnomaly, 1));
    return Rounding.NEAREST.apply(SunDistance.cubeDifference(SILENT, distance) / CUBE_UNIT, 1);
  }

  /** 太陰二平均表 (8.42a). */
  static Entry secondMean(Angle sunFromApogee) {
    return readPair(
        sunFromApogee,
        row -> MeanEquations.second(SILENT, row, 0),
        row -> MeanEquations.second(SILENT, row, SunDistance.GREATEST_DIFFERENCE));
  }

  /** 太陰三平均表, with a row for each degree (8.47a). */
  static Angle thirdMean(Angle sunFromNode) {
    return between(nearest(sunFromNode, 60), 1, row -> MeanEquations.third(SILENT, row));
  }

  /** 太陰最高均表 (8.49a). */
  static Angle apogeeEquation(Angle sunFromApogee) {
    return read(sunFromApogee, row -> LunarEllipse.apogeeEquation(SILENT, row));
  }

  /** 本天心距地表 (8.49a). A part of the radius is rounded as though it were a second of arc. */
  static double eccentricity(Angle sunFromApogee) {
    Angle parts =
        read(
            sunFromApogee,
            row ->
                Angle.ofSeconds(
                    LunarEllipse.eccentricity(
                        SILENT, row, LunarEllipse.apogeeEquation(SILENT, row))));
    return Rounding.NEAREST.count(parts.degrees(), 3600);
  }

  /** 太陰初均表, in the column of one of its three eccentricities (9.2a). */
  static Angle first(Angle anomaly, double column) {
    return read(anomaly, row -> LunarEllipse.firstEquation(SILENT, row, column));
  }

  /** 太陰二均表 (9.23a). */
  static Entry second(Angle elongation) {
    return readPair(
        elongation,
        row -> LaterEquations.second(SILENT, row, 0),
        row -> LaterEquations.second(SILENT, row, SunDistance.GREATEST_DIFFERENCE));
  }

  /** 太陰三均表, from the nearest row (9.28b). */
  static Angle third(Angle sumOfArcs) {
    return toSecond(LaterEquations.third(SILENT, nearest(sumOfArcs, ROWS_A_DEGREE)));
  }

  /** 太陰末均表: the nearest degree of elongation, between columns ten degrees apart (9.32b). */
  static Angle last(Angle betweenApogees, Angle trueElongation) {
    Angle row = nearest(trueElongation, 1);
    return between(
        nearest(betweenApogees, 1).dividedBy(10),
        1,
        tens -> LaterEquations.last(SILENT, tens.times(10), row));
  }

  /** 太陰正交實均表 (9.39a). */
  static Angle nodeEquation(Angle sunFromNode) {
    return read(sunFromNode, row -> LunarNode.equation(SILENT, row));
  }

  /** 距交加分: the inclination at syzygy, above its least value (9.44a). */
  static Angle additionForNode(Angle sunFromNode) {
    return read(
        sunFromNode,
        row -> LunarNode.inclination(SILENT, row, Angle.ZERO).minus(LunarNode.LEAST_INCLINATION));
  }

  /** 加差: one column serves both the sun's distance from the node and the elongation (9.44a). */
  static Angle increment(Angle argument) {
    return read(argument, row -> LunarNode.GREATEST_INCREASE.times(row.sin() * row.sin()));
  }

  /** 黃白升度差表 (9.50a). */
  static Entry reduction(Angle fromNode) {
    return readPair(
        fromNode, row -> least().reduction(SILENT, row), row -> greatest().reduction(SILENT, row));
  }

  /** 黃白距緯表 (9.55a). */
  static Entry latitude(Angle fromNode) {
    return readPair(
        fromNode, row -> least().latitude(SILENT, row), row -> greatest().latitude(SILENT, row));
  }

  private static LunarOrbit least() {
    return new LunarOrbit(Epoch.GUIMAO, LunarNode.LEAST_INCLINATION);
  }

  private static LunarOrbit greatest() {
    return new LunarOrbit(Epoch.GUIMAO, LunarNode.GREATEST_INCLINATION);
  }

  /** The 較 is taken before rounding: only that gives 12″ in both rows at 8.43a. */
  private static Entry readPair(
      Angle argument, Function<Angle, Angle> least, Function<Angle, Angle> greatest) {
    return new Entry(
        read(argument, least), read(argument, row -> greatest.apply(row).minus(least.apply(row))));
  }

  /** Arguments are first rounded to a minute (8.21b). */
  private static Angle read(Angle argument, Function<Angle, Angle> entry) {
    return between(nearest(argument, 60), ROWS_A_DEGREE, entry);
  }
}
