package org.kaocheng.edition.compile;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.source.FileErrors;
import org.kaocheng.worksheet.Calculator;

/** Where Kaocheng's own classes are: one jar, or in development some folders and jars. */
final class Generator {
  private Generator() {}

  /** What an edition's code is compiled against. */
  static List<Path> api() {
    return Stream.of(Calculator.class, Nullable.class).map(Generator::home).distinct().toList();
  }

  /** The same, with TeaVM's class library. */
  static List<File> classPath() {
    // Under Maven, the property names Maven's own classes.
    if (Generator.class.getClassLoader() instanceof URLClassLoader loader) {
      return Stream.of(loader.getURLs()).map(url -> path(url).toFile()).toList();
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(File::new)
        .filter(File::exists)
        .toList();
  }

  /** A text that differs for any other copy or build of Kaocheng. */
  static String stamp() {
    Path home = home(Calculator.class);
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .sorted()
          .map(Path::toFile)
          .filter(File::isFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .collect(Collectors.joining("\n"));
    } catch (IOException failure) {
      throw FileErrors.cannotBe("read", home.toString(), failure);
    }
  }

  private static Path home(Class<?> type) {
    return path(type.getProtectionDomain().getCodeSource().getLocation());
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
