package org.kaocheng.calculators.moon;

import static org.kaocheng.worksheet.Measure.ARC_MINUTES;
import static org.kaocheng.worksheet.Measure.ARC_SECONDS;
import static org.kaocheng.worksheet.Measure.WHOLE;

import java.util.ArrayList;
import java.util.List;
import org.kaocheng.canon.Ecliptic;
import org.kaocheng.canon.Lodge;
import org.kaocheng.units.Angle;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/**
 * The lodge in which a body stands, and its degree there (通志 20.1a–1b; 上編 16.20a–20b).
 *
 * @param equatorial whether places are reckoned along the equator, as they also are for eclipses
 */
record LodgeDegree(String id, boolean equatorial) implements Calculator {
  private static final Measure<Angle> SIGNS = ARC_SECONDS.written(Form.SIGNS);
  private static final Input<Angle> PRECESSION =
      Input.of("precession", "p", "歲差", "Yearly precession", ARC_SECONDS).within(0, 2.0 / 60);
  private static final Input<Integer> YEAR =
      Input.of("year", "Y", "所求之年", "Year", Measure.YEAR).within(1000, 3000);
  private static final Input<Angle> LONGITUDE =
      Input.of("longitude", "λ", "黃道經度（距冬至）", "Longitude, from the winter solstice", SIGNS)
          .within(0, 360);
  private static final Input<Angle> ASCENSION =
      Input.of("ascension", "α", "赤道經度（距冬至）", "Right ascension, from the winter solstice", SIGNS)
          .within(0, 360);

  @Override
  public List<Input<?>> inputs() {
    return equatorial
        ? List.of(ASCENSION, YEAR, PRECESSION, MoonInputs.OBLIQUITY)
        : List.of(LONGITUDE, YEAR, PRECESSION);
  }

  @Override
  public void work(Worksheet sheet) {
    Angle place = sheet.get(equatorial ? ASCENSION : LONGITUDE);
    double years =
        sheet
            .step("years", "積年", "Years from the epoch")
            .by("N = Y − 1684")
            .is(WHOLE, (double) (sheet.get(YEAR) - Lodge.EPOCH));
    Angle moved =
        sheet
            .step("accumulated", "積歲差", "Accumulated precession")
            .by("P = N × p")
            .is(ARC_SECONDS, sheet.get(PRECESSION).times(years));

    List<Angle> starts = new ArrayList<>();
    for (Lodge lodge : Lodge.ALL) {
      starts.add(
          equatorial
              ? lodge.onEquator(moved, new Ecliptic(sheet.get(MoonInputs.OBLIQUITY)))
              : lodge.onEcliptic(moved));
    }
    int found = Lodge.lastPassed(starts, place);
    Lodge lodge = Lodge.ALL.get(found);
    String zh = lodge.name().zh() + "宿";
    String en = lodge.name().en() + " " + lodge.name().zh();

    sheet
        .step("star-at-epoch", "該宿第一星在曆元的黃道經度", "Longitude of the lodge's first star in 1684")
        .by("λ₀，" + zh, "λ₀, of the " + en)
        .is(SIGNS, lodge.longitude());
    Angle start =
        sheet
            .step("star", "本年黃道經度", "Its longitude in this year")
            .by("λ₁ = λ₀ + P")
            .is(SIGNS, lodge.onEcliptic(moved));
    if (equatorial) {
      sheet
          .step("star-latitude", "黃道緯度", "Its latitude")
          .by("β")
          .is(ARC_MINUTES.signed(Sense.NORTH_SOUTH), lodge.latitude());
      start =
          sheet
              .step("star-ascension", "本年赤道經度", "Its right ascension in this year")
              .by("α₁，由 λ₁、β、ε 解弧三角形", "α₁, from the spherical triangle of λ₁, β and ε")
              .is(SIGNS, starts.get(found));
    }
    String difference = equatorial ? "α − α₁" : "λ − λ₁";
    sheet
        .result("degree", "宿度", "Degree in the lodge")
        .by(difference + "，在" + zh, difference + ", in the " + en)
        .is(ARC_SECONDS, place.minus(start).signed());
    sheet.draw(() -> LodgeDiagram.draw(starts, found, place, equatorial));
  }
}
