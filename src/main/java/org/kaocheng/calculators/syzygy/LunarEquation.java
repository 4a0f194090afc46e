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

/** The moon's equation and distance at syzygy, by two plane triangles (曆志 l.430–451). */
final class LunarEquation implements Calculator {

  @Override
  public String id() {
    return "lunar-equation";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(Givens.LUNAR_ANOMALY, Givens.EPICYCLE, Givens.EQUATING_EPICYCLE);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle anomaly = sheet.get(Givens.LUNAR_ANOMALY);
    double first = sheet.get(Givens.EPICYCLE);
    double second = sheet.get(Givens.EQUATING_EPICYCLE);
    if (first != 2 * second) {
      sheet.inCase(
          "均輪半徑不再是本輪半徑的一半。", "The equating epicycle is no longer half the size of the epicycle.");
    }
    Angle fromApogee = anomaly.signed().abs();
    boolean nearerPerigee = fromApogee.exceeds(Angle.QUADRANT);
    if (nearerPerigee) {
      sheet.inCase(
          "引數距最高超過一象限，丁丙乙角要加上，不是減去。",
          "The anomaly is more than a quadrant from apogee, so the angle 丁丙乙 is added, not subtracted.");
    }
    double radius =
        sheet.constant("radius", "全數[丙甲]", "Whole number [丙甲]").by("R").is(WHOLE, Chongzhen.RADIUS);
    Angle doubled =
        sheet
            .step("doubled", "角[丙丁乙]", "Angle [丙丁乙]")
            .by("D：2M☾ 化到半周以內", "D: 2M☾, brought within a semicircle")
            .is(ARC_SECONDS, anomaly.times(2).signed().abs());
    TwoSides small = new TwoSides(first, second, doubled);
    Angle turn =
        sheet
            .step("small-angle", "角[丁丙乙]", "Angle [丁丙乙]")
            .by("γ，由 a、b、D 用切線法", "γ, from a, b and D by the rule of tangents")
            .is(ARC_SECONDS, small.oppositeSecondByTangents());
    double arm =
        sheet
            .step("arm", "邊[丙乙]", "Side [丙乙]")
            .by("s，第三邊", "s, the third side")
            .is(WHOLE, small.thirdSide());
    Angle included =
        sheet
            .step("included", "角[乙丙甲]", "Angle [乙丙甲]")
            .by("C = |180° − M☾| ∓ γ")
            .is(
                ARC_SECONDS,
                Angle.HALF_CIRCLE.minus(fromApogee).plus(nearerPerigee ? turn : turn.negated()));
    TwoSides large = new TwoSides(radius, arm, included);
    Angle equation =
        sheet
            .result("equation", "加減差[丙甲乙]", "Equation [丙甲乙]")
            .by("q，由 R、s、C 用切線法", "q, from R, s and C by the rule of tangents")
            .is(Givens.EQUATION, Givens.withSignFor(anomaly, large.oppositeSecondByTangents()));
    sheet
        .step("true-anomaly", "實行[~庚壬]", "True motion [~庚壬]")
        .by("M☾ + q")
        .is(ARC_SECONDS, anomaly.plus(equation).normalized());
    sheet
        .result("distance", "距地心線[乙甲]", "Distance [乙甲]")
        .by("第三邊", "the third side")
        .is(WHOLE, large.thirdSide());
    SyzygyOrbit orbit = new SyzygyOrbit(first, second);
    sheet
        .step("greatest", "最大加減差", "Greatest equation")
        .by("tan q = (a + b) ÷ √(R² − (a − b)²)")
        .is(ARC_SECONDS, orbit.greatestEquation());
    sheet.draw(() -> OrbitDiagrams.moon(anomaly, orbit, false));
  }
}
