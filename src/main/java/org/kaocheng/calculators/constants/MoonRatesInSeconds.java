package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The moon's daily motions, from the sixtieths of the tables into seconds (後編 8.9a–9b). */
final class MoonRatesInSeconds implements Calculator {
  private static final Input<Angle> MOON =
      Input.of("moon", "m", "太陰每日行度", "The Moon's day in the tables", Measure.angle(6))
          .within(12, 14);
  private static final Input<Angle> APOGEE =
      Input.of("apogee", "a", "最高每日行度", "The apogee's day in the tables", Measure.angle(6))
          .within(0, 1);
  private static final Input<Angle> NODE =
      Input.of("node", "o", "正交每日行度", "The node's day in the tables", Measure.angle(6))
          .within(0, 1);

  @Override
  public String id() {
    return "moon-rates-in-seconds";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(MOON, APOGEE, NODE);
  }

  @Override
  public void work(Worksheet sheet) {

    sheet
        .result("moon-daily", "太陰每日平行", "Daily motion of the Moon")
        .at("hou-04:9a")
        .by("m，化為秒", "m, in seconds")
        .is(inSeconds(7), sheet.get(MOON));
    sheet
        .result("apogee-daily", "最高每日平行", "Daily motion of the apogee")
        .at("hou-04:9b")
        .by("a，化為秒", "a, in seconds")
        .is(inSeconds(6), sheet.get(APOGEE));
    sheet
        .result("node-daily", "正交每日平行", "Daily motion of the node")
        .at("hou-04:9b")
        .by("o，化為秒", "o, in seconds")
        .is(inSeconds(5), sheet.get(NODE));
  }
}
