package org.kaocheng.calculators.constants;

import org.kaocheng.units.Angle;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/** The inclination of the moon's path, as a mean and a swing to either side of it. */
public record Inclination(Angle mean, Angle halfRange) {
  public static final Input<Angle> GREATEST =
      Input.of("greatest", "i₁", "最大黃白大距", "Greatest inclination", Measure.ARC_SECONDS)
          .within(0, 10)
          .near(0.25);
  public static final Input<Angle> LEAST =
      Input.of("least", "i₂", "最小黃白大距", "Least inclination", Measure.ARC_SECONDS)
          .within(0, 10)
          .near(0.25);

  /** Records the half sum and half difference of the extremes (下編 2.3a, 後編 4.11b). */
  static Inclination work(Worksheet sheet, String folio) {
    return new Inclination(mean(sheet, folio), halfRange(sheet, folio));
  }

  /** The first of those steps, which refuses extremes in the wrong order. */
  public static Angle mean(Worksheet sheet, String folio) {
    Angle greatest = sheet.get(GREATEST);
    Angle least = sheet.get(LEAST);
    sheet.require(
        !least.exceeds(greatest),
        "最小的大距不能大於最大的大距。",
        "The least inclination cannot exceed the greatest.");
    return sheet
        .result("mean", "黃白大距中數", "Mean inclination")
        .at(folio)
        .by("i = (i₁ + i₂) ÷ 2")
        .is(Measure.ARC_THIRDS, greatest.plus(least).dividedBy(2));
  }

  /** The second of those steps. */
  public static Angle halfRange(Worksheet sheet, String folio) {
    return sheet
        .result("half-range", "黃白大距半較", "Half the range")
        .at(folio)
        .by("h = (i₁ − i₂) ÷ 2")
        .is(Measure.ARC_THIRDS, sheet.get(GREATEST).minus(sheet.get(LEAST)).dividedBy(2));
  }
}
