package org.kaocheng.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kaocheng.speed.BuildTimes;

/** Reports the budgets of the generator and the pages. docs/performance.md gives the method. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("build", "serve", "size", "edits", "almanac", "search");

  private static final int MILLISECONDS_TO_SETTLE = 5000;

  private Benchmark() {}

  /** Takes the parts to run, with commas between them; by default, all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts =
        args.length == 0 || args[0].equals("all") ? PARTS : List.of(args[0].split(",", -1));
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts of the benchmark are " + String.join(", ", PARTS) + ".");
      System.exit(2);
    }
    Path scratch =
        Files.createTempDirectory(
            Files.createDirectories(Path.of("target").toAbsolutePath()), "benchmark-");
    try {
      run(parts, new BuildTimes(scratch));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void run(List<String> parts, BuildTimes builds)
      throws IOException, InterruptedException {
    // Builds are timed before Chromium starts, so that they have the machine to themselves.
    if (parts.contains("build")) {
      builds.report();
    }
    Optional<Double> hugo = parts.contains("serve") ? builds.once().hugo() : Optional.empty();
    if (parts.equals(List.of("build"))) {
      return;
    }
    try (Chromium chromium = new Chromium()) {
      // This JVM has just built the site, and goes on compiling for a while.
      Thread.sleep(MILLISECONDS_TO_SETTLE);
      if (parts.contains("serve")) {
        ReloadTimes.report(chromium, builds, hugo);
      }
      if (parts.contains("size")) {
        new PageWeights().report(chromium);
        ScriptSizes.gzipped().forEach(Benchmark::printScript);
      }
      if (parts.contains("edits")) {
        EditTimes.report(chromium);
      }
      if (parts.contains("almanac")) {
        AlmanacTimes.report(chromium);
      }
      if (parts.contains("search")) {
        SearchTimes.report(chromium);
      }
    }
  }

  private static void printScript(String script, int size) {
    System.out.printf(
        "%s: %.1f KB gzipped, %.2f of the budget%n",
        script, size / 1000.0, size / (double) ScriptSizes.BUDGET);
  }
}
