package org.kaocheng.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.kaocheng.edition.Settings;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.source.Finding;
import org.kaocheng.source.SourcePin;
import org.kaocheng.source.SourceReport;
import org.kaocheng.source.State;

/** Tells the user which transcriptions are not at hand. */
final class SourceWarnings {
  private SourceWarnings() {}

  static void beforeBuilding(EditionFolder folder, PrintWriter err) {
    print(folder, err, "Those chapters have both translations, but not the original.");
  }

  static void beforeChecking(EditionFolder folder, PrintWriter err) {
    print(
        folder,
        err,
        "Not checked without the source: its numerals, its letters, and that all of it is covered.");
  }

  /**
   * Names each altered source and each missing base text, counts the rest, and says what follows.
   */
  private static void print(EditionFolder folder, PrintWriter err, String consequence) {
    List<SourcePin> bases =
        folder.settings().chapters().stream()
            .flatMap(
                chapter ->
                    Stream.concat(
                        Stream.ofNullable(chapter.source()),
                        Stream.ofNullable(chapter.continuation())
                            .map(Settings.Continuation::source)))
            .toList();
    int others = 0;
    for (Finding finding : folder.shelf().findings()) {
      if (finding.state() == State.ALTERED
          || (finding.state() == State.MISSING && bases.contains(finding.pin()))) {
        err.println(
            finding.pin().position()
                + ": warning: "
                + SourceReport.describe(finding).replaceFirst(" +", " "));
      } else if (finding.state() == State.MISSING) {
        others++;
      }
    }
    if (bases.stream().anyMatch(pin -> folder.shelf().find(pin).state() != State.FOUND)) {
      err.println(consequence);
    }
    if (others > 0) {
      err.println(
          "Image lists, witnesses or unannotated chapters missing: "
              + others
              + ". `kaocheng sources status` names them.");
    }
  }
}
