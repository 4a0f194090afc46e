package org.kaocheng.units.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.kaocheng.units.Refusal;

/** The other ways of writing the numbers in a phrase, so that a search finds them however set. */
public final class Respellings {
  private static final String SIGNS = "°′″‴";
  private static final String PLACES = "度分秒微";
  private static final int EXACT_DIGITS = 15;

  /** The book puts a unit, or 小餘, where we put a decimal point. */
  private static final List<String> POINTS =
      List.of("", "點", "日", "度", "分", "秒", "小餘", "日小餘", "度小餘", "分小餘", "秒小餘");

  /** A number in ASCII digits, and the words up to the next. Only the first has no number. */
  private record Part(String whole, String decimals, String words) {}

  /** How empty places are shown: 三萬零五十, 三萬零零五十, 三萬五十, or with no 零 after 萬 alone. */
  private enum Zeros {
    ONE,
    EACH,
    NONE,
    WITHIN_GROUPS
  }

  /** Where 一十 is shortened to 十. */
  private enum Tens {
    NOWHERE,
    FIRST,
    EVERYWHERE
  }

  private Respellings() {}

  /** The phrase in each notation; nothing if it has no number. It may have 200 characters. */
  public static Set<String> of(String phrase) {
    Set<String> spellings = new HashSet<>();
    List<Part> parts = phrase.trim().isEmpty() ? List.of() : parts(Glyphs.fold(phrase));
    if (parts.size() < 2) {
      return spellings;
    }
    boolean decimals = false;
    for (Part part : parts) {
      decimals |= !part.decimals().isEmpty();
    }
    for (boolean padded : List.of(false, true)) {
      spellings.add(arabic(parts, padded, false));
      if (parts.size() > 2) {
        spellings.add(arabic(parts, padded, true));
      }
      for (String point : decimals ? POINTS : List.of("")) {
        spellings.add(chinese(parts, padded, point, ChineseIntegers::digitString));
        for (Zeros zeros : Zeros.values()) {
          for (Tens tens : Tens.values()) {
            spellings.add(chinese(parts, padded, point, digits -> named(digits, zeros, tens)));
          }
        }
      }
    }
    return spellings;
  }

  private static List<Part> parts(String phrase) {
    List<Part> parts = new ArrayList<>();
    String whole = "";
    String decimals = "";
    StringBuilder words = new StringBuilder();
    int at = 0;
    while (at < phrase.length()) {
      int end = Math.max(groupedEnd(phrase, at), ChineseIntegers.runEnd(phrase, at));
      String number = end > at ? digits(phrase.substring(at, end)) : "";
      if (number.isEmpty()) {
        end = Math.max(end, at + 1);
        words.append(phrase, at, end);
      } else {
        parts.add(new Part(whole, decimals, words.toString()));
        words = new StringBuilder();
        whole = number;
        decimals =
            phrase.startsWith(".", end)
                ? phrase.substring(end + 1, Decimals.runEnd(phrase, end + 1))
                : "";
        end += decimals.isEmpty() ? 0 : decimals.length() + 1;
      }
      at = end;
    }
    parts.add(new Part(whole, decimals, words.toString()));
    return parts;
  }

  /** Where the Arabic digits that start at an index end, with any commas between thousands. */
  private static int groupedEnd(String phrase, int start) {
    int end = Decimals.runEnd(phrase, start);
    while (end > start
        && phrase.startsWith(",", end)
        && Decimals.runEnd(phrase, end + 1) == end + 4) {
      end += 4;
    }
    return end;
  }

  /** A numeral's ASCII digits, or the empty string if it is not a number. */
  private static String digits(String numeral) {
    if (numeral.charAt(0) <= '9') {
      return numeral.replace(",", "");
    }
    if (ChineseIntegers.isDigits(numeral)) {
      return ChineseIntegers.ascii(numeral);
    }
    // 萬 in 萬曆, or 百 in 百刻, is read as a word.
    if (ChineseIntegers.isPower(numeral.charAt(0)) && numeral.charAt(0) != '十') {
      return "";
    }
    try {
      double value = ChineseIntegers.read(numeral);
      return value < Decimals.power(10, EXACT_DIGITS) ? Decimals.digits(value) : "";
    } catch (Refusal malformed) {
      return "";
    }
  }

  private static String arabic(List<Part> parts, boolean padded, boolean signs) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      text.append(isPadded(parts, index, padded) ? "0" : "").append(unpadded(parts, index));
      text.append(part.decimals().isEmpty() ? "" : ".").append(part.decimals());
      text.append(signs ? swap(part.words(), PLACES, SIGNS) : swap(part.words(), SIGNS, PLACES));
    }
    return text.toString();
  }

  private static String chinese(
      List<Part> parts, boolean padded, String point, Function<String, String> numeral) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < parts.size(); index++) {
      Part part = parts.get(index);
      String words = swap(part.words(), SIGNS, PLACES);
      if (index > 0) {
        text.append(isPadded(parts, index, padded) ? "零" : "");
        text.append(numeral.apply(unpadded(parts, index)));
      }
      if (!part.decimals().isEmpty()) {
        text.append(point).append(ChineseIntegers.digitString(part.decimals()));
        // 365.25日 is 三百六十五日二五: the unit has been said.
        words =
            !point.isEmpty() && words.startsWith(point.substring(0, 1))
                ? words.substring(1)
                : words;
      }
      text.append(words);
    }
    return text.toString();
  }

  /** Minutes and seconds under ten may have a zero before them: 五度零八分, 5°08′. */
  private static boolean isPadded(List<Part> parts, int index, boolean padded) {
    return padded && index > 1 && unpadded(parts, index).length() == 1;
  }

  private static String unpadded(List<Part> parts, int index) {
    String whole = parts.get(index).whole();
    return index > 1 && whole.length() == 2 && whole.startsWith("0") ? whole.substring(1) : whole;
  }

  private static String swap(String words, String from, String to) {
    String swapped = words;
    for (int index = 0; index < from.length(); index++) {
      swapped = swapped.replace(from.charAt(index), to.charAt(index));
    }
    return swapped;
  }

  private static String named(String digits, Zeros zeros, Tens tens) {
    if (digits.length() > 1 && digits.startsWith("0")) {
      return ChineseIntegers.digitString(digits);
    }
    String usual = ChineseIntegers.named(digits);
    StringBuilder text = new StringBuilder();
    int gapEnd = 0;
    for (int at = 0; at < usual.length(); at++) {
      if (usual.charAt(at) != '零' || at == 0) {
        text.append(usual.charAt(at));
        continue;
      }
      // Each 零 stands for the next run of zeros.
      int gap = digits.indexOf('0', gapEnd);
      gapEnd = gap;
      while (digits.charAt(gapEnd) == '0') {
        gapEnd++;
      }
      int placesLeft = digits.length() - gapEnd;
      // Without its 零, 一千零五 would be read as 1500.
      boolean dropped =
          (zeros == Zeros.NONE && placesLeft > 1)
              || (zeros == Zeros.WITHIN_GROUPS && placesLeft % 4 == 0);
      text.append("零".repeat(dropped ? 0 : zeros == Zeros.EACH ? gapEnd - gap : 1));
    }
    String named = text.toString();
    if (tens == Tens.EVERYWHERE) {
      return named.replace("一十", "十");
    }
    return tens == Tens.FIRST && named.startsWith("一十") ? named.substring(1) : named;
  }
}
