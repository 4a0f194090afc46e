package org.kaocheng.browser;

import static org.kaocheng.browser.Timings.numbers;
import static org.kaocheng.browser.Timings.percentile;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.kaocheng.Published;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Section;
import org.kaocheng.site.Addresses;
import org.kaocheng.units.Language;

/** Times edits to every example, which takes about ten minutes. */
final class EditTimes {
  private static final int EDITS = 30;
  private static final double BUDGET_MS = 16;

  /** Times each edit from its event to the end of the frame's work on the main thread. */
  private static final String MEASURE =
      """
      async ([id, edits]) => {
        const example = document.getElementById(id);
        const slider = example.querySelector('[type=range]');
        const control = slider || example.querySelector('.exact');
        control.scrollIntoView({block: 'center'});
        const painted = change => new Promise(done => requestAnimationFrame(() => {
          const start = performance.now();
          change();
          const channel = new MessageChannel();
          channel.port1.onmessage = () => done(performance.now() - start);
          channel.port2.postMessage(0);
        }));
        // No reader's hand reaches a control sooner after it comes into view.
        await new Promise(done => setTimeout(done, 300));
        const live = [], typed = [], bare = [], texts = [];
        const field = slider && slider.parentNode.querySelector('[type=text]');
        const home = Number(control.value), way = slider && home + edits > Number(slider.max) ? -1 : 1;
        for (let edit = 1; edit <= edits; edit++) {
          live.push(await painted(() => {
            if (slider) {
              slider.value = home + way * edit;
              slider.dispatchEvent(new Event('input'));
            } else {
              control.click();
            }
          }));
          texts.push(field && field.value);
        }
        for (const text of slider ? texts : []) {
          typed.push(await painted(() => {
            field.value = text;
            field.dispatchEvent(new Event('input'));
          }));
        }
        await new Promise(done => setTimeout(done, 100));
        for (let edit = 1; edit <= 5; edit++) {
          bare.push(await painted(() => { example.querySelector('.value').textContent = edit; }));
        }
        example.querySelector('.reset').click();
        return [live, bare, typed];
      }
      """;

  private EditTimes() {}

  static void report(Chromium chromium) {
    List<Double> live = new ArrayList<>();
    List<Double> typed = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    TreeMap<Double, String> slowest = new TreeMap<>(Comparator.reverseOrder());
    Addresses addresses = new Addresses(Published.proof().edition());
    for (Section section : Published.proof().edition().sections()) {
      Page page = chromium.open(addresses.pageOf(section.id(), Language.EN));
      for (Example example : section.examples()) {
        List<?> times = (List<?>) page.evaluate(MEASURE, List.of(example.id(), EDITS));
        live.addAll(numbers(times.get(0)));
        typed.addAll(numbers(times.get(2)));
        bare.addAll(numbers(times.get(1)));
        slowest.put(percentile(numbers(times.get(0)), 95), example.id());
      }
      chromium.closePages();
    }
    double p95 = percentile(live, 95);
    System.out.printf(
        "%d edits: median %.1f ms, 95th percentile %.1f ms, %.2f of the budget%n",
        live.size(), percentile(live, 50), p95, p95 / BUDGET_MS);
    System.out.printf(
        "the sliders' values again, typed: median %.1f ms, 95th percentile %.1f ms%n",
        percentile(typed, 50), percentile(typed, 95));
    System.out.printf(
        "at that percentile an edit takes %.1f times a bare change of one cell (%.1f ms)%n",
        p95 / percentile(bare, 95), percentile(bare, 95));
    slowest.entrySet().stream()
        .limit(3)
        .forEach(
            entry -> System.out.printf("slowest: %s, %.1f ms%n", entry.getValue(), entry.getKey()));
  }
}
