package org.kaocheng.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.kaocheng.Published;
import org.kaocheng.site.Addresses;
import org.kaocheng.units.Language;

/** Whatever the policy blocks is logged, and whatever is logged fails the test. */
class ContentPolicyTest extends InChromium {
  private static final String EXAMPLE = "#declination-from-longitude ";
  private static final String INLINE =
      "script:not([src]), style, [style], base, iframe, object, [^on], [href^=javascript:],"
          + " [src~=^([a-z]+:|//)], link[rel=stylesheet][href~=^([a-z]+:|//)]";

  @Test
  void noPageHasInlineScriptOrStyle() {
    Published.site()
        .forEach(
            (path, bytes) -> {
              if (path.endsWith(".html")) {
                Document page = Jsoup.parse(new String(bytes, StandardCharsets.UTF_8));
                assertEquals("", page.select(INLINE).outerHtml(), path);
              }
            });
  }

  @Test
  void aReadingPageWorksWithItsDialogAndItsMenu() throws IOException {
    try (StrictHost host = new StrictHost(Published.site())) {
      Page page = chromium.blank(host.root());
      Addresses addresses = new Addresses(Published.proof().edition());
      page.navigate(host.root() + addresses.pageOf("declination-from-longitude", Language.EN));
      // At the solstice the declination is the obliquity.
      edit(page, EXAMPLE + "[data-input=longitude] input[type=text]", "90");
      assertThat(page.locator(EXAMPLE + "[data-step=declination] .value"))
          .containsText("23°29′30″");

      page.click(EXAMPLE + ".cite");
      assertThat(page.locator("dialog .output")).containsText("longitude=90");
      page.click("dialog [data-action=copy]");
      assertThat(page.locator("dialog [role=status]")).hasText("Copied.");
      page.check("dialog [value=svg]");
      assertThat(page.locator("dialog .output svg")).isVisible();
      Path saved = page.waitForDownload(() -> page.click("dialog [data-action=save]")).path();
      assertTrue(Files.readString(saved).contains("<svg"));
      page.keyboard().press("Escape");

      page.locator("a.term").first().click();
      assertThat(page.locator(".term-card")).isVisible();
      page.keyboard().press("Escape");

      page.click(".reading summary");
      page.click(".reading [value=simplified]");
      page.waitForSelector("html.simplified");
      page.click(".reading [value=without-zh]");
      assertThat(page.locator(".passage .zh").first()).isHidden();
      assertEquals(List.of(), chromium.takeFaults());
      assertThePolicyIsInForce(page);
    }
  }

  @Test
  void searchLoadsItsDataAndLandsOnAHit() throws IOException {
    try (StrictHost host = new StrictHost(Published.site())) {
      Page page = chromium.blank(host.root());
      page.navigate(host.root() + "en/search.html?q=obliquity");
      page.locator(".hits li a").first().click();
      page.waitForSelector("html[data-live] .found");
      assertThat(page.locator("mark").first()).containsText("bliquity");
    }
  }

  private void assertThePolicyIsInForce(Page page) {
    page.waitForConsoleMessage(
        () -> page.evaluate("document.body.setAttribute('style', 'margin: 9px')"));
    assertTrue(chromium.takeFaults().toString().contains("Content Security Policy"));
  }

  @Test
  void theWorkbenchesComputeAndMove() throws IOException {
    try (StrictHost host = new StrictHost(Published.site())) {
      Page page = chromium.blank(host.root());
      page.navigate(host.root() + "en/workbench/eclipses.html");
      page.fill("#field-year", "1758");
      String solar = "#solar-1758-12-30 ";
      page.click("[data-result='solar-1758-12-30.magnitude'] summary");
      page.waitForSelector(solar + "[data-step]");
      page.press(solar + "input", "End");
      assertThat(page.locator(solar + "figcaption")).containsText("below the horizon");

      page.navigate(host.root() + "en/workbench/sky.html");
      page.click("[data-scene=moon] .play");
      assertThat(page.locator("[data-scene=moon] input")).not().hasValue("0");

      page.navigate(host.root() + "zh/workbench/almanac.html?date=1742-06-03");
      assertThat(page.locator(".report")).containsText("壬戌");

      page.navigate(host.root() + "en/workbench/tables.html?table=jiazi-declination");
      Path saved = page.waitForDownload(() -> page.click("[data-download]")).path();
      assertTrue(Files.readString(saved).lines().count() > 90);
    }
  }
}
