package org.kaocheng.procedures;

import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Worksheet;

/** 推月離法 (後編 4.16a–27b): every equation by trigonometry. */
class EllipticRules implements EllipticMethod {
  @Override
  public String folio(String ofRules, String ofTables) {
    return ofRules;
  }

  @Override
  public MeanMoon annual(Worksheet sheet, Sun sun) {
    return MeanEquations.annual(sheet, SunInLunarRules.equation(sheet, sun, "hou-04:8a"));
  }

  @Override
  public double cubeDifference(Worksheet sheet, Sun sun) {
    return SunDistance.cubeDifference(sheet, SunDistance.work(sheet, sun.trueAnomaly()));
  }

  @Override
  public Angle meanEquations(
      Worksheet sheet, Angle sunFromApogee, Angle sunFromNode, double cubes) {
    return MeanEquations.second(sheet, sunFromApogee, cubes)
        .plus(MeanEquations.third(sheet, sunFromNode));
  }

  @Override
  public Angle apogeeEquation(Worksheet sheet, Angle sunFromApogee) {
    return LunarEllipse.apogeeEquation(sheet, sunFromApogee);
  }

  @Override
  public double eccentricity(Worksheet sheet, Angle sunFromApogee, Angle apogeeEquation) {
    return LunarEllipse.eccentricity(sheet, sunFromApogee, apogeeEquation);
  }

  @Override
  public Angle first(Worksheet sheet, Angle anomaly, double eccentricity) {
    return LunarEllipse.firstEquation(sheet, anomaly, eccentricity);
  }

  @Override
  public Angle second(Worksheet sheet, Angle elongation, double cubes) {
    return LaterEquations.second(sheet, elongation, cubes);
  }

  @Override
  public Angle third(Worksheet sheet, Angle sumOfArcs) {
    return LaterEquations.third(sheet, sumOfArcs);
  }

  @Override
  public Angle last(Worksheet sheet, Angle betweenApogees, Angle trueElongation) {
    return LaterEquations.last(sheet, betweenApogees, trueElongation);
  }

  @Override
  public Angle nodeEquation(Worksheet sheet, Angle sunFromNode) {
    return LunarNode.equation(sheet, sunFromNode);
  }

  @Override
  public Angle inclination(Worksheet sheet, Angle sunFromNode, Angle trueElongation) {
    return LunarNode.inclination(sheet, sunFromNode, trueElongation);
  }

  @Override
  public Angle latitude(Worksheet sheet, Angle fromNode, Angle inclination) {
    return new LunarOrbit(Epoch.GUIMAO, inclination).latitude(sheet, fromNode);
  }

  @Override
  public Angle longitude(Worksheet sheet, Angle inOrbit, Angle fromNode, Angle inclination) {
    return new LunarOrbit(Epoch.GUIMAO, inclination).longitude(sheet, inOrbit, fromNode);
  }
}
