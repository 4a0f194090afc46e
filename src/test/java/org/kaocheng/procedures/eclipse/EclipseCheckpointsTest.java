package org.kaocheng.procedures.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.kaocheng.canon.Station;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.worksheet.Working;

/** The four figures of the eclipse of 1730 that check the 癸卯元 sun and moon. */
class EclipseCheckpointsTest {
  private static final double THREE_SECONDS = 3.0 / 3600;

  private static double printed(String quantity) throws IOException {
    return Figures.rows("checkpoints.tsv").stream()
        .filter(cells -> cells[2].endsWith("eclipse: " + quantity))
        .mapToDouble(cells -> Double.parseDouble(cells[3]))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theArcsAgreeToThreeSeconds() throws IOException {
    Working working = Figures.occasion(Epoch.GUIMAO, "1730-07-15", Station.BEIJING).working();
    assertEquals(
        printed("anomaly+first at conjunction"), working.value("moon-anomaly"), THREE_SECONDS);
    assertEquals(
        printed("true sun at nearest approach"), working.value("middle-sun"), THREE_SECONDS);
    assertEquals(printed("least distance of centres"), working.value("gap"), THREE_SECONDS);
  }

  /**
   * The example's moon has its first equation from the table. By the rule the same step is 3.5 s
   * from the print: see {@link WorkedEclipsesTest}.
   */
  @Test
  void theNearestApproachByTheTableAgreesToThreeSeconds() throws IOException {
    Working working = Figures.occasion(Epoch.GUIMAO, "1730-07-15", Station.BEIJING).byTable();
    assertEquals(
        printed("nearest approach, apparent time [s]"), working.value("table-middle") * 3600, 3);
  }
}
