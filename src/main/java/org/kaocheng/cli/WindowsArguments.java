package org.kaocheng.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets Chinese arguments back on Windows. Java puts a question mark for each character that the
 * system's code page lacks, and then takes those for wildcards, so kaocheng.cmd passes the
 * arguments in a variable as well.
 */
final class WindowsArguments {
  static final String VARIABLE = "KAOCHENG_ARGUMENTS";

  private WindowsArguments() {}

  /**
   * The arguments as they were typed.
   *
   * @param line the variable's value
   */
  static String[] recover(String[] args, @Nullable String line) {
    return line == null || line.chars().allMatch(c -> c < 0x80) ? args : words(line);
  }

  /** By the rules of Microsoft's C library, in which a backslash is special only before a quote. */
  private static String[] words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (!quoted && (c == ' ' || c == '\t')) {
        if (begun) {
          words.add(word.toString());
        }
        word.setLength(0);
        begun = false;
      } else if (c == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append(c);
        } else if (quoted && line.startsWith("\"", at + 1)) {
          word.append(line.charAt(++at));
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else {
        word.append(c);
        begun = true;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      words.add(word.toString());
    }
    return words.toArray(String[]::new);
  }
}
