package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes an edit quick must never show: no stale figure, no jump, no mark left behind. */
class RepaintsTest extends InChromium {
  private static final String RULES = "en/xia-02/xia2-moon.html";
  private static final String EQUATION = "en/shang-04/sun-equation.html";

  /** Drags a slider through fractions of its range, and gives how far it strayed in the window. */
  private static final String DRAG =
      """
      (slider, stops) => {
        const top = slider.getBoundingClientRect().top;
        return Math.max(...stops.map(stop => {
          slider.value = Math.round(Number(slider.min) + (slider.max - slider.min) * stop);
          slider.dispatchEvent(new Event('input'));
          return Math.abs(slider.getBoundingClientRect().top - top);
        }));
      }
      """;

  /** The words of what is in the window, before and after all that waits is repainted. */
  private static final String IN_VIEW =
      """
      () => {
        const seen = [...document.querySelectorAll('[data-figure], [data-step]')].filter(part => {
          const box = part.getBoundingClientRect();
          return part.checkVisibility() && box.bottom > 0 && box.top < innerHeight;
        });
        const before = seen.map(part => part.textContent);
        dispatchEvent(new Event('beforeprint'));
        return [before, seen.map(part => part.textContent)];
      }
      """;

  /** The pause after an edit never comes. */
  private Page withClockStopped(String address) {
    Page page = chromium.open(address);
    page.evaluate("() => { window.setTimeout = () => 0; }");
    return page;
  }

  private static Locator centredSlider(Page page, String example) {
    Locator slider = page.locator("#" + example + " [type=range]").first();
    slider.evaluate("slider => slider.scrollIntoView({block: 'center'})");
    return slider;
  }

  private static double drag(Locator slider, Double... stops) {
    return ((Number) slider.evaluate(DRAG, List.of(stops))).doubleValue();
  }

  @Test
  void whatIsInViewFollowsAtOnceAndTheRestBeforePrinting() {
    Page page = withClockStopped(RULES);
    page.fill("#xia2-moon-place [data-input=date] input[type=text]", "1730-07-15");
    assertTrue(page.isVisible("#xia2-moon-place.edited"));
    assertTrue(page.isVisible("body[data-repainting]"));
    page.pdf();
    assertTrue(page.innerText("#xia2-moon-34").contains("16°03′1"));
    assertFalse(page.isVisible("body[data-repainting]"));
  }

  @ParameterizedTest
  @CsvSource({
    "en/shang-04/sun-equation.html, equation-at-140",
    "zh/shang-04/parallax.html, station-chord",
    "en/hou-01/borrowed-angle-method.html, borrowed-angle-45"
  })
  void aDragKeepsItsSliderStillAndLeavesNothingStaleInView(String address, String example) {
    Page page = withClockStopped(address);
    assertEquals(0, drag(centredSlider(page, example), 0.31, 0.9, 0.0, 0.47, 0.25), 1);
    List<?> words = (List<?>) page.evaluate(IN_VIEW);
    assertFalse(((List<?>) words.get(0)).isEmpty());
    assertEquals(words.get(1), words.get(0));
  }

  @Test
  void theReaderCanScrollAwayInTheMiddleOfARun() {
    Page page = withClockStopped(EQUATION);
    Locator slider = centredSlider(page, "equation-at-140");
    drag(slider, 0.2, 0.3);
    page.evaluate("() => { scrollBy(0, 300); return new Promise(requestAnimationFrame); }");
    assertEquals(0, drag(slider, 0.4), 1);
    List<?> words = (List<?>) page.evaluate(IN_VIEW);
    assertEquals(words.get(1), words.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "en/shang-04/declination.html, declination-from-longitude",
    "zh/shang-04/declination.html, declination-table",
    "en/hou-01/borrowed-angle-method.html, borrowed-angle-45"
  })
  void aDiagramThatHasBeenMovedIsTheOneThatItsPermalinkDraws(String address, String example) {
    Page page = chromium.open(address);
    Locator picture = page.locator("figure[data-diagram=" + example + "] .picture").first();
    String printed = picture.innerHTML();
    drag(centredSlider(page, example), 0.03, 0.55, 0.25, 0.0, 1.0, 0.84);
    page.waitForURL(url -> url.contains("?" + example));
    awaitRepaints(page);
    String moved = picture.innerHTML();
    page.reload();
    assertNotEquals(printed, moved);
    assertEquals(picture.innerHTML(), moved);
  }

  @Test
  void aWorksheetsColumnsStayWhereTheyAre() {
    Page page = chromium.open(EQUATION);
    Locator printed = page.locator("#equation-at-perigee td.printed").first();
    double left = printed.boundingBox().x;
    drag(centredSlider(page, "equation-at-perigee"), 0.37);
    awaitRepaints(page);
    assertEquals(left, printed.boundingBox().x, 0.5);
  }

  @Test
  void scrollingThroughAPageChangesNothing() {
    Page page = chromium.open(RULES);
    String text = page.textContent("main");
    for (Locator example : page.locator(".example").all()) {
      example.scrollIntoViewIfNeeded();
      page.evaluate("new Promise(done => setTimeout(() => requestIdleCallback(done), 100))");
    }
    assertEquals(text, page.textContent("main"));
    assertEquals(0, page.locator(".changed, .edited").count());
  }
}
