package org.kaocheng.edition.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.kaocheng.workbench.BadLine;
import org.kaocheng.workbench.eclipses.EclipseWorkbench;

class CellsTest {
  @Test
  void undoesWhatASpreadsheetAdds() {
    assertEquals(
        "date\tnote\n\n1742-06-03\t\tsay \"so\", then\n",
        Cells.tidy(
            "date \t\"note\"\t\t\n\t\t\n１７４２－０６－０３\t\u3000\t\"say \"\"so\"\", then\"\t"
                .lines()
                .toList()));
  }

  @Test
  void aMistypedColumnIsRefused() {
    BadLine fault =
        assertThrows(
            BadLine.class, () -> new EclipseWorkbench().withData("# notes\nkind\tgraetest\n"));
    assertEquals(2, fault.line());
    assertTrue(String.valueOf(fault.getMessage()).contains("unknown column “graetest”"));
  }
}
