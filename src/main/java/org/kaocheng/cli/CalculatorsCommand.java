package org.kaocheng.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.compile.OwnCalculators;
import org.kaocheng.edition.read.EditionReader;
import org.kaocheng.site.Columns;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Terms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "calculators",
    description = "Lists the calculators that an example can name, or the inputs of one.")
final class CalculatorsCommand extends Subcommand {
  @Mixin private final EditionOptions options = new EditionOptions();

  @Parameters(arity = "0..1", paramLabel = "ID", description = "The calculator.")
  private @Nullable String id;

  @Override
  public Integer call() {
    Problems problems = new Problems();
    OwnCalculators own = EditionReader.calculators(options.open(), problems);
    problems.refuseIfAny();
    if (id == null) {
      print(own.withBuiltIn().stream().map(CalculatorsCommand::summary).toList());
    } else {
      Calculator calculator = own.find(id, new Position("kaocheng calculators", 0));
      print(calculator.inputs().stream().map(CalculatorsCommand::description).toList());
    }
    return 0;
  }

  private static List<String> summary(Calculator calculator) {
    return List.of(
        calculator.id(),
        calculator.inputs().stream().map(Input::name).collect(Collectors.joining(" ")));
  }

  private static List<String> description(Input<?> input) {
    Text term = Terms.plain(input.term());
    String range =
        input.hasLimit()
            ? ", "
                + input.write(input.least(), Language.EN)
                + " to "
                + input.write(input.most(), Language.EN)
            : "";
    return List.of(
        input.name(),
        term.en() + " " + term.zh() + " (" + input.scale().unit().code() + range + ")");
  }

  private void print(List<List<String>> rows) {
    Columns.aligned(rows).forEach(out()::println);
  }
}
