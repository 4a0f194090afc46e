package org.kaocheng.calculators.constants;

import static org.kaocheng.worksheet.Measure.ARC_THIRDS;
import static org.kaocheng.worksheet.Measure.inSeconds;

import java.util.List;
import org.kaocheng.units.Angle;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Worksheet;

/**
 * The year in decimal days, and the motions of the sun and its perigee in seconds (下編 1.2b–3b, 後編
 * 4.2a–2b).
 */
public final class SunMeanMotion implements Calculator {
  /**
   * The 下編 starts from ten decimals of a degree (上編 4.31b), and cuts the perigee's yearly rate
   * short.
   */
  static final SunMeanMotion JIAZI =
      new SunMeanMotion(
          "sun-rates-jiazi",
          Measure.time(2),
          ARC_THIRDS,
          new Places(Measure.days(7), Measure.decimalDegrees(10), inSeconds(5).cut(), inSeconds(6)),
          new Folios("xia-01:2b", "xia-01:3a", "xia-01:3a", "xia-01:3b"));

  public static final SunMeanMotion GUIMAO =
      new SunMeanMotion(
          "sun-rates-guimao",
          Measure.time(7),
          Measure.angle(5),
          new Places(Measure.days(8), Measure.angle(6), inSeconds(4), inSeconds(5)),
          new Folios("hou-04:2a", "hou-04:2a", "hou-04:2b", "hou-04:2b"));

  /** How far a system carries each figure. */
  private record Places(
      Measure<TimeSpan> year,
      Measure<Angle> quotient,
      Measure<Angle> perigeeYearly,
      Measure<Angle> perigeeDaily) {}

  /** Where a system lists each figure. */
  private record Folios(String year, String sunDaily, String perigeeYearly, String perigeeDaily) {}

  /** What the worksheet finds. */
  record Rates(TimeSpan year, Angle sunDaily, Angle perigeeYearly, Angle perigeeDaily) {}

  private final String id;
  private final Input<TimeSpan> excess;
  private final Input<Angle> perigee;
  private final Places places;
  private final Folios folios;

  private SunMeanMotion(
      String id,
      Measure<TimeSpan> ofExcess,
      Measure<Angle> ofPerigee,
      Places places,
      Folios folios) {
    this.id = id;
    this.excess =
        Input.of("excess", "h", "歲實在365日以外的時刻", "The year's excess over 365 days", ofExcess)
            .within(0, 24)
            .near(0.25);
    this.perigee =
        Input.of("perigee-motion", "p", "最卑每年行度", "Advance of the perigee in a year", ofPerigee)
            .within(0, 0.1);
    this.places = places;
    this.folios = folios;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(excess, perigee);
  }

  @Override
  public void work(Worksheet sheet) {
    Rates rates = rates(sheet);
    sheet
        .step("perigee-daily-sixtieths", "最卑每日行度", "The same in sixtieths")
        .by("p ÷ Y")
        .is(Measure.angle(5), rates.perigeeYearly().dividedBy(rates.year().days()));
  }

  Rates rates(Worksheet sheet) {
    TimeSpan year =
        sheet
            .result("year", "周歲", "Year")
            .at(folios.year())
            .by("Y = 365 + h ÷ 24")
            .is(places.year(), TimeSpan.ofDays(365).plus(sheet.get(excess)));
    Angle daily =
        sheet
            .step("quotient", "以周歲除周天", "The circle divided by the year")
            .by("s = 360° ÷ Y")
            .is(places.quotient(), Angle.CIRCLE.dividedBy(year.days()));
    Angle inSeconds =
        sheet
            .result("sun-daily", "太陽每日平行", "Daily motion of the Sun")
            .at(folios.sunDaily())
            .by("s，化為秒", "s, in seconds")
            .is(inSeconds(7), daily);
    Angle yearly =
        sheet
            .result("perigee-yearly", "最卑每歲平行", "Yearly motion of the perigee")
            .at(folios.perigeeYearly())
            .by("p，化為秒", "p, in seconds")
            .is(places.perigeeYearly(), sheet.get(perigee));
    Angle ofPerigee =
        sheet
            .result("perigee-daily", "最卑每日平行", "Daily motion of the perigee")
            .at(folios.perigeeDaily())
            .by("p ÷ Y")
            .is(places.perigeeDaily(), yearly.dividedBy(year.days()));
    return new Rates(year, inSeconds, yearly, ofPerigee);
  }
}
