package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.browser.Timings.numbers;
import static org.kaocheng.browser.Timings.percentile;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kaocheng.units.Language;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Folios;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.almanac.AlmanacWorkbench;

/** Times a year's almanac in Chromium, and the same work on a warm JVM. */
final class AlmanacTimes {
  private static final double BUDGET_MS = 50;
  private static final double BUDGET_RATIO = 3;
  private static final List<Integer> YEARS = IntStream.rangeClosed(1726, 1911).boxed().toList();
  private static final int JVM_WARMING_PASSES = 20;
  private static final int PASSES = 3;

  /** For each year: from its edit to the end of the frame's work, and the report's part of that. */
  private static final String MEASURE =
      """
      async ([years, typing]) => {
        const field = document.querySelector('[data-field=date] input');
        const painted = [], written = [];
        for (const year of years) {
          for (let digits = 1; typing && digits < 4; digits++) {
            await new Promise(requestAnimationFrame);
            field.value = String(year).slice(0, digits);
            field.dispatchEvent(new Event('input'));
          }
          painted.push(await new Promise(done => requestAnimationFrame(() => {
            const start = performance.now();
            field.value = year;
            field.dispatchEvent(new Event('input'));
            const channel = new MessageChannel();
            channel.port1.onmessage = () => done(performance.now() - start);
            channel.port2.postMessage(0);
          })));
          if (!document.querySelector('.facts').textContent.includes(year)) {
            throw new Error('no almanac for ' + year);
          }
          written.push(performance.getEntriesByName('report')[0].duration);
        }
        return [painted, written];
      }
      """;

  private AlmanacTimes() {}

  static void report(Chromium chromium) {
    Page page = chromium.open("en/workbench/almanac.html");
    Number first = (Number) page.evaluate("performance.getEntriesByName('report')[0].duration");
    List<Double> typed = numbers(pass(page, true).get(0));
    List<Double> stepped = numbers(pass(page, false).get(0));
    double browser = medianOfBest(() -> numbers(pass(page, false).get(1)));
    chromium.closePages();
    for (int pass = 0; pass < JVM_WARMING_PASSES; pass++) {
      onJvm();
    }
    double jvm = medianOfBest(AlmanacTimes::onJvm);
    print("typed digit by digit", typed);
    print("one in each frame", stepped);
    System.out.printf(
        "the first almanac, computed by a script just loaded: %.1f ms%n", first.doubleValue());
    System.out.printf(
        "computing one: %.2f ms in Chromium, %.2f ms on the JVM, %.1f times, %.2f of the budget%n",
        browser, jvm, browser / jvm, browser / jvm / BUDGET_RATIO);
  }

  private static List<?> pass(Page page, boolean typing) {
    return (List<?>) page.evaluate(MEASURE, List.of(YEARS, typing));
  }

  private static void print(String manner, List<Double> times) {
    double p95 = percentile(times, 95);
    System.out.printf(
        "%d almanacs, %s: median %.1f ms to paint, 95th percentile %.1f ms, %.2f of the budget%n",
        times.size(), manner, percentile(times, 50), p95, p95 / BUDGET_MS);
  }

  /** Each year's best of a few passes, so that other work on the machine counts for less. */
  private static double medianOfBest(Supplier<List<Double>> pass) {
    List<List<Double>> passes = Stream.generate(pass).limit(PASSES).toList();
    return percentile(
        IntStream.range(0, YEARS.size())
            .mapToObj(
                year -> passes.stream().mapToDouble(times -> times.get(year)).min().orElseThrow())
            .toList(),
        50);
  }

  private static List<Double> onJvm() {
    List<Double> times = new ArrayList<>();
    Folios folios = new Folios(Map.of(), Map.of());
    for (int year : YEARS) {
      Choices choices = new Choices(Map.of("date", Integer.toString(year)));
      long start = System.nanoTime();
      String markup =
          Report.lazy(new AlmanacWorkbench(), choices, folios, Language.EN).html().toString();
      times.add((System.nanoTime() - start) / 1e6);
      assertTrue(markup.contains("date=" + year));
    }
    return times;
  }
}
