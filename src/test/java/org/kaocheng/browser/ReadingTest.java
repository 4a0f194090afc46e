package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kaocheng.Published;
import org.kaocheng.Run;

/** The page as a reader uses it. At longitude 90° the declination is the obliquity, 23°29′30″. */
class ReadingTest extends InChromium {
  private static final String PAGE = "en/shang-04/declination.html";
  private static final String EXAMPLE = "#declination-from-longitude ";
  private static final String LONGITUDE = EXAMPLE + "[data-input=longitude] input[type=text]";
  private static final String RESULT = EXAMPLE + "[data-step=declination] .value";
  private static final String QUOTED = " [data-figure='declination-from-longitude.declination']";
  private static final String DIAGRAM = "figure[data-diagram=declination-from-longitude] ";

  @ParameterizedTest
  @ValueSource(strings = {"九十度", "90", "９０", "90 00 00", "90;00", "三宮"})
  void anEditFlowsIntoStepsDiagramAndProse(String typed) {
    Page page = chromium.open(PAGE);
    String drawn = page.innerHTML(DIAGRAM + ".picture");
    edit(page, LONGITUDE, typed);
    assertEquals("23°29′30″ (north)", page.textContent(RESULT));
    assertEquals("23°29′30″", page.textContent(".en" + QUOTED + " ins"));
    assertEquals("23度29分30秒", page.textContent(".zh" + QUOTED + " ins"));
    assertEquals("16°22′17″", page.innerText(".en" + QUOTED + " > span"));
    assertNotEquals(drawn, page.innerHTML(DIAGRAM + ".picture"));
    assertFalse(page.isVisible(EXAMPLE + "[data-step=declination] [data-verdict]"));
  }

  @Test
  void theOriginalFollowsInItsOwnNumerals() {
    Published.needsSources();
    Page page = chromium.open(PAGE + "?declination-from-longitude.longitude=30");
    assertEquals("三十度", page.textContent(".lzh [data-figure$='.longitude'] ins"));
    assertEquals("五○○○○○○", page.textContent(".lzh [data-figure$='.sine-of-longitude'] ins"));
  }

  @ParameterizedTest
  @CsvSource({
    "en, 400, must lie between 0° and 360°",
    "zh, 400, 須在0度與360度之間",
    "en, <img src=x>, ''",
    "zh, '', ''"
  })
  void aRefusedInputLeavesNoStaleFigure(String language, String typed, String reason) {
    Page page = chromium.open(language + PAGE.substring(2));
    edit(page, LONGITUDE, typed);
    String error = page.innerText(EXAMPLE + "[data-input=longitude] .error");
    assertTrue(!error.isEmpty() && error.contains(reason), error);
    assertEquals("true", page.getAttribute(LONGITUDE, "aria-invalid"));
    assertEquals("—", page.textContent(RESULT));
    assertEquals("?", page.textContent(".en" + QUOTED + " ins"));
    assertFalse(page.isVisible(DIAGRAM + "svg"));
    assertEquals(0, page.locator("img").count());
  }

  @Test
  void outsideItsDomainAMethodGivesTheReason() {
    Page page = chromium.open("en/shang-04/twilight.html?twilight-at-summer-solstice.latitude=55");
    assertTrue(
        page.innerText("#twilight-at-summer-solstice .refusal")
            .contains("twilight lasts all night"));
  }

  @Test
  void leavingTheBooksCaseIsSaid() {
    Page page = chromium.open(PAGE);
    edit(page, LONGITUDE, "200");
    assertTrue(page.innerText(EXAMPLE + ".departures").contains("now “south”"));
  }

  @Test
  void resetRestoresTheBook() {
    Page page = chromium.open(PAGE);
    String text = page.innerText("main");
    edit(page, LONGITUDE, "90");
    page.check(EXAMPLE + ".exact");
    awaitRepaints(page);
    page.click(EXAMPLE + ".reset");
    awaitRepaints(page);
    assertEquals(text, page.innerText("main"));
    assertEquals("45°", page.inputValue(LONGITUDE));
    assertFalse(page.url().contains("?"), page.url());
  }

  @Test
  void aPermalinkReloadsTheSameState() {
    Page page = chromium.open(PAGE);
    edit(page, LONGITUDE, "三十度零五秒");
    page.check(EXAMPLE + ".exact");
    awaitRepaints(page);
    String text = page.innerText("main");
    assertEquals(
        page.url(), page.evaluate("document.querySelector('" + EXAMPLE + ".permalink').href"));
    page.reload();
    assertEquals(text, page.innerText("main"));
    assertEquals("三十度零五秒", page.inputValue(LONGITUDE));
  }

  @Test
  void theCommandLinesAddressShowsItsResult() {
    JsonObject result =
        Run.of(
                "calc",
                "declination-from-longitude",
                "longitude=123.456789",
                "obliquity=23;31,07",
                "--exact",
                "--json")
            .succeeds()
            .json();
    List<String> steps =
        result.getAsJsonArray("steps").asList().stream()
            .map(step -> step.getAsJsonObject().get("text").getAsString())
            .toList();
    assertEquals(
        steps,
        chromium
            .open(result.get("url").getAsString())
            .locator(EXAMPLE + ".value")
            .allTextContents());
  }

  @Test
  void exactArithmeticChangesTheRefraction() {
    Page page = chromium.open("en/shang-04/refraction.html");
    String result = "#refraction-from-azimuth [data-step=refraction] .value";
    assertEquals("9′46″", page.textContent(result));
    page.check("#refraction-from-azimuth .exact");
    awaitRepaints(page);
    assertEquals("9′14.16″", page.textContent(result));
  }

  @Test
  void aSliderMovesItsFieldAndStaysUnderTheHand() {
    Page page = chromium.open(PAGE);
    Locator slider = page.locator(EXAMPLE + "[data-input=longitude] [type=range]");
    slider.focus();
    double top = slider.boundingBox().y;
    slider.press("ArrowRight");
    assertEquals("46°", page.inputValue(LONGITUDE));
    assertEquals(top, slider.boundingBox().y, 1);
    page.waitForURL(url -> url.contains("longitude=46"));
  }

  @Test
  void aLaterExampleTakesUpAnEarlierEdit() {
    Page page = chromium.open(PAGE);
    edit(page, EXAMPLE + "[data-input=obliquity] input[type=text]", "45");
    assertEquals(
        "30° (south)", page.textContent("#declination-table [data-step=declination] .value"));
    page.click("#declination-table .reset");
    awaitRepaints(page);
    assertEquals("16°22′17″ (north)", page.textContent(RESULT));
  }

  @Test
  void pointingAtLettersLightsTheDiagram() {
    Page page = chromium.open(PAGE);
    page.hover("#declination-4 .en [data-letters='~丁戊']");
    assertEquals(1, page.locator(DIAGRAM + "g.lit").count());
    double top = page.locator(DIAGRAM + "svg").boundingBox().y;
    assertTrue(top > 0 && top < 450, "the diagram stays in view");
    page.hover("h1");
    assertEquals(0, page.locator(".lit").count());
  }

  @Test
  void theOtherLanguageKeepsThePlaceAndTheEdits() {
    Page page = chromium.open(PAGE + "?declination-from-longitude.longitude=90#declination-4");
    page.click("a.twin");
    page.waitForURL(url -> url.contains("/zh/") && url.endsWith("#declination-4"));
    assertEquals("23度29分30秒（北）", page.textContent(RESULT));
  }

  @Test
  void theOriginalCanBeShownAsTranscribed() {
    Published.needsSources();
    Page page = chromium.open(PAGE);
    assertTrue(page.innerText("#declination-2 .lzh").contains("視高"));
    page.check(".as-transcribed");
    page.reload();
    assertTrue(page.innerText("#declination-2 .lzh").contains("視髙"));
    page.uncheck(".as-transcribed");
    assertTrue(page.innerText("#declination-2 .lzh").contains("視高"));
  }

  @Test
  void withoutScriptsThePageIsWholeAndOffersNoDeadControls() {
    Page page = chromium.open(PAGE, new Browser.NewPageOptions().setJavaScriptEnabled(false));
    assertTrue(page.isVisible(RESULT) && page.isVisible(DIAGRAM + "svg"));
    assertFalse(page.isVisible(EXAMPLE + ".reset") || page.isEditable(LONGITUDE));
  }

  @Test
  void theHomePageHasALiveExampleInView() {
    Page page = chromium.open("index.html");
    assertTrue(page.locator(LONGITUDE).boundingBox().y < 800);
    edit(page, LONGITUDE, "90");
    assertEquals("23°29′30″ (north)", page.textContent(RESULT));
  }

  @Test
  void noPageScrollsSidewaysOnAPhone() {
    Page page = chromium.open("index.html", new Browser.NewPageOptions().setViewportSize(360, 740));
    String root = page.url().replace("index.html", "");
    List<String> wide = new ArrayList<>();
    for (String path : Published.site().keySet()) {
      if (path.endsWith(".html")) {
        page.navigate(root + path);
        if (!page.evaluate("document.documentElement.scrollWidth").equals(360)) {
          wide.add(path);
        }
      }
    }
    assertEquals(List.of(), wide);
  }
}
