package org.kaocheng.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.check.Coverage;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.site.Site;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Finding;
import org.kaocheng.source.Problem;
import org.kaocheng.source.State;
import org.kaocheng.units.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Proofs the edition against its sources and its own arithmetic.")
final class CheckCommand extends Subcommand {
  @Mixin private final EditionOptions options = new EditionOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    List<Coverage> chapters = List.of();
    List<Problem> problems = new ArrayList<>();
    try {
      EditionFolder folder = options.openToCheck();
      SourceWarnings.beforeChecking(folder, err());
      for (Finding finding : folder.shelf().findings()) {
        if (finding.state() == State.ALTERED) {
          problems.add(
              new Problem(
                  finding.pin().position(),
                  finding.file() + " is altered: it does not have the pinned checksum"));
        }
      }
      Proof proof = Proof.of(folder);
      chapters = proof.coverage();
      problems.addAll(
          proof.problems().isEmpty()
              ? Site.brokenLinks(Site.build(folder, proof, null))
              : proof.problems());
    } catch (BadInput refusal) {
      problems.addAll(refusal.problems());
    }
    problems.forEach(err()::println);
    if (json) {
      printJson(json(chapters, problems));
    } else {
      chapters.forEach(chapter -> out().println(summary(chapter)));
      out()
          .println(
              problems.isEmpty()
                  ? "No problems."
                  : problems.size() + (problems.size() == 1 ? " problem." : " problems."));
    }
    return problems.isEmpty() ? 0 : 1;
  }

  private static String summary(Coverage coverage) {
    Chapter chapter = coverage.chapter();
    String total = coverage.sourceCharacters() == null ? "" : " of " + coverage.sourceCharacters();
    return chapter.id()
        + ": "
        + coverage.coveredCharacters()
        + total
        + " characters covered, "
        + chapter.passages().size()
        + " passages, "
        + chapter.examples().size()
        + " examples";
  }

  private static JsonObject json(List<Coverage> coverages, List<Problem> problems) {
    JsonArray chapters = new JsonArray();
    coverages.forEach(coverage -> chapters.add(json(coverage)));
    JsonArray faults = new JsonArray();
    for (Problem problem : problems) {
      JsonObject fault = new JsonObject();
      fault.addProperty("file", problem.position().file());
      fault.addProperty("line", problem.position().line());
      fault.addProperty("cause", problem.cause());
      faults.add(fault);
    }
    JsonObject result = new JsonObject();
    result.add("chapters", chapters);
    result.add("problems", faults);
    return result;
  }

  private static JsonObject json(Coverage coverage) {
    Chapter chapter = coverage.chapter();
    JsonObject translated = new JsonObject();
    for (Language language : Language.values()) {
      translated.addProperty(
          language.code(),
          chapter.passages().stream()
              .filter(passage -> !passage.translation().in(language).inlines().isEmpty())
              .count());
    }
    JsonObject result = new JsonObject();
    result.addProperty("id", chapter.id());
    result.addProperty("source_characters", coverage.sourceCharacters());
    result.addProperty("covered_characters", coverage.coveredCharacters());
    result.addProperty("passages", chapter.passages().size());
    result.add("translated", translated);
    result.addProperty("examples", chapter.examples().size());
    return result;
  }
}
