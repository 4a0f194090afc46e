package org.kaocheng.calculators.moon;

import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.ARC_THIRDS;
import static org.kaocheng.worksheet.Measure.WHOLE;

import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** The inputs that several of this package's calculators share. */
final class MoonInputs {
  static final Input<Angle> MOON_DAILY =
      rate("moon-daily", "m", "太陰每日平行", "Daily motion of the Moon", 6).within(5, 20).near(1);
  static final Input<Angle> SUN_DAILY =
      rate("sun-daily", "s", "太陽每日平行", "Daily motion of the Sun", 7).within(0, 2);
  static final Input<Angle> OBLIQUITY =
      Input.of("obliquity", "ε", "黃赤大距", "Obliquity", ARC_SECONDS).within(0, 30);

  // At their limits the four radii together are well short of the deferent's.
  static final Input<Double> EPICYCLE = radius("epicycle", "r₁", "本輪半徑", "Radius of the epicycle");
  static final Input<Double> EQUATING =
      radius("equating", "r₂", "均輪半徑", "Radius of the equating epicycle");
  static final Input<Double> SECOND =
      radius("second", "r₃", "次輪半徑", "Radius of the second epicycle");
  static final Input<Double> SECOND_EQUATING =
      radius("second-equating", "r₄", "次均輪半徑", "Radius of the second equating epicycle");

  /** An equation, with the word that says how it is applied. */
  static final Measure<Angle> EQUATION = ARC_SECONDS.signed(Sense.ADD_SUBTRACT);

  private MoonInputs() {}

  /** A motion in seconds of arc, with so many decimals. */
  static Input<Angle> rate(String name, String symbol, String zh, String en, int decimals) {
    return Input.of(name, symbol, zh, en, Measure.inSeconds(decimals));
  }

  private static Input<Double> radius(String name, String symbol, String zh, String en) {
    return Input.of(name, symbol, zh, en, WHOLE).within(0, 1_200_000);
  }

  /** Records 距日行, the moon's daily gain on the sun. */
  static Angle dailyElongation(Worksheet sheet) {
    return sheet
        .step("daily-elongation", "每日距日行", "Daily motion from the Sun")
        .by("e = m − s")
        .is(ARC_THIRDS.carriedInFull(), sheet.get(MOON_DAILY).minus(sheet.get(SUN_DAILY)));
  }
}
