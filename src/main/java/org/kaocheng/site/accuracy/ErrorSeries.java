package org.kaocheng.site.accuracy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kaocheng.procedures.Epoch;

/** One system's errors in one quantity, year by year. */
public final class ErrorSeries {
  /** From the older epoch to the end of the dynasty. */
  public static final int FIRST_YEAR = 1684;

  public static final int LAST_YEAR = 1911;

  private record Key(Quantity quantity, Epoch epoch) {}

  /** No content bears on these, so a preview works them only once. */
  private static final Map<Key, ErrorSeries> KNOWN = new ConcurrentHashMap<>();

  private final List<List<Double>> byYear;

  private ErrorSeries(Key key) {
    byYear =
        IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR)
            .parallel()
            .mapToObj(year -> key.quantity().errors(key.epoch(), year))
            .toList();
  }

  public static ErrorSeries of(Quantity quantity, Epoch epoch) {
    return KNOWN.computeIfAbsent(new Key(quantity, epoch), ErrorSeries::new);
  }

  /** The root mean square over some years, both ends included. */
  public double rms(int from, int to) {
    return Math.sqrt(errors(from, to).map(error -> error * error).average().orElseThrow());
  }

  public double mean(int from, int to) {
    return errors(from, to).average().orElseThrow();
  }

  public double greatest(int from, int to) {
    return errors(from, to).map(Math::abs).max().orElseThrow();
  }

  private DoubleStream errors(int from, int to) {
    return byYear.subList(from - FIRST_YEAR, to - FIRST_YEAR + 1).stream()
        .flatMap(List::stream)
        .mapToDouble(Double::doubleValue);
  }
}
