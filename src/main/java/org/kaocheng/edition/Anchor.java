package org.kaocheng.edition;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Checksums;
import org.kaocheng.source.Glyph;
import org.kaocheng.source.Position;
import org.kaocheng.source.SourceText;

/** Where a passage starts in its source, and a short checksum of the characters that it covers. */
public record Anchor(String folio, int offset, String checksum) {
  private static final Pattern WRITTEN = Pattern.compile("(\\S+)\\s+([0-9]{1,8})\\s+([0-9a-f]{8})");

  /** The anchor of a stretch of source, which must not be empty. */
  public static Anchor of(List<Glyph> glyphs, int offset) {
    byte[] text = Inlines.transcribed(glyphs).getBytes(StandardCharsets.UTF_8);
    return new Anchor(
        glyphs.get(0).folio().label(), offset, Checksums.sha256(text).substring(0, 8));
  }

  public static Anchor parse(String written, Position position) {
    Matcher parts = WRITTEN.matcher(written);
    if (!parts.matches()) {
      throw new BadInput(
          position, "at: is a folio, an offset and a checksum, as `kaocheng pack` writes them");
    }
    return new Anchor(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
  }

  /** Puts the source's characters in place of their lengths. */
  public Layer fill(Layer standOff, SourceText source) {
    return fill(standOff, source, new Allowance());
  }

  /** The same, with the characters counted as the file's own. */
  public Layer fill(Layer standOff, SourceText source, Allowance allowance) {
    long end =
        offset
            + standOff.all(Inline.Withheld.class).stream().mapToLong(Inline.Withheld::length).sum();
    if (end <= source.glyphs().size()) {
      allowance.spend(Allowance.Kind.ORIGINAL, end - offset, standOff.position());
    }
    if (end == offset
        || end > source.glyphs().size()
        || !equals(of(source.glyphs().subList(offset, (int) end), offset))) {
      throw new BadInput(
          standOff.position(),
          "these lengths and `at: "
              + this
              + "` do not match the source; change an original through `kaocheng unpack` and `pack`");
    }
    AtomicInteger next = new AtomicInteger(offset);
    return new Layer(
        standOff.position(),
        Inlines.withLeaves(
            standOff.inlines(),
            leaf ->
                leaf instanceof Inline.Withheld run
                    ? new Inline.Source(
                        source.glyphs().subList(next.get(), next.addAndGet(run.length())))
                    : leaf));
  }

  @Override
  public String toString() {
    return folio + " " + offset + " " + checksum;
  }
}
