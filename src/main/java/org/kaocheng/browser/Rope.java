package org.kaocheng.browser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;

/**
 * Stands in for {@link StringBuilder}, and so for every {@code +} of strings, in the bundled
 * scripts. TeaVM's own copies each character into an array and out again, while a browser joins its
 * strings without copying. Code that needs a method which is not here fails to compile.
 */
final class Rope implements CharSequence {
  private JSString text = JSString.valueOf("");

  public Rope() {}

  public Rope(int unusedCapacity) {}

  public Rope(String start) {
    text = JSString.valueOf(start);
  }

  public Rope append(@Nullable String more) {
    text = plus(text, more);
    return this;
  }

  public Rope append(@Nullable Object more) {
    return append(Objects.toString(more));
  }

  public Rope append(@Nullable CharSequence more) {
    return append(Objects.toString(more));
  }

  public Rope append(CharSequence more, int start, int end) {
    return append(more.toString().substring(start, end));
  }

  public Rope append(char more) {
    text = plusCharacter(text, more);
    return this;
  }

  public Rope append(int number) {
    text = plusDigits(text, number);
    return this;
  }

  public Rope append(boolean truth) {
    return append(truth ? "true" : "false");
  }

  public Rope appendCodePoint(int point) {
    return Character.isBmpCodePoint(point)
        ? append((char) point)
        : append(Character.highSurrogate(point)).append(Character.lowSurrogate(point));
  }

  public Rope insert(int index, char more) {
    String whole = toString();
    text = JSString.valueOf(whole.substring(0, index));
    return append(more).append(whole.substring(index));
  }

  @Override
  public int length() {
    return text.getLength();
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return text.stringValue();
  }

  @JSBody(
      params = {"start", "end"},
      script = "return start + end;")
  private static native JSString plus(JSString start, @Nullable String end);

  @JSBody(
      params = {"start", "code"},
      script = "return start + String.fromCharCode(code);")
  private static native JSString plusCharacter(JSString start, char code);

  @JSBody(
      params = {"start", "number"},
      script = "return start + number;")
  private static native JSString plusDigits(JSString start, int number);
}
