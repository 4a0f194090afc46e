package org.kaocheng.worksheet;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Angle;
import org.kaocheng.units.ClockTime;
import org.kaocheng.units.Day;
import org.kaocheng.units.Precision;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.Text;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.Form;

/** The type of a figure, together with the place at which the book stops writing it. */
public final class Measure<T> {
  public static final Measure<Angle> DEGREES = angle(0);
  public static final Measure<Angle> ARC_MINUTES = angle(1);
  public static final Measure<Angle> ARC_SECONDS = angle(2);

  /** To 微. */
  public static final Measure<Angle> ARC_THIRDS = angle(3);

  /** A whole number: a count, or a line on the radius of ten million. */
  public static final Measure<Double> WHOLE = decimals(0);

  public static final Measure<Day> DATE =
      of(Unit.DATE, 0, value -> new Day((int) value), Day::julianDayNumber);
  public static final Measure<Integer> CYCLE_DAY = counted(Unit.CYCLE_DAY);
  public static final Measure<Integer> YEAR = counted(Unit.YEAR);

  private final Scale scale;
  private final DoubleFunction<T> wrap;
  private final ToDoubleFunction<T> unwrap;

  private Measure(Scale scale, DoubleFunction<T> wrap, ToDoubleFunction<T> unwrap) {
    this.scale = scale;
    this.wrap = wrap;
    this.unwrap = unwrap;
  }

  /** An angle to so many sixtieths: 1 is 分, 2 秒, 3 微. */
  public static Measure<Angle> angle(int places) {
    return of(Unit.ANGLE, places, Angle::new, Angle::degrees);
  }

  /** An angle to seconds and so many decimals (小餘) of a second. */
  public static Measure<Angle> arcSeconds(int decimals) {
    return angle(2).withDecimals(decimals);
  }

  /** The same, written in seconds alone, as the book writes rates: 3548.33″. */
  public static Measure<Angle> inSeconds(int decimals) {
    return arcSeconds(decimals).written(Form.SECONDS);
  }

  public static Measure<Angle> decimalDegrees(int places) {
    return of(Unit.DECIMAL_DEGREES, places, Angle::new, Angle::degrees);
  }

  /** A duration to so many sixtieths of the hour. */
  public static Measure<TimeSpan> time(int places) {
    return of(Unit.TIME, places, TimeSpan::new, TimeSpan::hours);
  }

  /** A duration in decimal days. */
  public static Measure<TimeSpan> days(int places) {
    return of(Unit.DAYS, places, TimeSpan::ofDays, TimeSpan::days);
  }

  /** A time of day to so many sixtieths of the hour. */
  public static Measure<ClockTime> clock(int places) {
    return of(Unit.CLOCK, places, ClockTime::new, ClockTime::hours);
  }

  /** The old 度, to so many decimals. */
  public static Measure<Double> du(int places) {
    return of(Unit.DU, places, value -> value, value -> value);
  }

  public static Measure<Double> decimals(int places) {
    return of(Unit.NUMBER, places, value -> value, value -> value);
  }

  private static Measure<Integer> counted(Unit unit) {
    return of(unit, 0, value -> (int) value, value -> value);
  }

  private static <T> Measure<T> of(
      Unit unit, int places, DoubleFunction<T> wrap, ToDoubleFunction<T> unwrap) {
    return new Measure<>(Scale.of(new Precision(unit, places)), wrap, unwrap);
  }

  /** An angle or time whose last sixtieth has decimals (小餘). */
  public Measure<T> withDecimals(int decimals) {
    Precision finer = new Precision(scale.unit(), scale.precision().places(), decimals);
    return new Measure<>(Scale.of(finer), wrap, unwrap)
        .with(
            finer.partsPerUnit(),
            scale.rounding(),
            scale.carriedInFull(),
            scale.form(),
            scale.sense());
  }

  /** The book drops the rest instead of rounding. */
  public Measure<T> cut() {
    return with(scale.parts(), Rounding.CUT, scale.carriedInFull(), scale.form(), scale.sense());
  }

  /** The book prints the figure short but goes on with all of it. */
  public Measure<T> carriedInFull() {
    return with(scale.parts(), scale.rounding(), true, scale.form(), scale.sense());
  }

  /** The book rounds to a step other than its last place: 6000 to the hour is 0.01 minute. */
  public Measure<T> inParts(double partsPerUnit) {
    return with(partsPerUnit, scale.rounding(), scale.carriedInFull(), scale.form(), scale.sense());
  }

  /** How the worksheet spells the figure. */
  public Measure<T> written(Form form) {
    return with(scale.parts(), scale.rounding(), scale.carriedInFull(), form, scale.sense());
  }

  /** The calculator keeps the sign; the page shows the size and a word. */
  public Measure<T> signed(Sense sense) {
    return with(scale.parts(), scale.rounding(), scale.carriedInFull(), scale.form(), sense);
  }

  /** Shows a name beside the figure. Unlike a sense, it may change without leaving the case. */
  public Measure<T> named(Text name) {
    return new Measure<>(
        new Scale(
            scale.precision(),
            scale.parts(),
            scale.rounding(),
            scale.carriedInFull(),
            scale.form(),
            scale.sense(),
            name),
        wrap,
        unwrap);
  }

  private Measure<T> with(
      double parts, Rounding rounding, boolean inFull, Form form, @Nullable Sense sense) {
    return new Measure<>(
        new Scale(scale.precision(), parts, rounding, inFull, form, sense, scale.name()),
        wrap,
        unwrap);
  }

  public Scale scale() {
    return scale;
  }

  public T typed(double value) {
    return wrap.apply(value);
  }

  double bare(T value) {
    return unwrap.applyAsDouble(value);
  }
}
