package org.kaocheng.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tells kaocheng.cmd whether to build, since cmd cannot compare the times of files. */
final class Freshness {
  private Freshness() {}

  /**
   * Runs in the checkout, and takes the path by which the launcher will name its jar. Exits with 0
   * if all is ready, 1 if the jar is stale, and 3 if the path has lost characters on the way here.
   */
  public static void main(String[] args) throws IOException {
    if (!isFresh(Path.of("."))) {
      System.exit(1);
    }
    System.exit(new File(args[0]).isFile() ? 0 : 3);
  }

  /** Folders count too: a file that is deleted changes its folder's time. */
  static boolean isFresh(Path home) throws IOException {
    long built = home.resolve("target/kaocheng.jar").toFile().lastModified();
    try (Stream<Path> code = Files.walk(home.resolve("src/main"))) {
      return Stream.concat(Stream.of(home.resolve("pom.xml")), code)
          .allMatch(file -> file.toFile().lastModified() <= built);
    }
  }
}
