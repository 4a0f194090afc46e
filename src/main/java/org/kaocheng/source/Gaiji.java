package org.kaocheng.source;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Kanripo's list of the unencoded characters that its texts write as entities. */
public final class Gaiji {
  /** The geta mark, which printers set in place of a sort that they lack. */
  public static final String PLACEHOLDER = "〓";

  /** No list: every entity is shown as the placeholder. */
  public static final Gaiji NONE = new Gaiji(Map.of());

  private static final String FILE = "charlist.org.txt";
  private static final Pattern ID = Pattern.compile("KR[0-9]+");
  private static final int ENCODED_FIELD = 2;
  private static final int NORMALISED_FIELD = 3;

  private final Map<String, String> byEntity;

  private Gaiji(Map<String, String> byEntity) {
    this.byEntity = byEntity;
  }

  /** Reads the list, preferring an entry's normalised form to its exact one. */
  public static Gaiji parse(String charlist) {
    Map<String, String> byEntity = new HashMap<>();
    int number = 0;
    for (String line : TextFile.rows(charlist, FILE, Allowance.Kind.ROW)) {
      number++;
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split("\t", -1);
      if (fields.length <= NORMALISED_FIELD || !ID.matcher(fields[0]).matches()) {
        throw new BadInput(
            new Position(FILE, number),
            "expected an id like KR0707, a count, a character and its normal form, between tabs");
      }
      Stream.of(fields[NORMALISED_FIELD], fields[ENCODED_FIELD])
          .filter(Gaiji::isOneCharacter)
          .findFirst()
          .ifPresent(character -> byEntity.put("&" + fields[0] + ";", character));
    }
    return new Gaiji(byEntity);
  }

  /** The character for an entity like <code>&amp;KR0707;</code>, or else the placeholder. */
  public String character(String entity) {
    return byEntity.getOrDefault(entity, PLACEHOLDER);
  }

  /** Guesses ("致?"), tallies, formulas and private-use code points are not readings. */
  private static boolean isOneCharacter(String field) {
    if (field.codePointCount(0, field.length()) != 1) {
      return false;
    }
    int c = field.codePointAt(0);
    return c > 0x7F && !Character.isSpaceChar(c) && Character.getType(c) != Character.PRIVATE_USE;
  }
}
