package org.kaocheng.procedures;

import static org.kaocheng.procedures.TableReading.EQUATION;
import static org.kaocheng.procedures.TableReading.PLACE;
import static org.kaocheng.procedures.TableReading.toSecond;
import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;

import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** 用表推月離法 (後編 4.29b–37b): every equation from a table, in whole seconds. */
public final class EllipticLookUp implements EllipticMethod {
  private static final Measure<Angle> LATITUDE = ARC_SECONDS.signed(Sense.NORTH_SOUTH);

  EllipticLookUp() {}

  /** The moon from its tabulated mean places, with the sun's places taken to a second. */
  public static Moon work(Worksheet sheet, Sun sun, MeanMoon mean) {
    Sun rounded =
        new Sun(
            sun.epoch(),
            sun.moment(),
            toSecond(sun.mean()),
            toSecond(sun.perigee()),
            toSecond(sun.anomaly()),
            toSecond(sun.equation()),
            toSecond(sun.longitude()));
    return EllipticMoon.work(sheet, rounded, mean, new EllipticLookUp());
  }

  @Override
  public String folio(String ofRules, String ofTables) {
    return ofTables;
  }

  @Override
  public MeanMoon annual(Worksheet sheet, Sun sun) {
    MeanMoon row =
        EllipticTables.annual(
            sheet
                .step("sun-anomaly", "太陽引數", "The Sun's anomaly")
                .at("hou-04:7b")
                .by("M")
                .is(PLACE, sun.anomaly()));
    return new MeanMoon(
        table(sheet.step("annual-of-moon", "太陰一平均", "First mean equation of the Moon"), "30a", "M")
            .is(EQUATION, row.moon()),
        table(sheet.step("annual-of-apogee", "最高平均", "Mean equation of the apogee"), "30a", "M")
            .is(EQUATION, row.apogee()),
        table(sheet.step("annual-of-node", "正交平均", "Mean equation of the node"), "30a", "M")
            .is(EQUATION, row.node()));
  }

  @Override
  public double cubeDifference(Worksheet sheet, Sun sun) {
    return sheet
        .step("cube-difference", "立方較", "Difference of cubes")
        .at("hou-04:30a")
        .by("w，以 M 查表", "w, from the table, at M")
        .is(WHOLE, EllipticTables.cubes(sun.anomaly()));
  }

  @Override
  public Angle meanEquations(
      Worksheet sheet, Angle sunFromApogee, Angle sunFromNode, double cubes) {
    EllipticTables.Entry entry =
        read(sheet, "second-mean", "31a", "X", EQUATION, EllipticTables.secondMean(sunFromApogee));
    Angle second =
        byCubes(
            sheet.step("second-mean-equation", "二平均", "Second mean equation").at("hou-04:31a"),
            entry,
            cubes);
    Angle third =
        table(sheet.step("third-mean-equation", "三平均", "Third mean equation"), "31b", "N")
            .is(EQUATION, EllipticTables.thirdMean(sunFromNode));
    return sheet
        .step("combined-equation", "併均", "Combined equation")
        .at("hou-04:31b")
        .by("二平均 + 三平均", "the sum of the two")
        .is(EQUATION, second.plus(third));
  }

  @Override
  public Angle apogeeEquation(Worksheet sheet, Angle sunFromApogee) {
    return table(sheet.step("apogee-equation", "最高實均", "True equation of the apogee"), "32a", "X")
        .is(EQUATION, EllipticTables.apogeeEquation(sunFromApogee));
  }

  @Override
  public double eccentricity(Worksheet sheet, Angle sunFromApogee, Angle apogeeEquation) {
    return table(sheet.step("eccentricity", "本天心距地", "Eccentricity at this time"), "32a", "X")
        .is(WHOLE, EllipticTables.eccentricity(sunFromApogee));
  }

  @Override
  public Angle first(Worksheet sheet, Angle anomaly, double eccentricity) {
    double column = BetweenColumns.columnBelow(eccentricity);
    double excess =
        sheet
            .step("excess", "距地較", "Excess of the eccentricity")
            .at("hou-04:32a")
            .by("k，超出小均或中均一段之數", "k, over that of the column below")
            .is(WHOLE, eccentricity - column);
    Angle own =
        table(sheet.step("first-own", "初均本位", "First equation in its own column"), "33a", "A")
            .is(EQUATION, EllipticTables.first(anomaly, column));
    Angle next =
        table(sheet.step("first-next", "初均次位", "First equation in the next column"), "33a", "A")
            .is(EQUATION, EllipticTables.first(anomaly, column + LunarEllipse.SWING));
    Angle difference =
        sheet
            .step("first-difference", "初均較", "Difference of the two")
            .at("hou-04:33a")
            .by("次位 − 本位", "next − own")
            .is(EQUATION, next.minus(own));
    return sheet
        .step("first-equation", "初均", "First equation")
        .at("hou-04:33a")
        .by("c₁ = 本位 + 較 × k ÷ 117315", "c₁ = own + difference × k ÷ 117315")
        .is(EQUATION, new EllipticTables.Entry(own, difference).at(excess / LunarEllipse.SWING));
  }

  @Override
  public Angle second(Worksheet sheet, Angle elongation, double cubes) {
    EllipticTables.Entry entry =
        read(sheet, "second", "33b", "D", EQUATION, EllipticTables.second(elongation));
    return byCubes(
        sheet.step("second-equation", "二均", "Second equation").at("hou-04:34a"), entry, cubes);
  }

  @Override
  public Angle third(Worksheet sheet, Angle sumOfArcs) {
    return table(sheet.step("third-equation", "三均", "Third equation"), "34b", "D′ + H")
        .is(EQUATION, EllipticTables.third(sumOfArcs));
  }

  @Override
  public Angle last(Worksheet sheet, Angle betweenApogees, Angle trueElongation) {
    return table(sheet.step("last-equation", "末均", "Final equation"), "35a", "H, D′")
        .is(EQUATION, EllipticTables.last(betweenApogees, trueElongation));
  }

  @Override
  public Angle nodeEquation(Worksheet sheet, Angle sunFromNode) {
    return table(sheet.step("node-equation", "正交實均", "True equation of the node"), "35a", "N")
        .is(EQUATION, EllipticTables.nodeEquation(sunFromNode));
  }

  @Override
  public Angle inclination(Worksheet sheet, Angle sunFromNode, Angle trueElongation) {
    Angle forNode =
        table(
                sheet.step("addition-for-node", "距交加分", "Addition for distance from the node"),
                "35b",
                "N")
            .is(ARC_SECONDS, EllipticTables.additionForNode(sunFromNode));
    Angle atQuarters =
        table(
                sheet.step("increase-at-quarters", "距交加差", "Increment for distance from the node"),
                "36a",
                "N")
            .is(ARC_SECONDS, EllipticTables.increment(sunFromNode));
    Angle forPhase =
        table(
                sheet.step("increment-for-elongation", "距日加差", "Increment for elongation"),
                "36a",
                "D′")
            .is(ARC_SECONDS, EllipticTables.increment(trueElongation));
    Angle increase =
        sheet
            .step("increase", "距日加分", "Addition for elongation")
            .at("hou-04:36a")
            .by("兩加差相乘 ÷ 163″", "the product of the increments ÷ 163″")
            .is(
                ARC_SECONDS,
                atQuarters.times(forPhase.degrees() / LunarNode.GREATEST_INCREASE.degrees()));
    Angle addition =
        sheet
            .step("addition", "交角加分", "Addition to the inclination")
            .at("hou-04:36b")
            .by("j = 距日加分 + 距交加分", "j, the sum of the two additions")
            .is(ARC_SECONDS, increase.plus(forNode));
    return sheet
        .step("inclination", "黃白大距", "Inclination of the orbit")
        .at("hou-04:36b")
        .by("4°59′35″ + j")
        .is(ARC_SECONDS, LunarNode.LEAST_INCLINATION.plus(addition));
  }

  @Override
  public Angle latitude(Worksheet sheet, Angle fromNode, Angle inclination) {
    EllipticTables.Entry entry =
        read(sheet, "latitude", "37a", "u", LATITUDE, EllipticTables.latitude(fromNode));
    return byInclination(
        sheet.result("latitude", "黃道緯度", "Latitude").at("hou-04:37b"),
        LATITUDE,
        entry,
        inclination);
  }

  @Override
  public Angle longitude(Worksheet sheet, Angle inOrbit, Angle fromNode, Angle inclination) {
    EllipticTables.Entry entry =
        read(sheet, "reduction", "36b", "u", EQUATION, EllipticTables.reduction(fromNode));
    Angle reduction =
        byInclination(
            sheet.step("reduction", "升度差", "Reduction to the ecliptic").at("hou-04:37a"),
            EQUATION,
            entry,
            inclination);
    return sheet
        .result("longitude", "黃道實行", "True longitude on the ecliptic")
        .at("hou-04:37a")
        .by("白道實行 + 升度差", "the place in the orbit + the reduction")
        .is(PLACE, inOrbit.plus(reduction).normalized());
  }

  private static EllipticTables.Entry read(
      Worksheet sheet,
      String name,
      String folio,
      String argument,
      Measure<Angle> measure,
      EllipticTables.Entry entry) {
    return new EllipticTables.Entry(
        table(sheet.step(name + "-entry", "表中之數", "Entry"), folio, argument)
            .is(measure, entry.least()),
        table(sheet.step(name + "-difference", "較數", "Difference beside it"), folio, argument)
            .is(measure, entry.difference()));
  }

  private static Angle byCubes(Worksheet.Entry step, EllipticTables.Entry entry, double cubes) {
    return step.by("表中之數 + 較數 × w ÷ 1014", "entry + difference × w ÷ 1014")
        .is(EQUATION, entry.at(cubes / EllipticTables.GREATEST_CUBES));
  }

  private static Angle byInclination(
      Worksheet.Entry step, Measure<Angle> measure, EllipticTables.Entry entry, Angle inclination) {
    Angle range = LunarNode.GREATEST_INCLINATION.minus(LunarNode.LEAST_INCLINATION);
    double share = inclination.minus(LunarNode.LEAST_INCLINATION).degrees() / range.degrees();
    return step.by("表中之數 + 較數 × j ÷ 1065″", "entry + difference × j ÷ 1065″")
        .is(measure, entry.at(share));
  }

  private static Worksheet.Entry table(Worksheet.Entry step, String folio, String arguments) {
    return TableReading.table(step, "hou-04:" + folio, arguments);
  }
}
