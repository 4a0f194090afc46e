package org.kaocheng.calculators.almanac;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.DailyCircle;
import org.kaocheng.canon.Province;
import org.kaocheng.canon.SunHours;
import org.kaocheng.diagram.Axis;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.diagram.Ink;
import org.kaocheng.diagram.Plot;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Sun;
import org.kaocheng.procedures.Sunrise;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** The length of one day at each of the latitudes that 下編 1.16b–17a lists. */
final class ProvinceDays implements Calculator {

  @Override
  public String id() {
    return "province-days";
  }

  @Override
  public List<Input<?>> inputs() {
    List<Input<?>> inputs = new ArrayList<>();
    inputs.add(Givens.DATE);
    for (Province place : Province.ALL) {
      inputs.add(poleHeight(place));
    }
    return inputs;
  }

  @Override
  public void work(Worksheet sheet) {
    Angle declination =
        sheet
            .step("declination", "本日距緯", "Declination on the day")
            .at("xia-01:16a")
            .by("δ")
            .is(
                Measure.ARC_SECONDS.signed(Sense.NORTH_SOUTH),
                Sun.on(Epoch.JIAZI, sheet.get(Givens.DATE)).declination());
    List<DailyCircle> circles = new ArrayList<>();
    for (Province place : Province.ALL) {
      DailyCircle circle = new DailyCircle(sheet.get(poleHeight(place)), declination);
      circles.add(circle);
      // Sunrise is rounded to the minute first, as in the rule.
      TimeSpan lead =
          new TimeSpan(Rounding.NEAREST.apply(circle.ascensionalDifference().inTime().hours(), 60));
      sheet
          .result(
              place.code() + "-day",
              place.name().zh() + "晝刻",
              "Length of the day: " + place.name().en())
          .at("xia-01:16b")
          .by("48刻 ± 2T", "48 ke ± 2T")
          .lookedUp(Sunrise.KE, new SunHours(lead).day(), circle.day());
    }
    sheet.draw(() -> graph(declination, circles));
  }

  private static Input<Angle> poleHeight(Province place) {
    Text name = place.name();
    return Input.of(
            place.code(),
            "φ",
            name.zh() + "北極高",
            "Altitude of the pole: " + name.en(),
            Measure.ARC_SECONDS)
        .within(0, 90)
        .near(5);
  }

  private static Drawing graph(Angle declination, List<DailyCircle> circles) {
    Plot plot =
        new Plot(
            new Axis(20, 45, 5, new Text("北極高度", "Altitude of the pole"), "°"),
            new Axis(32, 64, 8, new Text("晝長（刻）", "Length of the day, in ke")),
            new Text(
                "所選的這一天，晝長隨北極高度的變化。各點是書中所列的地方，最南是廣東，最北是盛京。",
                "The length of the chosen day at each latitude. The dots are the places listed, from Guangdong in the south to Shengjing in the north."));
    plot.curve(Ink.ECLIPTIC, x -> 4 * new DailyCircle(new Angle(x), declination).day().hours());
    Drawing drawing = plot.drawing();
    for (DailyCircle circle : circles) {
      double latitude = circle.latitude().degrees();
      if (latitude >= 20 && latitude <= 45) {
        drawing.dot(Ink.SOUGHT, plot.at(latitude, 4 * circle.day().hours()));
      }
    }
    return drawing;
  }
}
