package org.kaocheng.calculators.areas;

import static org.kaocheng.calculators.areas.EllipseSteps.MEAN;
import static org.kaocheng.calculators.areas.EllipseSteps.TRUE;
import static org.kaocheng.calculators.orbit.Givens.DOUBLE_ECCENTRICITY;
import static org.kaocheng.calculators.orbit.Givens.HUNDREDTHS;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kaocheng.calculators.orbit.Givens;
import org.kaocheng.calculators.orbit.Graph;
import org.kaocheng.canon.SolarEllipse;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/**
 * The error of each method round the orbit, against Kepler's equation. The book has no such graph.
 */
final class MethodError {
  private MethodError() {}

  private static Working run(
      Calculator method, Arithmetic arithmetic, Input<Angle> given, double degrees, double foci) {
    return Worksheet.run(
        method,
        arithmetic,
        Values.NONE.with(given.name(), degrees).with(DOUBLE_ECCENTRICITY.name(), foci));
  }

  /** 以角求積 is exact, so all its error comes of the table and of rounding. */
  record OfRounding(Calculator method) implements Calculator {
    @Override
    public String id() {
      return "angle-to-area-error";
    }

    @Override
    public List<Input<?>> inputs() {
      return List.of(TRUE, DOUBLE_ECCENTRICITY);
    }

    @Override
    public void work(Worksheet sheet) {
      Angle anomaly = sheet.get(TRUE);
      double foci = sheet.get(DOUBLE_ECCENTRICITY);
      SolarEllipse ellipse = new SolarEllipse(foci / 2);
      DoubleUnaryOperator mean =
          at -> run(method, Arithmetic.BOOK, TRUE, at, foci).value("mean-anomaly");
      Angle found =
          sheet
              .result("mean-anomaly", "平行", "Mean motion")
              .by("以角求積，依原書取位", "area from angle, rounded as in the book")
              .is(Measure.arcSeconds(3), new Angle(mean.applyAsDouble(anomaly.degrees())));
      EllipseSteps.compare(sheet, found, ellipse.meanAnomaly(anomaly));
      sheet.draw(
          () ->
              new Graph(0, 360, Graph.TRUE, Graph.ERROR, "″")
                  .draw(
                      new Text(
                          "查表和捨入造成的誤差，沒有固定的趨向。",
                          "The error left by the table and by rounding, which has no trend."),
                      at ->
                          3600
                              * (mean.applyAsDouble(at)
                                  - ellipse.meanAnomaly(new Angle(at)).degrees()),
                      anomaly)
                  .drawing());
    }
  }

  /** 以積求角 gathers error in proportion to its step. */
  record OfSteps() implements Calculator {
    private static final Input<Angle> STEP =
        Input.of("step", "δ", "每步的平行", "Mean motion in each step", Measure.ARC_MINUTES)
            .within(1 / 60.0, 10);

    @Override
    public String id() {
      return "area-to-angle-error";
    }

    @Override
    public List<Input<?>> inputs() {
      return List.of(MEAN, STEP, DOUBLE_ECCENTRICITY);
    }

    @Override
    public void work(Worksheet sheet) {
      Angle mean = sheet.get(MEAN);
      Angle step = sheet.get(STEP);
      SolarEllipse ellipse = Givens.ellipse(sheet);
      Angle found =
          sheet
              .result("true-anomaly", "實行", "True motion")
              .by(
                  "v = Σ δ a √(a² − c²) ÷ r²，r為每步起處的距離",
                  "v = Σ δ a √(a² − c²) ÷ r², r being the distance as each step begins")
              .is(HUNDREDTHS, DegreeByDegree.march(ellipse, mean, step));
      EllipseSteps.compare(sheet, found, ellipse.trueAnomaly(mean));
      sheet.draw(
          () ->
              Graph.ERRORS
                  .draw(
                      new Text("自最卑逐步遞算所累積的誤差。", "The error gathered by stepping on from perigee."),
                      at ->
                          3600
                              * DegreeByDegree.march(ellipse, new Angle(at), step)
                                  .minus(ellipse.trueAnomaly(new Angle(at)))
                                  .degrees(),
                      mean)
                  .drawing());
    }
  }

  /** 借積求積 starts some seconds out, and its one correction removes nearly all of that. */
  record OfBorrowing(Calculator first, Calculator direct) implements Calculator {
    @Override
    public String id() {
      return "borrowed-area-error";
    }

    @Override
    public List<Input<?>> inputs() {
      return List.of(MEAN, DOUBLE_ECCENTRICITY);
    }

    @Override
    public void work(Worksheet sheet) {
      double mean = sheet.get(MEAN).degrees();
      double foci = sheet.get(DOUBLE_ECCENTRICITY);
      Measure<Angle> seconds = Measure.inSeconds(5);
      DoubleUnaryOperator ofFirst = error(first, "trial-angle", foci);
      DoubleUnaryOperator ofDirect = error(direct, "trial-angle", foci);
      DoubleUnaryOperator corrected = error(direct, "true-anomaly", foci);
      Text less = new Text("減克卜勒方程的解", "less the solution of Kepler's equation");
      sheet
          .step("first-error", "前法初得實行的誤差", "Error of the trial, first way")
          .by("v′ " + less.zh(), "v′ " + less.en())
          .is(seconds, Angle.of(0, 0, ofFirst.applyAsDouble(mean)));
      sheet
          .step("direct-error", "又法初得實行的誤差", "Error of the trial, shorter way")
          .by("v′ " + less.zh(), "v′ " + less.en())
          .is(seconds, Angle.of(0, 0, ofDirect.applyAsDouble(mean)));
      sheet
          .result("error", "又法改正後的誤差", "Error of the shorter way, corrected")
          .by("v " + less.zh(), "v " + less.en())
          .is(seconds, Angle.of(0, 0, corrected.applyAsDouble(mean)));
      sheet.draw(
          () -> {
            Plot plot =
                Graph.ERRORS.draw(
                    new Text(
                        "改正前後的誤差，計算中不作捨入。最粗的曲線是前法的初得實行。",
                        "The error before and after correction, with nothing rounded. The heaviest curve is the trial of the first way."),
                    ofFirst,
                    new Angle(mean));
            plot.curve(Ink.EQUATOR, new Text("又法初得", "shorter trial"), ofDirect);
            plot.curve(Ink.ECLIPTIC, new Text("改正後", "corrected"), corrected);
            return plot.drawing();
          });
    }

    private static DoubleUnaryOperator error(Calculator method, String figure, double foci) {
      return at -> {
        Working working = run(method, Arithmetic.EXACT, MEAN, at, foci);
        return 3600 * (working.value(figure) - working.value("exact"));
      };
    }
  }
}
