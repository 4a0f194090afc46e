package org.kaocheng.edition.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Example.Given;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.compile.OwnCalculators;
import org.kaocheng.source.BadInput;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.Notation;
import org.kaocheng.worksheet.Arithmetic;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Scale;
import org.kaocheng.worksheet.Values;
import org.kaocheng.worksheet.Verdict;
import org.kaocheng.worksheet.Working;
import org.kaocheng.worksheet.Worksheet;

/** Runs an example by the book and from its printed figures, and weighs the editor's notes. */
final class Auditor {
  private final FigureValues values;
  private final OwnCalculators calculators;
  private final Problems problems;

  Auditor(FigureValues values, OwnCalculators calculators, Problems problems) {
    this.values = values;
    this.calculators = calculators;
    this.problems = problems;
  }

  /** With a built-in calculator, the working depends only on the example and on what it borrows. */
  Optional<WorkedExample> attempt(Example example, Memo memo) {
    List<Optional<String>> borrowed =
        example.figures().stream()
            .filter(given -> given.from() != null)
            .map(given -> problems.attempt(() -> values.borrowed(given, problems)))
            .toList();
    if (borrowed.contains(Optional.empty()) || calculators.has(example.calculator())) {
      return problems.attempt(() -> work(example));
    }
    return memo.attempt(
        "example " + example.id(),
        List.of(example, borrowed),
        problems,
        own -> new Auditor(values, calculators, own).work(example));
  }

  private WorkedExample work(Example example) {
    Calculator calculator = calculators.find(example.calculator(), example.calculatorPosition());
    Values inputs = inputs(example, calculator);
    Working book = completed(Worksheet.run(calculator, Arithmetic.BOOK, inputs), example, "inputs");
    calculators.checkSteps(example.calculator(), book);
    Values printed = printed(example, book);
    Working audit =
        completed(Worksheet.audit(calculator, inputs, printed), example, "printed figures");
    List<Judgement> judgements = new ArrayList<>();
    // A figure may inherit its error from one that could not be read, so it cannot be blamed.
    boolean blameless = example.printed().stream().anyMatch(given -> given.name().isEmpty());
    for (Given given : example.printed()) {
      String name = given.name();
      blameless |= !given.isRead();
      if (printed.has(name)) {
        Auditor judge = blameless ? new Auditor(values, calculators, new Problems()) : this;
        judgements.add(judge.judge(given, printed.get(name), book.line(name), audit.line(name)));
      }
    }
    return new WorkedExample(
        example, calculator, inputs, book, List.copyOf(judgements), drawing(book, example));
  }

  private static @Nullable Drawing drawing(Working book, Example example) {
    Supplier<Drawing> diagram = book.diagram();
    try {
      return diagram == null ? null : diagram.get();
    } catch (Refusal refusal) {
      throw new BadInput(
          example.position(), "the diagram cannot be drawn: " + refusal.reason().en());
    }
  }

  private static Working completed(Working working, Example example, String figures) {
    Text refusal = working.refusal();
    if (refusal != null) {
      throw new BadInput(
          example.position(), "the calculator refuses these " + figures + ": " + refusal.en());
    }
    return working;
  }

  private Values inputs(Example example, Calculator calculator) {
    Values inputs = Values.NONE;
    boolean all = true;
    for (Input<?> input : calculator.inputs()) {
      Optional<Given> given =
          example.inputs().stream().filter(one -> one.name().equals(input.name())).findFirst();
      if (given.isEmpty() && example.inputs().stream().noneMatch(one -> one.name().isEmpty())) {
        problems.add(example.position(), "the input " + input.name() + " is missing");
      }
      Optional<Double> value =
          given.flatMap(one -> values.read(one, input.scale().unit(), problems));
      all &= value.isPresent();
      inputs = inputs.with(input.name(), value.orElse(0.0));
    }
    if (!all) {
      example.printed().forEach(given -> FigureValues.checkInAnyUnit(given, problems));
      throw FigureValues.reported();
    }
    return inputs;
  }

  private Values printed(Example example, Working book) {
    List<String> steps =
        book.lines().stream()
            .filter(line -> line.role() != Line.Role.INPUT)
            .map(Line::name)
            .toList();
    Values printed = Values.NONE;
    for (Given given : example.printed()) {
      String name = given.name();
      if (steps.contains(name)) {
        Optional<Double> value = values.read(given, book.line(name).scale().unit(), problems);
        printed = value.isPresent() ? printed.with(name, value.get()) : printed;
      } else if (!name.isEmpty()) {
        problems.add(
            given.position(),
            example.calculator() + " has no step " + name + problems.hint(name, () -> steps));
      }
    }
    return printed;
  }

  private Judgement judge(Given given, double printed, Line book, Line audit) {
    Verdict computed = Verdict.computed(printed, book, audit);
    Verdict verdict = given.cause() == null ? computed : given.cause();
    String within = given.within();
    if (within != null && verdict != null) {
      problems.add(
          given.position(),
          "stale note: "
              + given.name()
              + " needs no wider tolerance; its verdict is "
              + verdict.code());
    } else if (within != null) {
      double tolerance =
          FigureValues.typed(within, book.scale().unitOfGaps(), given) * book.scale().parts();
      verdict = Verdict.tolerated(printed, book, audit, tolerance);
    } else if (computed == Verdict.INHERITED && given.cause() != null) {
      problems.add(
          given.position(),
          "stale note: " + given.name() + " follows rightly from the printed figures before it");
    }
    if (verdict == null) {
      Scale scale = book.scale();
      problems.add(
          given.position(),
          "unexplained disagreement: "
              + given.name()
              + " is printed as "
              + Notation.write(printed, scale.showing(printed), scale.form(), Language.EN)
              + " but recomputes to "
              + book.text(Arithmetic.BOOK, Language.EN)
              + " ("
              + audit.text(Arithmetic.AUDIT, Language.EN)
              + " from the printed figures before it); give its cause");
    }
    return new Judgement(given, printed, verdict, audit);
  }
}
