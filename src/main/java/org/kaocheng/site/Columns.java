package org.kaocheng.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up a table for a terminal, where a Chinese character takes two cells. */
public final class Columns {
  private static final int GAP = 2;

  private Columns() {}

  /** Every row has as many cells as the first. */
  public static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column ->
                            row.get(column)
                                + " ".repeat(widths[column] + GAP - width(row.get(column))))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .toList();
  }

  private static int width(String cell) {
    return cell.codePoints().map(point -> Character.isIdeographic(point) ? 2 : 1).sum();
  }
}
