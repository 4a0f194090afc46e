package org.kaocheng.edition.read;

import java.util.HashMap;
import java.util.Map;
import org.kaocheng.edition.Problems;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.source.TextFile;
import org.kaocheng.workbench.BadLine;
import org.kaocheng.workbench.Workbench;
import org.kaocheng.workbench.Workbenches;

/** Reads the workbenches' data files. An edition may do without any of them. */
final class WorkbenchData {
  private WorkbenchData() {}

  static Map<String, String> read(EditionFolder folder, Problems problems) {
    Map<String, String> texts = new HashMap<>();
    for (Workbench workbench : Workbenches.all()) {
      String file = workbench.dataFile();
      if (folder.settings().workbenches() && file != null && folder.has(file)) {
        problems
            .attempt(
                () ->
                    checked(
                        workbench,
                        file,
                        Cells.tidy(TextFile.rows(folder.read(file), file, Allowance.Kind.DATA))))
            .ifPresent(text -> texts.put(workbench.id(), text));
      }
    }
    return texts;
  }

  private static String checked(Workbench workbench, String file, String text) {
    try {
      workbench.withData(text);
      return text;
    } catch (BadLine fault) {
      throw new BadInput(new Position(file, fault.line()), String.valueOf(fault.getMessage()));
    }
  }
}
