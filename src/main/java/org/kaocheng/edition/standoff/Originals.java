package org.kaocheng.edition.standoff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.check.Coverage;
import org.kaocheng.edition.read.SectionFile;
import org.kaocheng.edition.read.SectionFile.Fence;
import org.kaocheng.edition.read.SectionFile.Field;
import org.kaocheng.edition.read.SectionReader;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.InlineParser;
import org.kaocheng.edition.text.InlineParser.Mode;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.edition.text.OriginalWriter;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Glyph;
import org.kaocheng.source.SourceText;
import org.kaocheng.units.Language;

/** Rewrites the originals of one file, and leaves every other line as it is. */
final class Originals {
  private final SectionFile file;
  private final SourceText source;
  private final Problems problems = new Problems();
  private final Allowance allowance = new Allowance();

  /** The new text of a line, by its number; an empty list removes the line. */
  private final Map<Integer, List<String>> changes = new HashMap<>();

  Originals(String text, String name, SourceText source) {
    this.file = SectionFile.parse(text, name, problems);
    this.source = source;
  }

  String unpacked() {
    for (Fence passage : file.passages()) {
      problems
          .attempt(() -> filled(passage))
          .ifPresent(
              layer ->
                  replace(lzh(passage), List.of("lzh: " + OriginalWriter.write(layer.inlines()))));
    }
    return rewritten();
  }

  String packed() {
    List<Layer> originals = new ArrayList<>();
    for (Fence passage : file.passages()) {
      problems.attempt(() -> parse(lzh(passage), Mode.ORIGINAL)).ifPresent(originals::add);
    }
    problems.refuseIfAny();
    if (originals.isEmpty()) {
      return rewritten();
    }
    Collation collation = new Collation(source, problems);
    int offset =
        collation.start(
            SectionReader.originalTitle(file), originals, anchor(file.passages().get(0)));
    for (int index = 0; index < originals.size(); index++) {
      Layer original = originals.get(index);
      List<Glyph> glyphs = collation.match(original, offset);
      List<Inline> standOff =
          Inlines.withLeaves(
              original.inlines(),
              leaf ->
                  leaf instanceof Inline.Source run
                      ? new Inline.Withheld(run.glyphs().size())
                      : leaf);
      Fence passage = file.passages().get(index);
      String at = "at: " + Anchor.of(glyphs, offset);
      String lzh = "lzh: " + OriginalWriter.write(standOff);
      passage.field("at").ifPresent(field -> replace(field, List.of(at)));
      replace(lzh(passage), passage.field("at").isPresent() ? List.of(lzh) : List.of(at, lzh));
      offset += glyphs.size();
    }
    return rewritten();
  }

  /**
   * The source characters that this file, which is packed, covers with its passages and heading.
   */
  BitSet covered() {
    BitSet covered = new BitSet();
    for (Fence passage : file.passages()) {
      anchor(passage)
          .ifPresent(
              anchor ->
                  covered.set(
                      anchor.offset(),
                      anchor.offset()
                          + Inlines.sourceLength(parse(lzh(passage), Mode.STAND_OFF).inlines())));
    }
    Layer heading = SectionReader.originalTitle(file);
    int first = covered.nextSetBit(0);
    if (first >= 0 && Coverage.isHeadingBefore(heading, source, first)) {
      covered.set(first - Inlines.sourceLength(heading.inlines()), first);
    }
    return covered;
  }

  private Layer filled(Fence passage) {
    Anchor anchor =
        anchor(passage)
            .orElseThrow(
                () ->
                    new BadInput(
                        passage.position(), "this passage has no at:, so it has not been packed"));
    return anchor.fill(parse(lzh(passage), Mode.STAND_OFF), source, allowance);
  }

  private static Optional<Anchor> anchor(Fence passage) {
    return passage.field("at").map(at -> Anchor.parse(at.plain(), at.position()));
  }

  private static Field lzh(Fence passage) {
    return passage
        .field("lzh")
        .orElseThrow(() -> new BadInput(passage.position(), "this passage has no original (lzh)"));
  }

  private Layer parse(Field lzh, Mode mode) {
    return InlineParser.parse(lzh.joined(Language.ZH), mode, lzh.position(), allowance);
  }

  private void replace(Field field, List<String> lines) {
    for (int index = 0; index < field.lines().size(); index++) {
      changes.put(field.position().line() + index, index == 0 ? lines : List.of());
    }
  }

  private String rewritten() {
    problems.refuseIfAny();
    StringBuilder text = new StringBuilder();
    for (int number = 1; number <= file.lines().size(); number++) {
      changes
          .getOrDefault(number, List.of(file.lines().get(number - 1)))
          .forEach(line -> text.append(line).append('\n'));
    }
    return text.toString();
  }
}
