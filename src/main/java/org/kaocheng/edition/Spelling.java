package org.kaocheng.edition;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private static final int FEW = 8;
  private static final int LONGEST = 80;

  private Spelling() {}

  /** A clause to end a message with: the nearest name, or all of them where they are few. */
  public static String hint(String typed, Collection<String> names) {
    Optional<String> nearest = nearest(typed, names);
    if (nearest.isPresent() && isSlip(typed, nearest.get())) {
      return "; did you mean " + nearest.get() + "?";
    }
    return names.isEmpty() || names.size() > FEW
        ? nearest.map(name -> "; the nearest is " + name).orElse("")
        : "; expected one of " + String.join(", ", names);
  }

  /** The name that is only a slip of the fingers away, if there is one. */
  public static Optional<String> meant(String typed, Collection<String> names) {
    return nearest(typed, names).filter(name -> isSlip(typed, name));
  }

  private static boolean isSlip(String typed, String name) {
    return distance(word(typed), word(name)) <= Math.max(1, name.length() / 3);
  }

  /** About how many pairs of letters a hint compares, counting a hundred more for each name. */
  static long effort(String typed, Collection<String> names) {
    long letters = word(typed).length();
    return names.stream().mapToLong(name -> 100 + letters * Math.min(name.length(), LONGEST)).sum();
  }

  private static Optional<String> nearest(String typed, Collection<String> names) {
    String word = word(typed);
    return names.stream()
        .map(name -> Map.entry(name, distance(word, word(name))))
        .min(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey);
  }

  private static String word(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST)).toLowerCase(Locale.ROOT);
  }

  /** Edits between two words, a swap of neighbours counting as one. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
