package org.kaocheng.browser;

import static org.kaocheng.browser.Timings.numbers;
import static org.kaocheng.browser.Timings.percentile;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.kaocheng.Published;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Edition;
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
          // The first task after the frame, ahead of the timer that writes the address.
          scheduler.postTask(() => done(performance.now() - start), {priority: 'user-blocking'});
        }));
        const pause = ms => new Promise(done => setTimeout(done, ms));
        // No reader's hand reaches a control sooner after it comes into view.
        await pause(300);
        const slid = [], typed = [], bare = [], texts = [];
        const field = slider && slider.parentNode.querySelector('[type=text]');
        const home = Number(control.value), way = slider && home + edits > Number(slider.max) ? -1 : 1;
        for (let edit = 1; edit <= edits; edit++) {
          slid.push(await painted(() => {
            if (slider) {
              slider.value = home + way * edit;
              slider.dispatchEvent(new Event('input'));
            } else {
              control.click();
            }
          }));
          texts.push(field && field.value);
        }
        field?.focus({preventScroll: true});
        for (const text of slider ? texts.filter((text, edit) => edit % 5 === 0) : []) {
          field.select();
          // At a typist's pace each edit finds the page at rest, and the processor's caches cold.
          await pause(100);
          typed.push(await painted(() => document.execCommand('insertText', false, text)));
        }
        field?.blur();
        await pause(100);
        for (let edit = 1; edit <= 5; edit++) {
          bare.push(await painted(() => { example.querySelector('.value').textContent = edit; }));
        }
        example.querySelector('.reset').click();
        return [slid, typed, bare];
      }
      """;

  /** One example's times. The bare changes are of one cell, with nothing computed. */
  private record Timed(String example, List<Double> slid, List<Double> typed, List<Double> bare) {}

  private EditTimes() {}

  static void report(Chromium chromium) {
    Edition edition = Published.proof().edition();
    Addresses addresses = new Addresses(edition);
    List<Timed> all = new ArrayList<>();
    for (Section section : edition.sections()) {
      Page page = chromium.open(addresses.pageOf(section.id(), Language.EN));
      for (Example example : section.examples()) {
        List<?> times = (List<?>) page.evaluate(MEASURE, List.of(example.id(), EDITS));
        all.add(
            new Timed(
                example.id(), numbers(times.get(0)), numbers(times.get(1)), numbers(times.get(2))));
      }
      chromium.closePages();
    }
    summarise("the edition", all);
    for (Chapter chapter : edition.chapters()) {
      List<String> ids =
          chapter.sections().stream()
              .flatMap(section -> section.examples().stream())
              .map(Example::id)
              .toList();
      summarise(chapter.id(), all.stream().filter(timed -> ids.contains(timed.example())).toList());
    }
    print("each example's first edit", all, timed -> timed.slid().subList(0, 1));
    print("a bare change of one cell", all, Timed::bare);
    all.stream()
        .sorted(Comparator.comparingDouble(timed -> -percentile(timed.slid(), 50)))
        .limit(3)
        .forEach(timed -> print("slowest, " + timed.example(), List.of(timed), Timed::slid));
  }

  private static void summarise(String name, List<Timed> examples) {
    print(name + ", by slider", examples, Timed::slid);
    print(name + ", typed", examples, Timed::typed);
  }

  private static void print(String name, List<Timed> examples, Function<Timed, List<Double>> kind) {
    List<Double> times = examples.stream().map(kind).flatMap(List::stream).toList();
    if (!times.isEmpty()) {
      double p95 = percentile(times, 95);
      System.out.printf(
          "%s: %d edits, median %.1f ms, 95th percentile %.1f ms, %.2f of the budget%n",
          name, times.size(), percentile(times, 50), p95, p95 / BUDGET_MS);
    }
  }
}
