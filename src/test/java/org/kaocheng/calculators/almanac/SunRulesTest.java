package org.kaocheng.calculators.almanac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.worksheet.Arithmetic.BOOK;
import static org.kaocheng.worksheet.Arithmetic.EXACT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kaocheng.calculators.constants.SunRatesWithNotes;
import org.kaocheng.canon.Province;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.SolarTables;
import org.kaocheng.procedures.calendar.SolarTerm;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Day;
import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** The calculators of 下編卷一, against figures printed elsewhere and derivations of our own. */
class SunRulesTest {
  private static final double SECOND = 1 / 3600.0;
  private static final double THIRD = SECOND / 60;
  private static final double RATE = 360 / 365.2421875;

  private static Values on(int year, int month, int day) {
    return Values.NONE.with("date", Day.of(year, month, day).julianDayNumber());
  }

  private static Values term(int year, int number) {
    return Values.NONE.with("year", year).with("term", number);
  }

  /** The equation from the three radii laid end to end, with the mean sun on the x axis. */
  private static double equation(double anomaly) {
    double m = Math.toRadians(anomaly);
    double x = 1e7 + 268_812 * Math.cos(Math.PI - m) + 89_604 * Math.cos(m);
    double y = 268_812 * Math.sin(Math.PI - m) + 89_604 * Math.sin(m);
    return Math.toDegrees(Math.atan2(y, x));
  }

  @Test
  void partsAndCyclesOfDays() {
    Working parts =
        Worksheet.run(new DayParts(), BOOK, Values.NONE.with("time", 18).with("given-parts", 1250));
    assertEquals(7500, parts.value("time-in-parts"));
    assertEquals(3, parts.value("parts-as-time"));
    // 419 is one short of a multiple of both 60 and 28.
    Working names = Worksheet.run(new DayNames(), BOOK, Values.NONE.with("days", 419));
    assertEquals("癸亥", names.line("day-name").text(BOOK, Language.ZH));
    assertEquals("27（軫宿）", names.line("governing-lodge").text(BOOK, Language.ZH));
    assertNotNull(Worksheet.run(new DayNames(), BOOK, Values.NONE.with("days", 0.5)).refusal());
  }

  @Test
  void ratesInSixtiethsForTheJulianYear() {
    // By hand: 1,296,000″ ÷ 365.25 = 3548.254620″, and 73.05″ ÷ 365.25 = 0.2″.
    Working working =
        Worksheet.run(
            new SunRatesWithNotes(),
            BOOK,
            Values.NONE.with("excess", 6).with("perigee-motion", 73.05 * SECOND));
    assertEquals(2500, working.value("excess-parts"));
    assertEquals(3548.254620, working.value("sun-sixtieths") * 3600, 1e-6);
    assertEquals(12 * THIRD, working.value("daily-sixtieths"), 1e-12);
  }

  /** 表 1.3b–4a and 10b. The first day of 1722 is 22 December 1721. */
  @Test
  void tablesHoldTheEntriesThatTheirPrefacesQuote() {
    Working working = Worksheet.run(new SunByTables(), BOOK, on(1721, 12, 22 + 92));
    assertEquals(92, working.value("days"));
    assertEquals(Angle.of(0, 8, 18, 32).degrees(), working.value("year-root-entry"), THIRD / 10);
    assertEquals(Angle.of(0, 8, 19).degrees(), working.value("year-root"), THIRD / 10);
    assertEquals(
        Angle.of(7, 48, 55, 28).degrees(), working.value("perigee-root-entry"), THIRD / 10);
    assertEquals(
        Angle.of(90, 40, 46, 24).degrees(), working.value("motion-in-days-entry"), THIRD / 10);
    assertEquals(
        Angle.of(0, 0, 15, 24).degrees(), working.value("perigee-in-days-entry"), THIRD / 10);
    assertEquals("辛卯", working.line("first-day").text(BOOK, Language.ZH));
    assertEquals("25（張宿）", working.line("governing-lodge").text(BOOK, Language.ZH));
    // 表 1.41b and 43b.
    assertEquals(9 * 60 + 31, SolarTables.timeFromAscension(new Angle(128)).hours() * 3600, 1e-6);
    assertEquals(44, SolarTables.timeFromEquation(new Angle(355)).hours() * 3600, 1e-6);
  }

  /** Four roundings to a second, and an anomaly up to half a minute off, allow about 3″. */
  @Test
  void tablesFollowUniformMotionAndTheEpicycles() {
    for (int days = -240_000; days < 480_000; days += 997) {
      double mean = (days + 1 - 0.656374926) * RATE;
      double expected = mean + equation(mean - 7.169768519 - days * 0.167469 * SECOND);
      Working working =
          Worksheet.run(
              new SunByTables(),
              BOOK,
              Values.NONE.with("date", Day.of(1683, 12, 22).plusDays(days).julianDayNumber()));
      assertEquals(
          0,
          new Angle(working.value("longitude") - expected).signed().degrees(),
          3 * SECOND,
          "day " + days);
    }
  }

  @Test
  void bothPartsOfTheEquationOfTimeAtEveryTerm() {
    double y = Math.pow(Math.tan(Angle.of(23, 29, 30).radians() / 2), 2);
    for (int number = 1; number <= 24; number++) {
      // The reduction to the equator, as a series.
      double twice = Math.toRadians(2 * (15 * number - 90));
      double hours =
          Math.toDegrees(
                  y * Math.sin(twice)
                      - y * y / 2 * Math.sin(2 * twice)
                      + y * y * y / 3 * Math.sin(3 * twice))
              / 15;
      Working rule = Worksheet.run(TermApparentTime.BY_RULE, BOOK, term(1730, number));
      Working tables = Worksheet.run(TermApparentTime.BY_TABLES, BOOK, term(1730, number));
      assertEquals(hours, rule.value("time-from-ascension"), SECOND / 10);
      assertEquals(hours, tables.value("time-from-ascension"), SECOND * 0.6);
      assertEquals(
          -equation(tables.value("anomaly")) / 15,
          tables.value("time-from-equation"),
          SECOND * 1.1);
      assertEquals(
          SolarTerm.of(Epoch.JIAZI, 1730, number).moment().time().hours(),
          rule.value("apparent-time"),
          SECOND * 1.1);
    }
  }

  @Test
  void provincesEastAddAndWestSubtract() {
    Values offsets = Values.NONE;
    for (Province province : Province.ALL) {
      offsets = offsets.with(province.code(), 22.5);
    }
    Working working = Worksheet.run(new ProvinceTimes(), BOOK, offsets);
    assertEquals(1.5, working.value("korea-time"));
    assertEquals(-1.5, working.value("yunnan-time"));
  }

  /**
   * 通志 22.2b–7a gives the longest day at Shengjing, Heilongjiang and Guangdong, in minutes here.
   */
  @Test
  void longestDaysAreThoseOfTheTongzhi() {
    double[][] places = {{41, 51, 60 * 15 + 4}, {50, 1, 64 * 15 + 10}, {23, 10, 53 * 15 + 11}};
    for (double[] place : places) {
      double latitude = Angle.of(place[0], place[1]).degrees();
      Values inputs = on(1730, 6, 22).with("latitude", latitude);
      for (Province province : Province.ALL) {
        inputs = inputs.with(province.code(), province.code().equals("beijing") ? latitude : 30);
      }
      assertEquals(
          place[2], Worksheet.run(new SunriseOnDay(), BOOK, inputs).value("day") * 60, 1e-6);
      assertEquals(
          place[2],
          Worksheet.run(new ProvinceDays(), BOOK, inputs).value("beijing-day") * 60,
          1e-6);
    }
  }

  @Test
  void theSunIsOnTheHorizonAtSunrise() {
    for (int month = 1; month <= 12; month++) {
      Working working =
          Worksheet.run(new SunriseOnDay(), EXACT, on(1800, month, 9).with("latitude", 55));
      Angle declination = new Angle(working.value("declination"));
      Angle pole = new Angle(55);
      Angle hourAngle = new Angle(15 * (working.value("sunrise") - 12));
      assertEquals(
          0,
          pole.sin() * declination.sin() + pole.cos() * declination.cos() * hourAngle.cos(),
          1e-12);
      assertEquals(24, working.value("sunrise") + working.value("sunset"), 1e-12);
    }
    assertTrue(
        String.valueOf(
                Worksheet.run(new SunriseOnDay(), BOOK, on(1800, 12, 9).with("latitude", 75))
                    .refusal())
            .contains("does not rise"));
  }

  @Test
  void falsePositionFindsTheMeanEquinox() {
    for (double perigee = 0; perigee <= 60; perigee += 12) {
      double arc = 0;
      for (int trial = 0; trial < 20; trial++) {
        arc = equation(90 - arc - perigee - 91.31 * 0.167469 * SECOND);
      }
      // 7 January 2000 is a 甲子 day, so the day before is 59; the correction carries it past
      // midnight.
      Working working =
          Worksheet.run(
              new MeanEquinox(),
              EXACT,
              on(2000, 1, 6).with("time", 23.99).with("perigee", perigee));
      assertEquals(arc, working.value("arc"), SECOND / 10);
      assertEquals(-0.01 / 24 + arc / 360 + arc / RATE, working.value("mean-days"), 3e-5);
    }
  }

  @Test
  void theShortcutErrsByTheChangeInTheEquation() {
    double worst = 0;
    for (int number = 1; number <= 24; number++) {
      Working working = Worksheet.run(new TrueTermFromMean(), BOOK, term(1717, number));
      double anomaly = working.value("anomaly");
      double atTrueTerm = 0;
      for (int trial = 0; trial < 20; trial++) {
        atTrueTerm = equation(anomaly - atTrueTerm);
      }
      // The daily motion changes by up to 2.2″ a day, so a straight line between midnights is off
      // by
      // an eighth of that, which is 7 seconds of time; rounding adds a half.
      assertEquals(
          (atTrueTerm - equation(anomaly)) / RATE * 24, working.value("error"), 7.5 * SECOND);
      worst = Math.max(worst, Math.abs(working.value("error")) * 60);
    }
    assertTrue(worst > 50 && worst < 60, "the introduction says over 50 minutes: " + worst);
  }

  /** 上編 4.51b dates the spring equinox and the Beginning of Summer of 1717. */
  @Test
  void trueTermsAreDatedInTheirMonths() {
    Working spring = Worksheet.run(new TrueTermFromMean(), BOOK, term(1717, 6));
    assertEquals(
        List.of(2.0, 8.0, 30.0),
        List.of(spring.value("month"), spring.value("day-of-month"), spring.value("day-name")));
    Working summer = Worksheet.run(new TrueTermFromMean(), BOOK, term(1717, 9));
    assertEquals(List.of(3.0, 24.0), List.of(summer.value("month"), summer.value("day-of-month")));
    // The twelfth month holds Greater Cold, before the new year.
    assertEquals(12, Worksheet.run(new TrueTermFromMean(), BOOK, term(1001, 2)).value("month"));
  }

  @Test
  void intervalsAreCutShort() {
    // By hand: 365.25 ÷ 24 = 15.21875, and 365.2425 × 23 ÷ 24 = 350.0240625; 365 ÷ 12 = 30.41666….
    assertEquals(15.21875, intervals(365.25).value("term-1"), 1e-10);
    assertEquals(350.0240625, intervals(365.2425).value("term-23"), 1e-10);
    assertEquals(30.4166666, intervals(365).value("term-2"), 1e-10);
  }

  private static Working intervals(double year) {
    return Worksheet.run(new MeanTermIntervals(), BOOK, Values.NONE.with("year", year));
  }
}
