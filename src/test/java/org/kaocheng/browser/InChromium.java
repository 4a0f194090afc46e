package org.kaocheng.browser;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** A test class with a browser. Each test is skipped by name when there is none. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InChromium {
  protected Chromium chromium;

  /** Types into an example, and waits for what is out of view to follow. */
  static void edit(Page page, String field, String text) {
    page.fill(field, text);
    awaitRepaints(page);
  }

  static void awaitRepaints(Page page) {
    page.waitForSelector("body:not([data-repainting])");
  }

  @BeforeEach
  void start() {
    if (chromium == null) {
      chromium = new Chromium();
    }
  }

  @AfterEach
  void closePages() {
    if (chromium != null) {
      chromium.closePages();
    }
  }

  @AfterAll
  void stop() {
    if (chromium != null) {
      chromium.close();
    }
  }
}
