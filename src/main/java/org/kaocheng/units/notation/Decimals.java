package org.kaocheng.units.notation;

import org.kaocheng.units.Refusal;
import org.kaocheng.units.Rounding;

/** Decimal digits to doubles and back, alike on the JVM and in the browser. */
final class Decimals {
  /** Every whole number below this, 2^53, is a double. */
  static final double EXACT = 9007199254740992.0;

  /** Fifteen digits survive any passage through a double. */
  static final double RELIABLE = 1e15;

  private static final int EXACT_POWERS_OF_TEN = 22;

  private Decimals() {}

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Where the run of ASCII digits that starts at an index ends. */
  static int runEnd(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isDigits(String text) {
    return !text.isEmpty() && runEnd(text, 0) == text.length();
  }

  /**
   * The double nearest to digits × 10^exponent. The digits are halved or doubled exactly until
   * their whole part fills a double's 53 bits, so the only rounding is the last step.
   */
  static double value(String digits, int exponent) {
    double plain = wholePart(digits, 0);
    if (plain == 0) {
      return 0;
    }
    // Both numbers are then exact doubles, and one division rounds only once.
    if (plain < RELIABLE && exponent <= 0 && exponent >= -EXACT_POWERS_OF_TEN) {
      return plain / power(10, -exponent);
    }
    String scaled = digits;
    int shift = exponent;
    double scale = 1;
    while (wholePart(scaled, shift) >= EXACT) {
      scaled = times(scaled, 5);
      shift--;
      scale *= 2;
    }
    while (wholePart(scaled, shift) < EXACT / 2) {
      scaled = times(scaled, 2);
      scale /= 2;
    }
    double whole = wholePart(scaled, shift);
    String rest = shift < 0 ? trimZeros(scaled.substring(scaled.length() + shift)) : "";
    boolean up = rest.equals("5") ? whole % 2 == 1 : rest.compareTo("5") > 0;
    return (up ? whole + 1 : whole) * scale;
  }

  private static double wholePart(String digits, int exponent) {
    double whole = 0;
    for (int i = 0; i < digits.length() + exponent; i++) {
      whole = whole * 10 + (i < digits.length() ? digits.charAt(i) - '0' : 0);
    }
    return whole;
  }

  private static String times(String digits, int factor) {
    char[] product = digits.toCharArray();
    int carry = 0;
    for (int i = product.length - 1; i >= 0; i--) {
      carry += (product[i] - '0') * factor;
      product[i] = (char) ('0' + carry % 10);
      carry /= 10;
    }
    return (carry > 0 ? Integer.toString(carry) : "") + new String(product);
  }

  /** The digits of a whole magnitude. Past 2^53 they are fifteen digits and then zeros. */
  static String digits(double whole) {
    requireFinite(whole);
    if (whole <= Integer.MAX_VALUE) {
      return "" + (int) whole;
    }
    int zeros = 0;
    double rest = whole;
    if (whole >= EXACT) {
      for (double left = whole; left >= RELIABLE; left /= 10) {
        zeros++;
      }
      rest = Rounding.NEAREST.count(whole / value("1", zeros), 1);
    }
    StringBuilder digits = new StringBuilder();
    do {
      digits.insert(0, (char) ('0' + (int) (rest % 10)));
      rest = Math.floor(rest / 10);
    } while (rest > 0);
    return digits + "0".repeat(zeros);
  }

  static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new Refusal("此數不是有限的數，無法寫出。", "The value is not a finite number.");
    }
  }

  static double power(int base, int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return power;
  }

  static String padded(String digits, int width) {
    return digits.length() < width ? padded("0" + digits, width) : digits;
  }

  static String trimZeros(String digits) {
    int end = digits.length();
    while (end > 0 && digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.substring(0, end);
  }
}
