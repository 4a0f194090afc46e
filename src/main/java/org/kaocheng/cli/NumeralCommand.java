package org.kaocheng.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.concurrent.Callable;
import org.kaocheng.units.Language;
import org.kaocheng.units.Precision;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.ChineseNumerals;
import org.kaocheng.units.notation.Form;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.units.notation.TypedValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts one figure, from Chinese numerals or any typed form. */
@Command(
    name = "numeral",
    description = "Reads a figure in Chinese numerals or any typed form, and writes it both ways.",
    modelTransformer = NumeralCommand.LeadingMinus.class)
public final class NumeralCommand implements Callable<Integer> {
  private static final String KINDS =
      "angle, time, clock, number, du, days, date, year or cycle-day";

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  @Parameters(
      paramLabel = "TEXT",
      description = "The figure, such as 23;29,30 or its Chinese numerals.")
  private String text = "";

  @Option(
      names = "--as",
      required = true,
      paramLabel = "KIND",
      description = "One of " + KINDS + ".")
  private String kind = "";

  @Option(names = "--json", description = "Print the value and its English notation as JSON.")
  private boolean json;

  /** Lets a negative figure through, which would otherwise be taken for an unknown option. */
  static final class LeadingMinus implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      return command;
    }
  }

  @Override
  public Integer call() {
    if (text.startsWith("--")) {
      throw new ParameterException(spec.commandLine(), "Unknown option: '" + text + "'");
    }
    Unit unit = unit();
    try {
      print(TypedValue.read(text, unit), unit);
      return 0;
    } catch (Refusal refusal) {
      PrintWriter err = spec.commandLine().getErr();
      err.println("numeral: " + refusal.reason().en());
      err.flush();
      return 1;
    }
  }

  private void print(double value, Unit unit) {
    Precision precision = Precision.holding(value, unit);
    String modern = Notation.write(value, precision, Form.PLAIN, Language.EN);
    BigDecimal number =
        new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonObject result = new JsonObject();
      result.addProperty("value", number);
      result.addProperty("text", modern);
      out.println(result);
    } else {
      Form form = unit == Unit.TIME ? Form.HOUR_KE : Form.PLAIN;
      out.println("value    " + number.toPlainString());
      out.println("modern   " + modern);
      out.println("chinese  " + ChineseNumerals.write(value, precision, form, false));
    }
    out.flush();
  }

  private Unit unit() {
    return switch (kind) {
      case "angle" -> Unit.ANGLE;
      case "time" -> Unit.TIME;
      case "clock" -> Unit.CLOCK;
      case "number" -> Unit.NUMBER;
      case "du" -> Unit.DU;
      case "days" -> Unit.DAYS;
      case "date" -> Unit.DATE;
      case "year" -> Unit.YEAR;
      case "cycle-day" -> Unit.CYCLE_DAY;
      default ->
          throw new ParameterException(
              spec.commandLine(), "--as takes " + KINDS + ", not '" + kind + "'");
    };
  }
}
