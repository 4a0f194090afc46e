package org.kaocheng.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads text as editors on any system save it, and refuses what is not text. */
public final class TextFile {
  static final int MAX_BYTES = 16 * 1024 * 1024;
  static final String TOO_LARGE = "is larger than the limit of 16 MB";

  /** Big5 and GB 18030 do not form this many UTF-8 characters in a row by chance. */
  private static final Pattern SURELY_UTF8 = Pattern.compile("[\\u3000-\\u9FFF\\uFF00-\\uFF5E]{6}");

  private static final Pattern CHINESE = Pattern.compile("\\p{IsHan}");

  private final byte[] bytes;
  private final String shownAs;

  private TextFile(byte[] bytes, String shownAs) {
    this.bytes = bytes;
    this.shownAs = shownAs;
  }

  /**
   * The text of a file in Unicode, with {@code \n} line ends and no byte-order mark.
   *
   * @param shownAs the name by which errors call the file
   */
  public static String read(Path file, String shownAs) {
    return read(file, shownAs, Optional::empty);
  }

  /**
   * The same for a file that may be in an older encoding.
   *
   * @param named the encoding that the settings name; asked for only when it matters
   */
  public static String read(Path file, String shownAs, Supplier<Optional<Encoding>> named) {
    // Files that were joined keep a mark at each seam.
    return normalise(decode(bytes(file, shownAs), shownAs, named)).replace("\n\uFEFF", "\n");
  }

  /** The bytes of an ordinary file within the size limit. */
  public static byte[] bytes(Path file, String shownAs) {
    Position whole = new Position(shownAs, 0);
    // Opening a pipe would wait for ever.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInput(
          whole, Files.isDirectory(file) ? "is a folder, not a file" : "is not an ordinary file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new BadInput(whole, TOO_LARGE);
      }
      return in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw FileErrors.cannotBe("read", shownAs, e);
    }
  }

  static String decode(byte[] bytes, String shownAs, Supplier<Optional<Encoding>> named) {
    return new TextFile(bytes, shownAs).text(named);
  }

  /** Drops a byte-order mark and makes every line end {@code \n}. */
  static String normalise(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The lines of a table, unless they are more than a file may hold. */
  public static List<String> rows(String text, String shownAs, Allowance.Kind kind) {
    Allowance allowance = new Allowance();
    List<String> rows = new ArrayList<>();
    normalise(text)
        .lines()
        .forEach(
            row -> {
              Position position = new Position(shownAs, rows.size() + 1);
              allowance.spend(kind, 1, position);
              allowance.spend(Allowance.Kind.TEXT, row.length(), position);
              rows.add(row);
            });
    return rows;
  }

  private String text(Supplier<Optional<Encoding>> named) {
    boolean utf16 = startsWith(0xFE, 0xFF) || startsWith(0xFF, 0xFE);
    boolean marked = utf16 || startsWith(0xEF, 0xBB, 0xBF);
    Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    Decoded unicode = decoded(charset);
    if (unicode.whole()) {
      if (!marked && isAmbiguous(unicode.text(), named)) {
        throw new BadInput(
            new Position(shownAs, 1),
            "could be UTF-8 or the encoding that the settings name;"
                + " save it as UTF-8 with a byte-order mark");
      }
      return unicode.text();
    }
    if (marked || SURELY_UTF8.matcher(new String(bytes, StandardCharsets.UTF_8)).find()) {
      throw refusal(
          unicode.text(),
          "is not valid "
              + charset.name()
              + " here, though the rest is; mend the character, and save it as UTF-8");
    }
    return older(named.get().orElse(null), unicode.text());
  }

  /** With any Chinese in its UTF-8 reading a file is UTF-8; but the UTF-8 of ° is 掳 in GB 18030. */
  private boolean isAmbiguous(String utf8, Supplier<Optional<Encoding>> named) {
    return !CHINESE.matcher(utf8).find()
        && utf8.chars().anyMatch(c -> c > 0x7F)
        && named.get().flatMap(encoding -> encoding.sense(bytes)).isPresent();
  }

  private String older(@Nullable Encoding named, String validUtf8) {
    Optional<Encoding> likeliest = Encoding.likeliest(bytes);
    if (named == null) {
      throw refusal(
          validUtf8,
          "is not valid UTF-8; save it as UTF-8, or name its encoding in site/edition.yml with "
              + likeliest
                  .map(encoding -> "`encoding: " + encoding.code() + "`, which it seems to be")
                  .orElse("`encoding: big5` or `encoding: gb18030`"));
    }
    if (likeliest.isPresent() && likeliest.get() != named) {
      throw refusal(
          validUtf8,
          "seems to be "
              + likeliest.get().code()
              + ", but site/edition.yml has `encoding: "
              + named.code()
              + "`; correct that, or save the file as UTF-8");
    }
    Decoded text = decoded(named.charset());
    if (named.sense(bytes).isEmpty()) {
      throw refusal(
          text.whole() ? validUtf8 : text.text(),
          "is neither UTF-8 nor standard " + named.code() + "; save it as UTF-8");
    }
    return text.text();
  }

  /** The text as far as the first bad byte. */
  private record Decoded(String text, boolean whole) {}

  private Decoded decoded(Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean invalid = decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = normalise(decoded.flip().toString());
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw refusal(
          text.substring(0, nul),
          "holds a NUL character, so it is not text or is UTF-16 without a byte-order mark;"
              + " save it as UTF-8");
    }
    return new Decoded(text, !invalid);
  }

  private boolean startsWith(int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> bytes[at] == (byte) mark[at]);
  }

  private BadInput refusal(String before, String cause) {
    return new BadInput(
        new Position(shownAs, 1 + (int) before.chars().filter(c -> c == '\n').count()), cause);
  }
}
