package org.kaocheng.procedures.eclipse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kaocheng.canon.TwoSides;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.Moon;
import org.kaocheng.procedures.Sun;
import org.kaocheng.procedures.TimeEquation;
import org.kaocheng.procedures.calendar.Crossing;
import org.kaocheng.procedures.calendar.Phase;
import org.kaocheng.units.Angle;
import org.kaocheng.units.ClockTime;
import org.kaocheng.units.Day;
import org.kaocheng.units.Moment;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.worksheet.Measure;

/**
 * 實望 and 實朔 in the 癸卯元 system: the full rules for sun and moon, interpolated between midnights and
 * then between hours (後編 5.9b–14b, 6.7b–12a).
 *
 * @param moon with its sun, at the true syzygy
 * @param moonHourly 一小時太陰白道實行
 * @param sunHourly 一小時太陽黃道實行
 */
record EllipticSyzygy(Moment apparent, Moon moon, Angle moonHourly, Angle sunHourly)
    implements Syzygy {
  private static final TimeSpan HOUR = new TimeSpan(1);

  static EllipticSyzygy work(Rules rules, Lunation mean) {
    return work(rules, mean, moment -> Moon.at(Epoch.GUIMAO, moment));
  }

  static EllipticSyzygy work(Rules rules, Lunation mean, Function<Moment, Moon> moonAt) {
    Angle limit = rules.kind().either(Angle.HALF_CIRCLE, Angle.ZERO);
    Day day =
        rules
            .step("syzygy-day", "實望本日", "Day of true opposition", "9b", "7b")
            .by("子正未及，次日子正已過", "not reached at its midnight, passed at the next")
            .is(
                Measure.DATE,
                Crossing.dayOf(
                    mean.moment().day(),
                    Phase.DEGREES_A_DAY,
                    each -> left(moonAt.apply(Moment.midnight(each)), limit).negated()));
    Angle atMidnight =
        rules
            .step("left-at-midnight", "本日子正未及之度", "Arc still to go at that midnight", "10a", "8a")
            .by("x₀ = S − λ" + rules.kind().either(" ± 180°", ""))
            .is(rules.arc(), left(moonAt.apply(Moment.midnight(day)), limit));
    Angle daily =
        rules
            .step("daily-gain", "一日之月距日實行", "The Moon's gain on the Sun in that day", "10a", "8a")
            .by("g₀ = Δλ − ΔS")
            .is(
                rules.arc(),
                atMidnight.minus(left(moonAt.apply(Moment.midnight(day.plusDays(1))), limit)));
    Moment rough =
        rules.clock(
            rules
                .step("rough-syzygy", "實望泛時", "Rough time of true opposition", "9b", "7b")
                .by("24 h × x₀ ÷ g₀"),
            Crossing.moment(day, atMidnight, daily));

    Moment hour =
        rules.clock(
            rules.step("hour-before", "前時", "The whole hour before it", "10b", "8b").by("t"),
            new Moment(rough.day(), new ClockTime(Math.floor(rough.time().hours()))));
    Moon before = moonAt.apply(hour);
    Moon after = moonAt.apply(hour.plus(HOUR));
    Angle atHour =
        rules
            .step("left-at-hour", "前時未及之度", "Arc still to go at that hour", "11a", "8b")
            .by("x₁")
            .is(rules.added(), left(before, limit));
    Angle hourly =
        rules
            .step("hourly-gain", "一小時月距日實行", "The Moon's gain on the Sun in that hour", "11a", "8b")
            .by("g₁")
            .is(rules.arc(), atHour.minus(left(after, limit)));
    Moment moment =
        rules.clock(
            rules
                .step("true-syzygy", "實望實時", "True opposition, mean time", "10b", "8b")
                .by("t + x₁ ÷ g₁"),
            hour.plus(Rules.timeFor(atHour, hourly)));

    Moon moon = moonAt.apply(moment);
    Sun sun = moon.sun();
    rules
        .step("sun-longitude", "實望太陽黃道實行", "The Sun's longitude then", "11a", "9a")
        .by("S，依日躔", "S, by the rules for the Sun")
        .is(rules.place(), sun.longitude());
    rules
        .step("from-node", "實望月距正交", "The Moon's argument of latitude then", "11a", "9a")
        .by("u，依月離", "u, by the rules for the Moon")
        .is(rules.place(), moon.fromNode());
    rules
        .step("sun-equation", "實望太陽均數", "The Sun's equation then", "11b", "9a")
        .by("q")
        .is(rules.added(), sun.equation());
    TimeSpan lead =
        TimeEquation.work(
            rules.sheet(),
            Epoch.GUIMAO,
            sun.equation(),
            sun.longitude(),
            rules.folio("11b", "9a"),
            rules.folio("12a", "9b"));
    Moment apparent =
        rules.clock(
            rules
                .result(
                    "apparent-syzygy",
                    "實望用時",
                    "True opposition, apparent time at Beijing",
                    "12b",
                    "10a")
                .by("t₁ = 實時 + E", "t₁ = the mean time + E"),
            moment.plus(lead));
    // 本時 and 次時 (5.13a) are these two whole hours, as 3.3b and 5.35b show.
    return new EllipticSyzygy(
        apparent,
        moon,
        after.inOrbit().minus(before.inOrbit()).signed(),
        after.sun().longitude().minus(before.sun().longitude()).signed());
  }

  private static Angle left(Moon moon, Angle limit) {
    return moon.sun().longitude().plus(limit).minus(moon.longitude()).signed();
  }

  @Override
  public Angle fromNode() {
    return moon.fromNode();
  }

  /** The second part of both chapters. The path is 斜距, the moon's as seen from the moving sun. */
  Passage passage(Rules rules) {
    Angle ofMoon =
        rules
            .step("moon-hourly", "一小時太陰白道實行", "The Moon's hourly motion in its orbit", "13a", "10b")
            .by("μ")
            .is(rules.arc(), moonHourly);
    Angle ofSun =
        rules
            .step("sun-hourly", "一小時太陽黃道實行", "The Sun's hourly motion", "13a", "10b")
            .by("σ")
            .is(rules.arc(), sunHourly);
    Angle inclination =
        rules
            .step("inclination", "實望黃白大距", "Inclination of the orbit at opposition", "13a", "10b")
            .by("i")
            .is(rules.arc(), moon.inclination());
    Angle increase =
        rules
            .step(
                "slant-increase", "斜距交角差", "Angle of the relative path to the orbit", "13a", "10b")
            .by("tan j = σ sin i ÷ (μ − σ cos i)")
            .is(
                rules.arc(),
                new TwoSides(ofSun.degrees(), ofMoon.degrees(), inclination).oppositeFirst());
    Angle slant =
        rules
            .step("slant", "斜距黃道交角", "Angle of the relative path to the ecliptic", "13a", "10b")
            .by("I = i + j")
            .is(rules.arc(), inclination.plus(increase));
    Angle hourly =
        rules
            .step("hourly", "兩經斜距", "Hourly motion on the relative path", "13b", "11a")
            .by("V = σ sin i ÷ sin j")
            .is(rules.arc(), ofSun.times(inclination.sin() / increase.sin()));
    Angle latitude =
        rules
            .step("latitude", "實望黃道實緯", "The Moon's latitude at opposition", "13b", "11a")
            .by("β₀")
            .is(rules.north(), moon.latitude());
    Angle gap =
        rules
            .step("gap", "食甚實緯", "Least true distance of the centres", "13b", "11a")
            .by("b = β₀ cos I")
            .is(rules.north(), latitude.times(slant.cos()));
    Angle climb = Passage.slant(slant, fromNode());
    Angle arc =
        rules
            .step("arc-to-middle", "食甚距弧", "Arc from opposition to the middle", "14a", "11b")
            .by("β₀ sin I，交後減，交前加", "β₀ sin I, subtracted after a node")
            .is(rules.added(), latitude.times(-climb.sin()));
    TimeSpan interval =
        rules
            .step("to-middle", "食甚距時", "Time from opposition to the middle", "14a", "11b")
            .by("τ = 距弧 ÷ V", "τ = that arc ÷ V")
            .is(rules.addedSpan(), Rules.timeFor(arc, hourly));
    return new Passage(
        Passage.localMiddle(rules, apparent, interval), interval, gap, hourly, climb);
  }

  @Override
  public @Nullable Eclipse eclipse(Rules rules) {
    return rules.kind() == Kind.LUNAR
        ? EllipticLunar.work(rules, this)
        : EllipticSolar.work(rules, this);
  }
}
