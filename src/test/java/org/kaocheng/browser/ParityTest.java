package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kaocheng.Published;
import org.kaocheng.edition.audit.WorkedExample;
import org.kaocheng.site.Addresses;
import org.kaocheng.units.Language;
import org.kaocheng.units.Unit;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Edits;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** Every example gives the same figures in the browser as on the JVM, at printed precision. */
class ParityTest extends InChromium {
  /** Types into an example's fields, reads what the page then shows, and restores the book. */
  private static final String TYPE_AND_READ =
      """
      ([id, typed]) => {
        const example = document.getElementById(id);
        example.querySelectorAll('input[type=text]').forEach((field, index) => {
          field.value = typed[index];
          field.dispatchEvent(new Event('input'));
        });
        // What is out of view waits for a pause, or for this.
        dispatchEvent(new Event('beforeprint'));
        const shown = [...example.querySelectorAll('.value, .refusal')].map(part => part.textContent);
        const svg = document.querySelector(`figure[data-diagram='${id}']:not(.refused) svg`);
        shown.push(svg ? [...svg.firstChild.children].map(mark => mark.getAttribute('class') + ':' + mark.textContent).join() : '');
        example.querySelector('.reset').click();
        dispatchEvent(new Event('beforeprint'));
        return shown;
      }
      """;

  private Page page;
  private String address = "";

  @TestFactory
  Stream<DynamicTest> atPrintedAndEditedInputs() {
    Addresses addresses = new Addresses(Published.proof().edition());
    return Stream.of(Language.values())
        .flatMap(
            language ->
                Published.examples().stream()
                    .map(
                        worked ->
                            DynamicTest.dynamicTest(
                                worked.id() + " " + language.code(),
                                () ->
                                    compare(
                                        worked,
                                        addresses.pageOf(worked.id(), language),
                                        language))));
  }

  private void compare(WorkedExample worked, String wanted, Language language) {
    if (!wanted.equals(address)) {
      // One tab for all: opening a new one takes longer than checking a page.
      page = page == null ? chromium.open(wanted) : chromium.goTo(page, wanted);
      // Laying out a long page after each keystroke would take most of the test's time.
      page.evaluate("document.body.hidden = true");
      address = wanted;
    }
    Random random = new Random(worked.id().hashCode() + language.code().hashCode());
    assertNull(compare(worked, worked.inputs(), language).refusal());
    int worksheets = 0;
    // Some methods accept only a narrow range, so each round stays nearer the book than the last.
    for (double reach = 0.3; worksheets < 2 && reach > 1e-9; reach /= 10) {
      Values edited = worked.inputs();
      for (Input<?> input : worked.calculator().inputs()) {
        edited =
            edited.with(
                input.name(),
                near(
                    input, worked.inputs().get(input.name()), reach * (random.nextDouble() - 0.5)));
      }
      worksheets += compare(worked, edited, language).refusal() == null ? 1 : 0;
    }
    assertEquals(2, worksheets, "edits that the method accepts");
    assertEquals(0, page.locator(".changed, .figure ins").count(), "changes left after a reset");
  }

  private static String marks(String svg) {
    return Jsoup.parse(svg, Parser.xmlParser()).selectFirst("g").children().stream()
        .map(mark -> mark.className() + ":" + mark.wholeText())
        .collect(Collectors.joining(","));
  }

  private static double near(Input<?> input, double book, double share) {
    Unit unit = input.scale().unit();
    double size = unit == Unit.DATE || unit == Unit.YEAR ? 20 : Math.max(Math.abs(book), 1);
    double value = input.scale().precision().round(book + size * share);
    return value < input.least() || value >= input.most() ? book : value;
  }

  private Working compare(WorkedExample worked, Values wanted, Language language) {
    List<String> typed = new ArrayList<>();
    Values inputs = Values.NONE;
    for (Input<?> input : worked.calculator().inputs()) {
      String text = input.write(wanted.get(input.name()), language);
      double book = worked.inputs().get(input.name());
      typed.add(text);
      inputs =
          inputs.with(input.name(), Edits.differ(input.read(text), book) ? input.read(text) : book);
    }
    Working working = Worksheet.run(worked.calculator(), Arithmetic.BOOK, inputs);
    List<String> expected =
        new ArrayList<>(List.of(working.refusal() == null ? "" : working.refusal().in(language)));
    for (Line step : worked.book().lines().subList(typed.size(), worked.book().lines().size())) {
      Line line = working.find(step.name());
      expected.add(line == null ? "—" : line.text(Arithmetic.BOOK, language));
    }
    expected.add(working.diagram() == null ? "" : marks(working.diagram().get().svg(language)));
    assertEquals(
        expected, page.evaluate(TYPE_AND_READ, List.of(worked.id(), typed)), typed.toString());
    return working;
  }
}
