package org.kaocheng.edition.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.audit.WorkedExample;
import org.kaocheng.edition.audit.Workings;
import org.kaocheng.worksheet.Line;

/** The steps that passages show exist, and so do the folios that steps cite. */
final class StepCheck {
  private StepCheck() {}

  static void run(Edition edition, Canon canon, Workings workings, Problems problems) {
    for (Section section : edition.sections()) {
      for (Passage passage : section.passages()) {
        if (!passage.steps().isEmpty()) {
          checkRule(passage, section, workings, problems);
        }
      }
    }
    Map<String, Boolean> exists = new HashMap<>();
    for (WorkedExample worked : workings.all()) {
      for (Line line : worked.book().lines()) {
        String folio = line.folio();
        // An edition that lacks the chapter shows the step without its folio.
        if (folio != null
            && !exists.computeIfAbsent(
                folio, target -> canon.rule(target).map(Canon.Reference::exists).orElse(true))) {
          problems.add(
              worked.example().position(),
              "broken link: the step " + line.name() + " cites " + folio + ", which has no text");
        }
      }
    }
  }

  private static void checkRule(
      Passage passage, Section section, Workings workings, Problems problems) {
    if (section.blocks().stream()
        .noneMatch(block -> block instanceof Example && block.id().equals(passage.example()))) {
      problems.add(passage.position(), "steps: needs an example: that stands in the same section");
      return;
    }
    workings
        .find(passage.example())
        .ifPresent(
            worked -> {
              List<String> names = worked.book().lines().stream().map(Line::name).toList();
              passage.steps().stream()
                  .filter(step -> !names.contains(step))
                  .forEach(
                      step ->
                          problems.add(
                              passage.positionOf("steps"),
                              worked.id()
                                  + " has no step "
                                  + step
                                  + problems.hint(step, () -> names)));
            });
  }
}
