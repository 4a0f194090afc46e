package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kaocheng.Published;
import org.kaocheng.Run;
import org.kaocheng.site.Addresses;
import org.kaocheng.units.Language;

/** Where compiled Java is known to differ from the JVM: negative halves, and printed doubles. */
class DigitsTest extends InChromium {
  private Page open(String example) {
    return chromium.open(new Addresses(Published.proof().edition()).pageOf(example, Language.EN));
  }

  private static String field(String example, String name) {
    return "#" + example + " [data-input=" + name + "] input[type=text]";
  }

  private static String shown(Page page, String example, String step) {
    return page.textContent("#" + example + " [data-step=" + step + "] .value");
  }

  private static String onJvm(String step, String... arguments) {
    String[] command =
        Stream.concat(Stream.of("calc", "--json"), Stream.of(arguments)).toArray(String[]::new);
    return JsonParser.parseString(Run.of(command).succeeds().out())
        .getAsJsonObject()
        .getAsJsonArray("steps")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(line -> line.get("name").getAsString().equals(step))
        .map(line -> line.get("text").getAsString())
        .findFirst()
        .orElseThrow();
  }

  /** The third equation is 25″ × sin (E + 15°), which is +12.5″ at 30° and −12.5″ at 210°. */
  @ParameterizedTest
  @CsvSource({"15, 13″ (add)", "195, 13″ (subtract)"})
  void aHalfRoundsByItsMagnitudeInBothBuilds(String elongation, String expected) {
    String example = "moon-final-equation-table-1723";
    Page page = open(example);
    edit(page, field(example, "greatest-third"), "25″");
    edit(page, field(example, "elongation"), elongation);
    assertEquals(expected, shown(page, example, "third"));
    assertEquals(
        expected, onJvm("third", example, "greatest-third=25″", "elongation=" + elongation));
  }

  /** In 100 days 3548.3305169″ a day is 354833.05169″, and 0.9856473658° is 98.56473658°. */
  @ParameterizedTest
  @CsvSource({"3548.3305169″, 98°33′53″03‴", "1.0000000001, 100°", "0.9856473659, 98°33′53″03‴"})
  void typedDigitsSurviveThePermalink(String typed, String expected) {
    String example = "mean-motion-table";
    Page page = open(example);
    edit(page, field(example, "daily-motion"), typed);
    edit(page, field(example, "span"), "100d6;31");
    List<String> values = page.locator("#" + example + " .value").allTextContents();
    String link = (String) page.locator("#" + example + " .permalink").evaluate("a => a.href");
    page.navigate("about:blank");
    page.navigate(link);
    assertEquals(typed, page.inputValue(field(example, "daily-motion")));
    assertEquals(values, page.locator("#" + example + " .value").allTextContents());
    String days = shown(page, example, "for-days");
    assertTrue(days.startsWith(expected), days);
    assertEquals(days, onJvm("for-days", example, "daily-motion=" + typed, "span=100d6;31"));
  }
}
