package org.kaocheng.edition.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Example.Given;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.audit.Judgement;
import org.kaocheng.edition.audit.Quotation;
import org.kaocheng.edition.audit.WorkedExample;
import org.kaocheng.edition.audit.Workings;
import org.kaocheng.edition.text.FigureName;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Inline.Figure;
import org.kaocheng.edition.text.Inlines;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.units.Language;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Verdict;

/** Ties each figure to its numerals in the source, and to both translations. */
final class FigureCheck {
  private final Workings workings;
  private final Problems problems;
  private final Set<FigureName> marked = new HashSet<>();
  private final Set<FigureName> emended = new HashSet<>();

  FigureCheck(Workings workings, Problems problems) {
    this.workings = workings;
    this.problems = problems;
  }

  void run(Edition edition) {
    Set<String> unworked =
        edition.examples().stream()
            .map(Example::id)
            .filter(id -> workings.find(id).isEmpty())
            .collect(Collectors.toSet());
    for (Passage passage : edition.passages()) {
      Marks original = new Marks(passage);
      for (Layer layer : passage.layers()) {
        for (Figure figure : layer.all(Figure.class)) {
          String example =
              figure.name().example() == null ? passage.example() : figure.name().example();
          Example unitless = workings.withoutCalculator().get(example);
          // An example that could not be run has been reported already.
          if (!unworked.contains(example)) {
            checkMark(original, layer, figure, workings.find(example));
          } else if (unitless != null) {
            checkName(original, layer, figure, unitless);
          }
        }
      }
      for (Language language : Language.values()) {
        compare(passage, language);
      }
      for (Passage.Stated stated : passage.stated()) {
        if (original.called(new FigureName(null, stated.name())).isEmpty()) {
          problems.add(
              stated.position(),
              "the stated figure " + stated.name() + " is not marked in the original");
        }
      }
    }
    workings.all().forEach(this::checkExample);
    for (Example example : workings.withoutCalculator().values()) {
      example.figures().stream()
          .filter(Given::isRead)
          .forEach(given -> checkMarked(example, given));
    }
  }

  /** The figures of a passage's original, found once however many marks ask for them. */
  private record Marks(Passage passage, boolean atHand, Map<FigureName, List<Figure>> byName) {
    Marks(Passage passage) {
      this(
          passage,
          passage.hasOriginal(),
          passage.original().all(Figure.class).stream()
              .collect(Collectors.groupingBy(Figure::name)));
    }

    List<Figure> called(FigureName name) {
      return byName.getOrDefault(name, List.of());
    }
  }

  /** All that can be known of a mark when its example has no calculator. */
  private void checkName(Marks original, Layer layer, Figure figure, Example example) {
    String name = figure.name().figure();
    if (workings.quotation(original.passage(), figure.name()).isPresent()) {
      checkMark(original, layer, figure, Optional.empty());
    } else if (example.figure(name).isEmpty() && !example.mayHide(name)) {
      reportUnknown(layer, figure, () -> example.figures().stream().map(Given::name).toList());
    } else if (layer.equals(original.passage().original())) {
      marked.add(new FigureName(example.id(), name));
    }
  }

  private void reportUnknown(Layer layer, Figure figure, Supplier<List<String>> names) {
    problems.add(
        layer.position(),
        "no input, printed or stated figure is called "
            + figure.name()
            + problems.hint(figure.name().toString(), names));
  }

  private void checkMark(
      Marks original, Layer layer, Figure figure, Optional<WorkedExample> owner) {
    Passage passage = original.passage();
    Quotation quotation = workings.quotation(passage, figure.name()).orElse(null);
    if (quotation == null) {
      if (owner.filter(worked -> isReported(worked, figure.name().figure())).isEmpty()) {
        reportUnknown(layer, figure, () -> names(passage, figure.name()));
      }
    } else if (!figure.form().suits(quotation.unit())) {
      problems.add(
          layer.position(),
          figure.name() + " cannot be written in the form " + figure.form().code());
    } else if (layer.equals(passage.original())) {
      marked.add(quotation.name());
      if (!Inlines.all(figure.content(), Inline.Emendation.class).isEmpty()) {
        emended.add(quotation.name());
      }
      if (original.atHand()) {
        Numerals.difference(figure, quotation)
            .ifPresent(cause -> problems.add(layer.position(), figure.name() + ": " + cause));
      }
    } else if (!figure.content().isEmpty() && !mayBeReworded(original, figure, quotation)) {
      problems.add(
          layer.position(),
          "write {" + figure.name() + "} alone: a retyped figure could drift from the original");
    }
  }

  /** A figure that the example has but could not use is at fault there, and not in its marks. */
  private static boolean isReported(WorkedExample worked, String name) {
    return worked.example().figure(name).isPresent() || worked.example().mayHide(name);
  }

  /** The names that a mark of this kind could have had. */
  private List<String> names(Passage passage, FigureName typed) {
    if (typed.example() != null) {
      return workings.all().stream()
          .flatMap(
              worked ->
                  worked.example().figures().stream()
                      .map(given -> worked.id() + "." + given.name()))
          .toList();
    }
    return Stream.concat(
            workings.find(passage.example()).stream()
                .flatMap(worked -> worked.example().figures().stream())
                .map(Given::name),
            passage.stated().stream().map(Passage.Stated::name))
        .toList();
  }

  private static boolean mayBeReworded(Marks original, Figure figure, Quotation quotation) {
    return Numerals.isDate(quotation.unit())
        || !original.atHand()
        || original.called(figure.name()).stream().anyMatch(own -> Numerals.isWord(own, quotation));
  }

  private void compare(Passage passage, Language language) {
    Layer translation = passage.translation().in(language);
    if (translation.inlines().isEmpty()) {
      return;
    }
    Set<String> original = marks(passage, passage.original());
    Set<String> translated = marks(passage, translation);
    original.stream()
        .filter(mark -> !translated.contains(mark))
        .forEach(
            mark ->
                problems.add(
                    translation.position(),
                    "the figure "
                        + mark
                        + " is missing from the "
                        + language.code()
                        + " translation"));
    translated.stream()
        .filter(mark -> !original.contains(mark))
        .forEach(
            mark ->
                problems.add(
                    translation.position(), "the figure " + mark + " is not in the original"));
  }

  private static Set<String> marks(Passage passage, Layer layer) {
    Set<String> marks = new LinkedHashSet<>();
    for (Figure figure : layer.all(Figure.class)) {
      FigureName name = figure.name();
      String shortest =
          Objects.equals(name.example(), passage.example()) ? name.figure() : name.toString();
      marks.add(
          "{" + shortest + (figure.form() == Form.PLAIN ? "" : "/" + figure.form().code()) + "}");
    }
    return marks;
  }

  private void checkMarked(Example example, Given given) {
    boolean seen = marked.contains(new FigureName(example.id(), given.name()));
    if (!seen && !given.ours() && given.cited() == null && given.from() == null) {
      problems.add(
          given.position(),
          given.name()
              + " is not marked in any original; mark it, or give it `from`, or (an input) `cited` or `ours: true`");
    } else if (seen && given.ours()) {
      problems.add(
          given.position(), given.name() + " is marked in the original, so it is not ours");
    }
  }

  private void checkExample(WorkedExample worked) {
    for (Given given : worked.example().figures()) {
      if (worked.quotation(given.name()).isPresent()) {
        checkMarked(worked.example(), given);
      }
    }
    for (Judgement judgement : worked.judgements()) {
      Given given = judgement.given();
      boolean agrees =
          Verdict.computed(
                  judgement.printed(), worked.book().line(given.name()), judgement.fromPrinted())
              == Verdict.EXACT;
      if (agrees
          && given.cause() != null
          && !emended.contains(new FigureName(worked.id(), given.name()))) {
        problems.add(
            given.position(), "stale note: " + given.name() + " agrees with its recomputation");
      }
    }
  }
}
