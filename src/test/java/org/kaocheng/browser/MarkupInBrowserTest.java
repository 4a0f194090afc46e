package org.kaocheng.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kaocheng.MarkedUp.MARKUP;

import com.microsoft.playwright.Page;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kaocheng.MarkedUp;
import org.kaocheng.workbench.Field;
import org.kaocheng.workbench.Workbench;
import org.kaocheng.workbench.Workbenches;

/** What scripts write from an edition and an address full of markup, with no policy to help. */
class MarkupInBrowserTest extends InChromium {
  private static final String IN_QUERY = URLEncoder.encode(MARKUP, StandardCharsets.UTF_8);

  private String site;

  @BeforeAll
  void build(@TempDir Path root) {
    new MarkedUp(root, MARKUP).withCalculator().sample().run("build").succeeds();
    site = root.resolve("public").toUri().toString();
  }

  private static void assertShownAsText(Page page, String selector, String text) {
    assertThat(page.locator(selector)).containsText(text);
    assertNothingLetIn(page);
  }

  private static void assertNothingLetIn(Page page) {
    assertEquals(0, page.locator("x-in, [onclick]").count(), page.url());
  }

  @Test
  void onAReadingPage() {
    Page page = chromium.blank(site);
    page.navigate(
        site + "en/notes/finding.html?v=M&exact=M&in-may.longitude=M&M=M#M".replace("M", IN_QUERY));
    assertShownAsText(page, ".version-notice b", MARKUP.substring(0, 40));
    String longitude = "#in-may [data-input=longitude] input[type=text]";
    assertEquals(MARKUP, page.inputValue(longitude));
    assertEquals("true", page.getAttribute(longitude, "aria-invalid"));
    page.click(".version-notice button");

    edit(page, "#beans input[type=text]", "-4");
    assertShownAsText(page, "#beans .refusal", MARKUP + "refusal-en");
    edit(page, "#beans input[type=text]", "8");
    assertShownAsText(page, "#beans [data-step=rows] .value", "2");

    page.click("#beans .cite");
    for (String format : List.of("chicago", "gbt7714", "ris", "svg")) {
      page.check("dialog [value=" + format + "]");
      assertShownAsText(page, "dialog .output", MARKUP + "publisher");
    }
    assertShownAsText(page, "dialog .output text", MARKUP + "label-en");
    page.keyboard().press("Escape");

    page.click("a.term");
    assertShownAsText(page, ".term-card", MARKUP + "sense-en");
    page.keyboard().press("Escape");
    page.click(".reading summary");
    page.click(".reading [value=simplified]");
    assertShownAsText(page, "html.simplified #third .zh", MARKUP + "passage-zh");
  }

  @Test
  void inEveryFieldOfEveryWorkbench() {
    Page page = chromium.blank(site);
    for (Workbench workbench : Workbenches.all()) {
      StringBuilder query = new StringBuilder("?open=" + IN_QUERY);
      for (Field field : workbench.fields()) {
        query.append('&').append(field.name()).append('=').append(IN_QUERY);
      }
      page.navigate(site + "en/workbench/" + workbench.id() + ".html" + query + "#" + IN_QUERY);
      page.waitForSelector("[aria-invalid=true]");
      assertNothingLetIn(page);
    }
  }

  @Test
  void inTheRecordOfAnEclipse() {
    Page page = chromium.blank(site);
    page.navigate(site + "en/workbench/eclipses.html?year=1742&open=" + IN_QUERY);
    assertShownAsText(page, "html[data-live] .report", MARKUP + "record-en");
  }
}
