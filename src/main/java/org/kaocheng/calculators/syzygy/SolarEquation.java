package org.kaocheng.calculators.syzygy;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;

import java.util.List;
import org.kaocheng.canon.Chongzhen;
import org.kaocheng.canon.SyzygyOrbit;
import org.kaocheng.canon.TwoSides;
import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Worksheet;

/** The sun's equation on its eccentric, by one plane triangle (曆志 l.420–426). */
final class SolarEquation implements Calculator {
  private static final Input<Angle> APOGEE =
      Input.of("apogee", "A", "最高距冬至[~己庚]", "Apogee from the winter solstice [~己庚]", ARC_SECONDS)
          .within(0, 360);

  @Override
  public String id() {
    return "solar-equation";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(Givens.SOLAR_ANOMALY, Givens.ECCENTRICITY, APOGEE);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle anomaly = sheet.get(Givens.SOLAR_ANOMALY);
    double eccentricity = sheet.get(Givens.ECCENTRICITY);
    Angle apogee = sheet.get(APOGEE);
    double radius =
        sheet.constant("radius", "全數[乙丁]", "Whole number [乙丁]").by("R").is(WHOLE, Chongzhen.RADIUS);
    Angle atCentre =
        sheet
            .step("angle-at-centre", "角[丁乙甲]", "Angle [丁乙甲]")
            .by("C = |180° − M☉|")
            .is(ARC_SECONDS, Angle.HALF_CIRCLE.minus(anomaly).abs());
    TwoSides triangle = new TwoSides(radius, eccentricity, atCentre);
    Angle equation =
        sheet
            .result("equation", "加減差[乙丁甲]", "Equation [乙丁甲]")
            .by("q，由 R、e、C 用切線法", "q, from R, e and C by the rule of tangents")
            .is(Givens.EQUATION, Givens.withSignFor(anomaly, triangle.oppositeSecondByTangents()));
    Angle mean =
        sheet
            .step("mean-longitude", "平行[~己庚壬]", "Mean longitude [~己庚壬]")
            .by("L = A + M☉")
            .is(ARC_SECONDS, apogee.plus(anomaly).normalized());
    sheet
        .result("true-longitude", "實經度[~己庚亥]", "True longitude [~己庚亥]")
        .by("L + q")
        .is(ARC_SECONDS, mean.plus(equation).normalized());
    sheet
        .step("distance", "距地線[甲丁]", "Distance [甲丁]")
        .by("三角形的第三邊", "the triangle's third side")
        .is(WHOLE, triangle.thirdSide());
    sheet
        .step("greatest", "最大加減差", "Greatest equation")
        .by("sin q = e ÷ R")
        .is(ARC_SECONDS, new SyzygyOrbit(eccentricity, 0).greatestEquation());
    sheet.draw(() -> OrbitDiagrams.sun(anomaly, eccentricity, apogee));
  }
}
