package org.kaocheng.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.kaocheng.Tutorial;

/** The tutorial's last page. Shadows are the pole times tan(φ − δ), worked separately. */
class OwnCalculatorTest extends InChromium {
  @Test
  void followsEditsBesideABuiltInOne() throws Exception {
    Page page = chromium.open("en/contents.html");
    page.navigate(
        Tutorial.edition().root().resolve("public/en/notes/shadow.html").toUri().toString());
    page.waitForSelector("html[data-live]");
    Locator shadow = page.locator("#pole-in-april [data-step=shadow] .value");
    edit(page, "#pole-in-april_pole_field", "1000");
    assertThat(shadow).hasText("340");
    assertThat(page.locator("#shadow-2 .lzh")).containsText("三百四十");

    // The built-in example hands its declination on: 0 at the equinox.
    edit(page, "#sun-in-april_longitude_field", "0");
    assertThat(shadow).hasText("583");

    edit(page, "#pole-in-april_latitude_field", "90");
    assertThat(page.locator("#pole-in-april .refusal")).hasText("The Sun does not rise that day.");
    assertThat(page.locator(".masthead")).hasCSS("border-bottom-style", "double");
  }
}
