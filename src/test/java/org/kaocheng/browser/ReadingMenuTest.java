package org.kaocheng.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kaocheng.Published;
import org.kaocheng.Sample;

class ReadingMenuTest extends InChromium {
  private static final String PAGE = "zh/shang-04/declination.html";
  private static final String FIELD =
      "#declination-from-longitude [data-input=longitude] input[type=text]";

  /** Common traditional forms, none of which letters a diagram. */
  private static final Pattern TRADITIONAL = Pattern.compile("[陽數時為黃緯長間萬與書點宮]");

  private static final String ALL_WORDS =
      """
      () => document.title + document.body.innerText
        + [...document.querySelectorAll('svg text, svg title')].map(part => part.textContent)
        + [...document.querySelectorAll('[title]')].map(part => part.title)
        + [...document.querySelectorAll('input[type=text]')].map(field => field.value)
      """;

  private static void toggle(Page page, String choice) {
    page.click(".reading summary");
    page.click(".reading [value=" + choice + "]");
    page.keyboard().press("Escape");
  }

  private static void simplify(Page page) {
    toggle(page, "simplified");
    page.waitForSelector("html.simplified");
  }

  private static void assertSimplified(Page page) {
    assertEquals(
        List.of(),
        TRADITIONAL
            .matcher((String) page.evaluate(ALL_WORDS))
            .results()
            .map(hit -> hit.group())
            .toList());
    assertEquals(0, page.locator("[lang$=-Hant]:not(.letters, [data-letter])").count());
  }

  private Page openSample(Path root, String words) {
    Sample sample =
        Sample.in(root, text -> text.replace("荷鋤而去", words).replace("就走了", "，把聽到的話記下來才走"));
    sample.run("build").succeeds();
    Page page = chromium.open("en/errata.html");
    page.navigate(root.resolve("public/en/notes/finding.html").toUri().toString());
    return page;
  }

  @ParameterizedTest
  @ValueSource(strings = {PAGE, "en/xia-01/xia1-sun.html", "zh/contents.html"})
  void switchingBackRestoresThePageExactly(String address) {
    Page page = chromium.open(address);
    String before = page.innerHTML("main") + page.evaluate(ALL_WORDS);
    simplify(page);
    assertSimplified(page);
    toggle(page, "simplified");
    assertEquals(before, page.innerHTML("main") + page.evaluate(ALL_WORDS));
  }

  @Test
  void whatAnEditWritesIsSimplifiedAndRestoredToo() {
    Page traditional = chromium.open(PAGE);
    Page page = chromium.open(PAGE);
    simplify(page);
    for (String typed : List.of("400", "200")) {
      edit(traditional, FIELD, typed);
      edit(page, FIELD, typed);
      assertSimplified(page);
    }
    assertEquals("zh-Hans", page.getAttribute("html", "lang"));
    toggle(page, "simplified");
    assertEquals(traditional.innerHTML("main"), page.innerHTML("main"));
  }

  @Test
  void whatTheReaderTypesIsLeftAlone() {
    Page page = chromium.open(PAGE);
    simplify(page);
    edit(page, FIELD, "三宮");
    assertEquals("三宮", page.inputValue(FIELD));
  }

  @Test
  void theOriginalKeepsItsBranchesAndTrigrams(@TempDir Path root) {
    Page page = openSample(root, "記斗宿在丑宮與丙乾弧於厯元");
    simplify(page);
    assertEquals("园丁闻之，记斗宿在丑宫与丙乾弧于历元。", page.innerText("#third .lzh"));
    assertEquals("lzh-Hans", page.getAttribute("#third .lzh", "lang"));
    page.check(".as-transcribed");
    assertEquals("園丁聞之，記斗宿在丑宮與丙乾弧於厯元。", page.innerText("#third .lzh"));
    page.uncheck(".as-transcribed");
    toggle(page, "simplified");
    assertEquals("園丁聞之，記斗宿在丑宮與丙乾弧於曆元。", page.innerText("#third .lzh"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"乾", "離"})
  void markedLettersStillMatchTheDiagram(String letter) {
    String address =
        Published.site().entrySet().stream()
            .filter(file -> file.getKey().startsWith("zh/"))
            .filter(
                file ->
                    new String(file.getValue(), StandardCharsets.UTF_8)
                        .contains("data-letter=\"" + letter))
            .map(Map.Entry::getKey)
            .reduce((first, last) -> last)
            .orElseThrow();
    Page page = chromium.open(address);
    List<String> letters = page.locator(".letters, [data-letter]").allTextContents();
    simplify(page);
    assertEquals(letters, page.locator(".letters, [data-letter]").allTextContents());
  }

  @Test
  void rareCharactersAreDrawnOrLabelled(@TempDir Path root) {
    Page page = openSample(root, "𫝊正&KR0707;𠀀");
    String label = "part => getComputedStyle(part, '::after').content";
    assertEquals("\"KR0707\"", page.locator("#third .emended").evaluate(label));
    assertEquals("\"U+20000\"", page.locator("#third .rare").evaluate(label));
    page.check(".as-transcribed");
    assertEquals("園丁聞之，𫝊正&KR0707;𠀀。", page.textContent("#third .lzh"));
    assertEquals(
        "loaded",
        page.evaluate(
            "document.fonts.load('1em \"Kaocheng Rare\"', '𫝊').then(faces => faces[0].status)"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void choicesFollowTheReader(boolean storageRefused) {
    Published.needsSources();
    Page page = chromium.open(PAGE);
    if (storageRefused) {
      page.addInitScript(
          "Object.defineProperty(window, 'localStorage', {get() { throw new Error('refused'); }})");
      page.reload();
    }
    simplify(page);
    toggle(page, "vertical");
    toggle(page, "without-en");
    chromium.goTo(page, "en/shang-04/parallax.html").waitForSelector("html.simplified");
    assertEquals(
        "vertical-rl",
        page.locator(".lzh").first().evaluate("part => getComputedStyle(part).writingMode"));
    assertEquals(0, page.locator(".layers > .en:visible").count());
    assertTrue(page.isChecked("[value=vertical]"));
  }

  @Test
  void theMenuWorksByKeyboardAndLeavesOneLayer() {
    Page page = chromium.open(PAGE);
    page.focus(".reading summary");
    for (String key : "Enter Tab Tab Tab Space Tab Space".split(" ", -1)) {
      page.keyboard().press(key);
    }
    assertEquals(0, page.locator(".layers > :not(.en):visible").count());
    assertEquals(page.locator(".layers").count(), page.locator(".layers > .en:visible").count());
    assertTrue(page.isDisabled("[value=without-en]"));
    page.keyboard().press("Escape");
    assertEquals(1, page.locator(".reading:not([open]) > summary:focus").count());
  }

  @Test
  void columnsNeverWidenThePageOfAPhone() {
    Published.needsSources();
    Page page = chromium.open(PAGE, new Browser.NewPageOptions().setViewportSize(360, 640));
    toggle(page, "vertical");
    for (String address : List.of(PAGE, "en/xia-02/xia2-moon.html", "en/hou-00/index.html")) {
      chromium.goTo(page, address).click(".reading summary");
      assertEquals(360, page.evaluate("document.documentElement.scrollWidth"), address);
      assertEquals(
          false,
          page.evaluate(
              "[...document.querySelectorAll('.lzh, .leaf > [lang]')]"
                  + ".some(part => part.scrollHeight > part.clientHeight + 1 || part.tabIndex < 0)"),
          address);
    }
  }

  @Test
  void paperHasEveryStepAndDiagramButNoControls() {
    Page page = chromium.open("en/xia-01/xia1-sun.html");
    String folded = "() => document.querySelector('.whole .value').checkVisibility()";
    assertEquals(false, page.evaluate(folded));
    page.emulateMedia(
        new Page.EmulateMediaOptions().setMedia(Media.PRINT).setColorScheme(ColorScheme.DARK));
    assertEquals(true, page.evaluate(folded));
    assertTrue(page.isVisible("figure svg"));
    assertEquals(
        0, page.locator(":is(button, nav, [type=range], [type=checkbox]):visible").count());
    assertEquals("rgb(0, 0, 0)", page.evaluate("getComputedStyle(document.body).color"));
  }
}
