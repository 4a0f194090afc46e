package org.kaocheng.edition;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.kaocheng.Run;
import org.kaocheng.cli.Kaocheng;

/** Runs a command on an edition in a Java of its own, with a heap of a given size. */
final class SmallHeap {
  private SmallHeap() {}

  static Run run(int megabytes, Path root, String name) throws IOException, InterruptedException {
    Path err = root.resolve("err.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Kaocheng.class.getName(),
                name,
                "--edition",
                root.toString(),
                "--sources",
                root.resolve("sources").toString())
            .redirectError(err.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      // One run holds many large files, and the machine may be busy with other tests.
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "still running");
      return new Run(process.exitValue(), "", Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
