package org.kaocheng.edition.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kaocheng.source.Glyph;
import org.kaocheng.source.Position;

class InlineParserTest {
  @ParameterizedTest
  @CsvSource({"厯元, 曆元", "厯三山, 歷三山", "𠀀園[甲]，髙{n:三}厯法, 𠀀園甲高三曆法"})
  void anInlineOriginalIsStandardisedByWholeWords(String typed, String shown) {
    Layer layer = InlineParser.parse(typed, InlineParser.Mode.ORIGINAL, new Position("a.md", 1));
    assertEquals(
        shown,
        Inlines.all(layer.inlines(), Inline.Source.class).stream()
            .flatMap(source -> source.glyphs().stream())
            .map(Glyph::standard)
            .collect(Collectors.joining()));
  }
}
