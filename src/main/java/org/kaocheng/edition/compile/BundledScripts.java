package org.kaocheng.edition.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles the scripts that the jar carries, one for each class in {@code browser.Scripts}. Maven
 * runs this in place of TeaVM's own plugin, whose output differs from one run to the next.
 */
public final class BundledScripts {
  private static final String ENTRY_POINTS = "org.kaocheng.browser.Scripts";

  /** Inlining halves the time of the rules, at a size that reading pages cannot afford. */
  private static final String INLINED = "workbench";

  private BundledScripts() {}

  /** Takes the folder to write to, and then the names of some scripts, or none for all. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Map<String, String> mainClasses = new TreeMap<>();
    for (Class<?> entry : Class.forName(ENTRY_POINTS).getClasses()) {
      mainClasses.put(entry.getSimpleName().toLowerCase(Locale.ROOT), entry.getName());
    }
    if (args.length > 1) {
      mainClasses.keySet().retainAll(List.of(args).subList(1, args.length));
    }
    for (Map.Entry<String, String> script : mainClasses.entrySet()) {
      TeaVMOptimizationLevel level =
          script.getKey().equals(INLINED)
              ? TeaVMOptimizationLevel.FULL
              : TeaVMOptimizationLevel.ADVANCED;
      Files.writeString(
          folder.resolve(script.getKey() + ".js"), TeaVm.compile(script.getValue(), level));
    }
  }
}
