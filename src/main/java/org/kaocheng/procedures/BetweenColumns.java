package org.kaocheng.procedures;

import static org.kaocheng.worksheet.Worksheet.SILENT;

import org.kaocheng.units.Angle;
import org.kaocheng.units.Moment;
import org.kaocheng.worksheet.Worksheet;

/**
 * The 癸卯元 rules, but with the first equation taken by proportion between two of its table's three
 * eccentricities (後編 4.32a–33a). The equation is not linear in the eccentricity, so this moves the
 * moon by up to about 9″. Nothing is rounded, to keep that apart from the tables' rounding.
 */
public final class BetweenColumns extends EllipticRules {
  private BetweenColumns() {}

  public static Moon moonAt(Moment moment) {
    return EllipticMoon.work(
        SILENT,
        Sun.at(Epoch.GUIMAO, moment),
        MeanMoon.work(SILENT, Epoch.GUIMAO, moment),
        new BetweenColumns());
  }

  /** The eccentricity of the column from which the proportion starts. */
  public static double columnBelow(double eccentricity) {
    return LunarEllipse.MEAN_ECCENTRICITY
        - (eccentricity < LunarEllipse.MEAN_ECCENTRICITY ? LunarEllipse.SWING : 0);
  }

  @Override
  public Angle first(Worksheet sheet, Angle anomaly, double eccentricity) {
    double column = columnBelow(eccentricity);
    Angle own = LunarEllipse.firstEquation(SILENT, anomaly, column);
    Angle next = LunarEllipse.firstEquation(SILENT, anomaly, column + LunarEllipse.SWING);
    return own.plus(next.minus(own).times((eccentricity - column) / LunarEllipse.SWING));
  }
}
