package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

/** A page of rules, whose steps stand beside the text for a date that the reader picks. */
class RulesTest extends InChromium {
  private static final String DATE = "#xia2-moon-place [data-input=date] input[type=text]";

  /** The moon's longitude at that midnight, 196.0530489°, was computed apart from this code. */
  @Test
  void aDateFlowsIntoEveryRuleWithoutAWarning() {
    Page page = chromium.open("en/xia-02/xia2-moon.html");
    edit(page, DATE, "1730-07-15");
    assertTrue(page.innerText("#xia2-moon-34").contains("16°03′1"));
    assertTrue(page.innerText("#xia2-moon-29").contains("(add)"));
    assertTrue(page.innerText("#xia2-moon-pole .was").startsWith("was"));
    assertFalse(page.isVisible("#xia2-moon-place .departures"));
    assertFalse(page.isVisible("#xia2-moon-pole .departures"));
  }

  /** The clock stands still, so the pause after the edit never comes. */
  @Test
  void whatIsInViewFollowsAtOnceAndTheRestBeforePrinting() {
    Page page = chromium.open("en/xia-02/xia2-moon.html");
    page.evaluate("() => { window.setTimeout = () => 0; }");
    page.fill(DATE, "1730-07-15");
    assertTrue(page.isVisible("#xia2-moon-place.edited"));
    assertTrue(page.isVisible("body[data-repainting]"));
    page.pdf();
    assertTrue(page.innerText("#xia2-moon-34").contains("16°03′1"));
    assertFalse(page.isVisible("body[data-repainting]"));
  }

  @Test
  void scrollingThroughAPageChangesNothing() {
    Page page = chromium.open("en/xia-02/xia2-moon.html");
    String text = page.textContent("main");
    for (Locator example : page.locator(".example").all()) {
      example.scrollIntoViewIfNeeded();
      page.evaluate("new Promise(done => setTimeout(() => requestIdleCallback(done), 100))");
    }
    assertEquals(text, page.textContent("main"));
    assertEquals(0, page.locator(".changed, .edited").count());
  }
}
