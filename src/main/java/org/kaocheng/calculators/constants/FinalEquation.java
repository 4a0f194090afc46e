package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.ARC_MINUTES;
import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kaocheng.diagram.Axis;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** 三均 and 末均, the latter by interpolation in its table (後編 2.88b–89b, 4.23b–24b). */
public final class FinalEquation implements Calculator {
  /** The table has an entry at every ten degrees between the two apogees. */
  private static final int INTERVAL = 10;

  private static final List<Input<Angle>> TABLE = table();
  private static final Input<Angle> APART =
      Input.of("apart", "G", "月最高距日最高", "The Moon's apogee from the Sun's", ARC_MINUTES)
          .within(0, 360);
  private static final Input<Angle> ELONGATION =
      Input.of("elongation", "E", "實月距日", "Moon from the Sun", ARC_MINUTES).within(0, 360);
  private static final Input<Angle> THIRD =
      Input.of("greatest-third", "t", "最大三均", "Greatest third equation", ARC_SECONDS)
          .within(0, 0.1);

  @Override
  public String id() {
    return "final-equation";
  }

  @Override
  public List<Input<?>> inputs() {
    List<Input<?>> inputs = new ArrayList<>(List.of(APART, ELONGATION, THIRD));
    inputs.addAll(TABLE);
    return inputs;
  }

  @Override
  public void work(Worksheet sheet) {

    Angle apart = sheet.get(APART);
    Angle elongation = sheet.get(ELONGATION);
    Measure<Angle> signed = ARC_SECONDS.signed(Sense.ADD_SUBTRACT);
    sheet
        .result("third", "三均數", "Third equation")
        .at("hou-04:23b")
        .by("t × Sin (E + G) ÷ R")
        .is(signed, sheet.get(THIRD).times(elongation.plus(apart).sin()));
    Angle fromApsides =
        sheet
            .step("from-apsides", "月最高距日天高卑", "The Moon's apogee from the nearer solar apsis")
            .at("hou-02:89b")
            .by("g")
            .is(ARC_MINUTES, new Angle(Math.abs(apart.times(2).signed().degrees()) / 2));
    Angle greatest =
        sheet
            .step("at-quadrature", "兩弦最大末均", "Final equation at quadrature")
            .at("hou-04:24a")
            .by("F(g)，用中比例", "F(g), by linear interpolation")
            .is(inSeconds(2), lookUp(sheet, fromApsides.degrees()));
    sheet
        .result("final", "末均數", "Final equation")
        .at("hou-04:24b")
        .by("−F × Sin E ÷ R")
        .is(signed, greatest.times(-elongation.sin()));
    sheet.draw(() -> graph(sheet, fromApsides));
  }

  private static List<Input<Angle>> table() {
    List<Input<Angle>> entries = new ArrayList<>();
    for (int apart = INTERVAL; apart <= 90; apart += INTERVAL) {
      entries.add(
          Input.of(
                  "at-" + apart,
                  "F(" + apart + "°)",
                  "相距" + apart + "度末均",
                  "Final equation at " + apart + "°",
                  inSeconds(0))
              .within(0, 0.1));
    }
    return entries;
  }

  /** Below its first entry the table runs down to nothing (後編 2.89a). */
  private static Angle lookUp(Worksheet sheet, double apart) {
    double place = apart / INTERVAL;
    int above = Math.min((int) place, TABLE.size() - 1);
    Angle lower = above == 0 ? Angle.ZERO : sheet.get(TABLE.get(above - 1));
    return lower.plus(sheet.get(TABLE.get(above)).minus(lower).times(place - above));
  }

  private static Drawing graph(Worksheet sheet, Angle apart) {
    double highest = 60;
    for (Input<Angle> entry : TABLE) {
      highest = Math.max(highest, sheet.get(entry).degrees() * 3600 * 1.05);
    }
    Plot plot =
        new Plot(
            new Axis(0, 90, INTERVAL, new Text("兩最高相距", "Distance between the apogees"), "°"),
            Axis.covering(0, highest, new Text("兩弦最大末均", "Final equation at quadrature"), "″"),
            new Text(
                "表中的九個數，以直線相連；兩最高同度時沒有末均。",
                "The nine entries of the table, joined by straight lines. There is no final equation when the apogees coincide."));
    DoubleUnaryOperator inSeconds = x -> lookUp(sheet, x).degrees() * 3600;
    plot.curve(Ink.MAIN, inSeconds);
    Drawing drawing = plot.drawing();
    for (int x = INTERVAL; x <= 90; x += INTERVAL) {
      drawing.dot(Ink.MAIN, plot.at(x, inSeconds.applyAsDouble(x)));
    }
    plot.mark(apart.degrees(), inSeconds.applyAsDouble(apart.degrees()));
    return drawing;
  }
}
