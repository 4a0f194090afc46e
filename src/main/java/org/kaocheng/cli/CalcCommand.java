package org.kaocheng.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.citation.DiagramFile;
import org.kaocheng.citation.Format;
import org.kaocheng.citation.Reference;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.audit.WorkedExample;
import org.kaocheng.edition.audit.Workings;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.edition.read.EditionReader;
import org.kaocheng.site.Addresses;
import org.kaocheng.site.Bundled;
import org.kaocheng.site.Calculation;
import org.kaocheng.site.Citations;
import org.kaocheng.site.Columns;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Refusal;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "calc", description = "Works an example, at the book's inputs or at yours.")
final class CalcCommand extends Subcommand {
  @Mixin private final EditionOptions options = new EditionOptions();
  @Mixin private final Exports exports = new Exports();

  @Option(names = "--list", description = "List the examples, one id a line.")
  private boolean list;

  @Option(names = "--exact", description = "Round nothing on the way.")
  private boolean exact;

  @Option(names = "--json", description = "Print the worksheet as JSON.")
  private boolean json;

  @Option(names = "--svg", description = "Print the diagram as SVG.")
  private boolean svg;

  @Option(names = "--latex", description = "Print the worksheet as a LaTeX table.")
  private boolean latex;

  @Option(names = "--csv", description = "Print the worksheet as CSV.")
  private boolean csv;

  @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "The example.")
  private @Nullable String id;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description = "An input: a decimal in its unit, or any typed form.")
  private List<String> edits = new ArrayList<>();

  @Override
  public Integer call() {
    if (list == (id != null)) {
      throw badUsage("Give either an example's id or --list");
    }
    if (Stream.of(json, svg, latex, csv).filter(given -> given).count() > 1) {
      throw badUsage("Give only one of --json, --svg, --latex and --csv");
    }
    EditionFolder folder = options.open();
    Problems problems = new Problems();
    Edition edition = EditionReader.read(folder, problems);
    Workings workings = new Workings(edition, problems);
    if (id == null) {
      Columns.aligned(
              workings.all().stream()
                  .map(worked -> List.of(worked.id(), worked.example().title().en()))
                  .toList())
          .forEach(out()::println);
      problems.refuseIfAny();
      return 0;
    }
    WorkedExample worked = find(id, workings, problems);
    Calculation calculation =
        Calculation.of(
            worked, edited(this, worked, edits), exact ? Arithmetic.EXACT : Arithmetic.BOOK);
    if (svg || latex || csv) {
      Citations citations =
          new Citations(edition, new Canon(edition.chapters(), List.of()), workings);
      Reference reference =
          exports.reference(
              this, folder.settings(), citations.find(id).orElseThrow(), calculation, "");
      out()
          .print(
              svg
                  ? DiagramFile.of(
                      reference,
                      calculation.drawing().svg(reference.language()),
                      Bundled.text(folder, "site/styles/diagram.css"))
                  : (latex ? Format.LATEX : Format.CSV).write(reference));
    } else if (json) {
      printJson(calculation.json(new Addresses(edition)));
    } else {
      out().print(calculation.table());
    }
    return 0;
  }

  private static WorkedExample find(String id, Workings workings, Problems problems) {
    return workings
        .find(id)
        .orElseThrow(
            () -> {
              problems.add(
                  new Position("kaocheng calc", 0), "no example " + id + hint(id, workings));
              return new BadInput(problems.list());
            });
  }

  private static String hint(String id, Workings workings) {
    return workings.all().stream()
        .filter(worked -> worked.calculator().id().equals(id))
        .findFirst()
        .map(worked -> "; that is a calculator, and " + worked.id() + " is an example that uses it")
        .orElseGet(
            () -> Spelling.hint(id, workings.all().stream().map(WorkedExample::id).toList()));
  }

  /** The example's inputs with each NAME=VALUE applied. */
  static Values edited(Subcommand command, WorkedExample worked, List<String> edits) {
    Values values = worked.inputs();
    List<Input<?>> inputs = worked.calculator().inputs();
    for (String edit : edits) {
      String[] parts = edit.split("[=＝]", 2);
      if (parts.length < 2) {
        throw command.badUsage("Expected NAME=VALUE, not " + edit);
      }
      Position position = new Position(parts[0], 0);
      Input<?> input =
          inputs.stream()
              .filter(one -> one.name().equals(parts[0]))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInput(
                          position,
                          worked.id()
                              + " has no such input"
                              + Spelling.hint(
                                  parts[0], inputs.stream().map(Input::name).toList())));
      try {
        values = values.with(input.name(), input.read(parts[1]));
      } catch (Refusal refusal) {
        throw new BadInput(position, refusal.reason().en());
      }
    }
    return values;
  }
}
