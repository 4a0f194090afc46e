package org.kaocheng.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kaocheng.Sample;

/** The parts of kaocheng.cmd that can be tried on any system. */
class WindowsLauncherTest {
  @TempDir Path home;

  /** The expected words follow Microsoft's rules for the arguments of a C program. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          numeral 二十三度   --as angle;       numeral|二十三度|--as|angle
          --edition "D:\\我的 書" --json;      --edition|D:\\我的 書|--json
          --out="甲 乙"\\丙 "" 丁;             --out=甲 乙\\丙||丁
          \\\\機\\書 "甲\\\\" 乙;              \\\\機\\書|甲\\|乙
          23°29′30\\" 甲\\\\\\"乙;             23°29′30"|甲\\"乙
          甲 "23°29′30"" 北";                  甲|23°29′30" 北
          """)
  void argumentsAreSplitAsWindowsSplitsThem(String line, String words) {
    assertEquals(words, String.join("|", WindowsArguments.recover(new String[] {"??"}, line)));
  }

  @Test
  void plainArgumentsAreLeftAsJavaGaveThem() {
    String[] args = {"check"};
    assertArrayEquals(args, WindowsArguments.recover(args, "build"));
    assertArrayEquals(args, WindowsArguments.recover(args, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "src/main", "src/main/A.java"})
  void theJarIsStaleAfterAChange(String changed) throws IOException {
    Sample checkout = new Sample(home);
    List.of("pom.xml", "src/main/A.java", "target/kaocheng.jar")
        .forEach(file -> checkout.write(file, ""));
    long built = System.currentTimeMillis() + 60_000;
    Files.setLastModifiedTime(home.resolve("target/kaocheng.jar"), FileTime.fromMillis(built));
    assertTrue(Freshness.isFresh(home));
    Files.setLastModifiedTime(home.resolve(changed), FileTime.fromMillis(built + 5000));
    assertFalse(Freshness.isFresh(home));
  }

  /** With bare line feeds cmd can miss a label, and it rereads the file under each code page. */
  @Test
  void theScriptIsAsciiWithWindowsLineEnds() throws IOException {
    String script = Files.readString(Path.of("kaocheng.cmd"), StandardCharsets.US_ASCII);
    assertFalse(script.replace("\r\n", "").contains("\n"));
    assertTrue(script.contains(Freshness.class.getName()));
    assertTrue(script.contains("set " + WindowsArguments.VARIABLE + "=%*"));
  }
}
