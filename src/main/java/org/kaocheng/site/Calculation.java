package org.kaocheng.site;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kaocheng.citation.Cells;
import org.kaocheng.citation.Figures;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.edition.audit.Judgement;
import org.kaocheng.edition.audit.WorkedExample;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Edits;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Terms;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Verdict;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** An example worked at some inputs, and the ways of printing it. */
public record Calculation(
    WorkedExample worked, Values inputs, Arithmetic arithmetic, Working working) {

  public static Calculation of(WorkedExample worked, Values inputs, Arithmetic arithmetic) {
    Working working = Worksheet.run(worked.calculator(), arithmetic, inputs);
    Text refusal = working.refusal();
    if (refusal != null) {
      throw new BadInput(new Position(worked.id(), 0), refusal.en());
    }
    return new Calculation(worked, inputs, arithmetic, working);
  }

  public Drawing drawing() {
    Supplier<Drawing> diagram = working.diagram();
    if (diagram == null) {
      throw new BadInput(new Position(worked.id(), 0), "this example has no diagram");
    }
    return diagram.get();
  }

  private List<Input<?>> edits() {
    return worked.calculator().inputs().stream()
        .filter(input -> Edits.differ(inputs.get(input.name()), worked.inputs().get(input.name())))
        .toList();
  }

  /** A verdict holds only for the book's own inputs. */
  private Optional<Verdict> verdict(Line line) {
    return edits().isEmpty()
        ? worked.judgement(line.name()).map(Judgement::verdict)
        : Optional.empty();
  }

  public Figures figures(Language language) {
    return Figures.read(
        Cells.of(worked.calculator(), working, worked.book(), arithmetic),
        arithmetic == Arithmetic.EXACT,
        step ->
            worked
                .quotation(step)
                .map(figure -> figure.write(working.line(step).scale().form(), language))
                .orElse(""),
        step -> worked.judgement(step).map(Judgement::verdict).map(Verdict::code).orElse(""));
  }

  public JsonObject json(Addresses addresses) {
    JsonArray given = new JsonArray();
    JsonArray steps = new JsonArray();
    for (Line line : working.lines()) {
      boolean input = line.role() == Line.Role.INPUT;
      JsonObject entry = new JsonObject();
      entry.addProperty("name", line.name());
      entry.addProperty("unit", line.scale().unit().code());
      entry.addProperty("value", number(input ? line.value() : line.spoken()));
      entry.addProperty("text", text(line));
      entry.addProperty("term", Terms.plain(line.term()).zh());
      entry.addProperty("label", Terms.plain(line.term()).en());
      if (!input) {
        entry.addProperty("sense", Optional.ofNullable(line.sense()).map(Text::en).orElse(null));
        entry.addProperty(
            "printed",
            worked
                .judgement(line.name())
                .map(judgement -> number(judgement.printed()))
                .orElse(null));
        entry.addProperty("verdict", verdict(line).map(Verdict::code).orElse(null));
      }
      (input ? given : steps).add(entry);
    }
    JsonArray departures = new JsonArray();
    working.departuresFrom(worked.book()).forEach(departure -> departures.add(departure.en()));
    JsonObject result = new JsonObject();
    result.addProperty("id", worked.id());
    result.addProperty("url", url(addresses));
    result.add("inputs", given);
    result.add("steps", steps);
    result.add("departures", departures);
    return result;
  }

  private static Number number(double value) {
    if (value == Math.rint(value)) {
      return (long) value;
    }
    return value;
  }

  private String url(Addresses addresses) {
    List<String> query = new ArrayList<>();
    for (Input<?> input : edits()) {
      query.add(
          Edits.key(worked.id(), input.name())
              + "="
              + URLEncoder.encode(
                  Edits.inAddress(input, inputs.get(input.name())), StandardCharsets.UTF_8));
    }
    if (arithmetic == Arithmetic.EXACT) {
      query.add(Edits.EXACT + "=" + worked.id());
    }
    return addresses.pageOf(worked.id(), Language.EN)
        + (query.isEmpty() ? "" : "?" + String.join("&", query))
        + "#"
        + worked.id();
  }

  private String text(Line line) {
    return line.role() == Line.Role.INPUT
        ? line.typed(Language.EN)
        : line.text(arithmetic, Language.EN);
  }

  public String table() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("name", "value", "printed", "verdict", "")));
    for (Line line : working.lines()) {
      boolean input = line.role() == Line.Role.INPUT;
      String printed =
          input
              ? ""
              : worked
                  .quotation(line.name())
                  .map(figure -> figure.write(line.scale().form(), Language.EN))
                  .orElse("");
      Text term = Terms.plain(line.term());
      rows.add(
          List.of(
              line.name(),
              text(line),
              printed,
              input ? "input" : verdict(line).map(Verdict::code).orElse(""),
              term.zh() + "  " + term.en()));
    }
    StringBuilder table = new StringBuilder(worked.example().title().en()).append("\n\n");
    Columns.aligned(rows).forEach(row -> table.append(row).append('\n'));
    working
        .departuresFrom(worked.book())
        .forEach(
            departure ->
                table.append("\nNot the book's case. ").append(departure.en()).append('\n'));
    return table.toString();
  }
}
