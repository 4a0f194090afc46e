package org.kaocheng.edition.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.source.EditionPaths;
import org.kaocheng.source.Encoding;
import org.kaocheng.source.TextFile;

/** Reads an edition's files, in the encoding that its settings name where they are not Unicode. */
final class EditionText {
  /**
   * The settings may be in that encoding themselves, so the key is found before they are parsed.
   */
  private static final Pattern KEY =
      Pattern.compile("(?m)^\\uFEFF?encoding\\h*+[:：]\\h*+[\"']?([^\"'#\\r\\n]{1,40})");

  private static final List<Charset> READINGS =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16);

  private EditionText() {}

  static String read(Path root, String file) {
    return TextFile.read(EditionPaths.inside(root, file), file, () -> encoding(root));
  }

  static Optional<Encoding> encoding(Path root) {
    byte[] settings =
        TextFile.bytes(EditionPaths.inside(root, SettingsReader.FILE), SettingsReader.FILE);
    return Stream.concat(READINGS.stream(), Stream.of(Encoding.values()).map(Encoding::charset))
        .map(charset -> KEY.matcher(new String(settings, charset)))
        .filter(Matcher::find)
        .flatMap(key -> Encoding.named(Keyboard.value(key.group(1))).stream())
        .findFirst();
  }

  /** Reports a name that {@link #encoding} would pass over. */
  static String checkEncoding(Yaml name) {
    if (Encoding.named(name.text()).isEmpty() && !name.text().matches("(?i)utf-?(8|16)")) {
      name.report(
          "unknown encoding "
              + name.text()
              + Spelling.hint(name.text(), List.of("big5", "gb18030", "utf-8")));
    }
    return name.text();
  }
}
