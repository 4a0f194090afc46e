package org.kaocheng.edition.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledScriptsTest {
  @TempDir Path folder;

  /** A script without calculators is too small to vary. */
  @Test
  void aScriptCompiledAgainHasTheSameBytes() throws IOException, ClassNotFoundException {
    assertEquals(compiled("first"), compiled("second"));
  }

  private String compiled(String run) throws IOException, ClassNotFoundException {
    BundledScripts.main(new String[] {folder.resolve(run).toString(), "ellipse"});
    return Files.readString(folder.resolve(run).resolve("ellipse.js"));
  }
}
