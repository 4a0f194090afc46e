package org.kaocheng.edition.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kaocheng.edition.text.Keyboard;

/** Tab-separated text as a spreadsheet saves it. */
final class Cells {
  private Cells() {}

  /** The same lines, without padding, empty cells at the end, or quotes round a cell. */
  static String tidy(List<String> rows) {
    StringBuilder tidy = new StringBuilder();
    for (String line : rows) {
      String cells =
          Stream.of(line.split("\t", -1)).map(Cells::cell).collect(Collectors.joining("\t"));
      tidy.append(cells.stripTrailing()).append('\n');
    }
    return tidy.toString();
  }

  private static String cell(String typed) {
    String cell = Keyboard.strip(typed);
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return Keyboard.value(
        quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
  }
}
