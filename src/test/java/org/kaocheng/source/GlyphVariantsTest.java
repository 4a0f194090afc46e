package org.kaocheng.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphVariantsTest {
  @ParameterizedTest
  @CsvSource({
    "髙㣲㸃逺黄眞䝉纎夘宫, 高微點遠黃真蒙纖卯宮",
    "邉竒盖葢歩来内䂓昜𫝊, 邊奇蓋蓋步來內規易傳",
    "厯象 歴象 歷象, 曆象 曆象 曆象",
    "授時厯 萬厯 盈厯 厯元 歴家, 授時曆 萬曆 盈曆 曆元 曆家",
    "月入陰厯 月入陽厯 太陽厯一宮, 月入陰曆 月入陽曆 太陽歷一宮",
    "小貓厯三日而歸, 小貓歷三日而歸",
    "古厯 自古厯代, 古曆 自古歷代",
    "闗畧䇿頼踈徴凖奥凑, 關略策賴疏徵準奧湊",
    "治厯 路岐而遠 岐山, 治曆 路歧而遠 岐山",
    "梅㲄成, 梅瑴成"
  })
  void givesTheStandardForm(String written, String standard) {
    assertEquals(standard, GlyphVariants.standard(written));
    assertEquals(standard, GlyphVariants.standard(standard));
  }

  @Test
  void leavesLoansLookalikesAndMarkupAlone() {
    String text = "己已巳 豪釐 圜 曚 并 斗丑乾后 ○ &KR0707; 23°";
    assertEquals(text, GlyphVariants.standard(text));
  }

  @Test
  void noStandardFormIsItselfAVariant() {
    StringBuilder all = new StringBuilder();
    IntStream.concat(IntStream.range(0x3400, 0xA000), IntStream.range(0x20000, 0x2FA20))
        .forEach(all::appendCodePoint);
    String once = GlyphVariants.standard(all.toString());
    assertEquals(all.codePoints().count(), once.codePoints().count());
    assertEquals(once, GlyphVariants.standard(once));
  }
}
