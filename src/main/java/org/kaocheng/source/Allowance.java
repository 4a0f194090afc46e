package org.kaocheng.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts what one file holds while it is read. Millions of tiny things fit into 16 MB of text, but
 * not into memory, and this refuses them before they fill it.
 */
public final class Allowance {
  /** What is counted, and how many of it alone a file may hold for each 256 MB of heap. */
  public enum Kind {
    BLOCK("blocks", 5_000),
    EXAMPLE("examples", 500),
    FIGURE("figures", 10_000),
    LINE("lines", 200_000),
    MARK("marks", 50_000),
    RUN("runs of text between punctuation and marks", 200_000),
    MARKDOWN("lines and signs of Markdown", 50_000),
    YAML("YAML keys and values", 200_000),
    ROW("rows", 100_000),
    PAGE("pages", 4_000),
    DATA("rows of data", 10_000),
    HEADING("characters in its heading", 50_000),
    ORIGINAL("characters of original text", 200_000),
    TEXT("characters of other text", 4_000_000),
    TRANSCRIBED("characters", 1_000_000),
    COLUMN("columns, notes and unencoded characters", 250_000),
    FOLIO("folios", 50_000);

    private final String plural;
    private final int most;

    Kind(String plural, int most) {
      this.plural = plural;
      this.most = most;
    }
  }

  private static final int UNIT_MB = 256;

  /** Some collectors report a few parts in a hundred less than the heap that they were given. */
  private static final long UNITS =
      Math.max(1, (Runtime.getRuntime().maxMemory() >> 20) / (UNIT_MB - 16));

  private static final long WHOLE = 4_000_000;

  private final Map<Kind, long[]> shares = new EnumMap<>(Kind.class);
  private long left = WHOLE * UNITS;
  private @Nullable BadInput refusal;

  /** Counts some more, and refuses the file at this place if they are too many. */
  public void spend(Kind kind, long count, Position position) {
    requireLeft();
    long share = count * (WHOLE / kind.most);
    shares.computeIfAbsent(kind, first -> new long[1])[0] += share;
    left -= share;
    if (left < 0) {
      refusal = new BadInput(position, cause());
      throw refusal;
    }
  }

  /** Repeats the refusal, for a reader that goes on past other faults. */
  public void requireLeft() {
    if (refusal != null) {
      throw refusal;
    }
  }

  private String cause() {
    Kind chief =
        Collections.max(shares.entrySet(), Comparator.comparingLong(entry -> entry.getValue()[0]))
            .getKey();
    return String.format(
        Locale.ROOT,
        "this file has too many %s: the limit is %,d for each %d MB of heap, and less beside other"
            + " content; split the file, or give Java more, as with JAVA_TOOL_OPTIONS=-Xmx%dm",
        chief.plural,
        chief.most,
        UNIT_MB,
        UNITS * UNIT_MB * 4);
  }
}
