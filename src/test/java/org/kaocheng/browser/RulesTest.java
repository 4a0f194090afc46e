package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
}
