package org.kaocheng.calculators.almanac;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.Province;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** What each province adds to the capital's time of a term, or takes from it (下編 1.15a–b). */
final class ProvinceTimes implements Calculator {
  /** All but the capital. Their arcs are inputs, which content supplies. */
  private static final List<Province> PROVINCES = Province.ALL.subList(1, Province.ALL.size());

  @Override
  public String id() {
    return "province-times";
  }

  @Override
  public List<Input<?>> inputs() {
    List<Input<?>> inputs = new ArrayList<>();
    for (Province province : PROVINCES) {
      inputs.add(offset(province));
    }
    return inputs;
  }

  @Override
  public void work(Worksheet sheet) {
    for (Province province : PROVINCES) {
      TimeSpan time = sheet.get(offset(province)).inTime();
      sheet
          .result(province.code() + "-time", province.name().zh(), province.name().en())
          .by("L，每度四分", "L, at four minutes to the degree")
          .is(Measure.time(2).signed(Sense.ADD_SUBTRACT), isEast(province) ? time : time.negated());
    }
  }

  private static boolean isEast(Province province) {
    return !province.station().eastOfBeijing().isNegative();
  }

  private static Input<Angle> offset(Province province) {
    Text name = province.name();
    boolean east = isEast(province);
    return Input.of(
            province.code(),
            "L",
            name.zh() + (east ? "偏東" : "偏西"),
            name.en() + (east ? ", east" : ", west") + " of the capital",
            Measure.ARC_SECONDS)
        .within(0, 180)
        .near(5);
  }
}
