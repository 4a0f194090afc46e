package org.kaocheng.site;

import java.util.List;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.source.Glyph;

/** The first and last folio of some text. */
record FolioSpan(String first, String last) {
  static final FolioSpan NONE = new FolioSpan("", "");

  /** Without the source, only where it starts is known. */
  static FolioSpan of(List<Passage> passages) {
    Anchor start = passages.isEmpty() ? null : passages.get(0).anchor();
    if (start == null) {
      return NONE;
    }
    List<Glyph> end = Inlines.glyphs(passages.get(passages.size() - 1).original().inlines());
    String last = end.isEmpty() ? "" : end.get(end.size() - 1).folio().label();
    return new FolioSpan(start.folio(), last.equals(start.folio()) ? "" : last);
  }

  static FolioSpan of(Example example, Section section) {
    return of(passagesOf(example, section));
  }

  /** The passages of its section that belong to it or quote it, or else the one above it. */
  private static List<Passage> passagesOf(Example example, Section section) {
    List<Passage> own =
        section.passages().stream()
            .filter(
                passage ->
                    example.id().equals(passage.example())
                        || passage.original().all(Inline.Figure.class).stream()
                            .anyMatch(mark -> example.id().equals(mark.name().example())))
            .toList();
    for (int at = section.blocks().indexOf(example); own.isEmpty() && at >= 0; at--) {
      if (section.blocks().get(at) instanceof Passage above) {
        return List.of(above);
      }
    }
    return own.isEmpty() ? section.passages() : own;
  }
}
