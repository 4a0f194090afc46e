package org.kaocheng.edition.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Example.Given;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.text.FigureName;
import org.kaocheng.source.BadInput;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.TypedValue;

/**
 * Reads the figures of examples as numbers, following {@code from} to the example that prints one.
 */
final class FigureValues {
  private final Map<String, Example> examples = new HashMap<>();
  private final Map<FigureName, Given> figures = new HashMap<>();

  FigureValues(List<Example> all) {
    for (Example example : all) {
      if (examples.putIfAbsent(example.id(), example) == null) {
        example
            .figures()
            .forEach(
                given -> figures.putIfAbsent(new FigureName(example.id(), given.name()), given));
      }
    }
  }

  /** A refusal for a fault that has been reported already. */
  static BadInput reported() {
    return new BadInput(List.of());
  }

  /** Nothing if the figure is faulty, which has then been reported. */
  Optional<Double> read(Given given, Unit unit, Problems problems) {
    String own = given.value();
    Optional<Double> other =
        given.from() == null
            ? Optional.empty()
            : problems.attempt(() -> typed(borrowed(given, problems), unit, given));
    if (own == null) {
      return other;
    }
    Optional<Double> value = problems.attempt(() -> typed(own, unit, given));
    if (value.isPresent() && other.isPresent() && Math.abs(value.get()) != Math.abs(other.get())) {
      problems.add(given.position(), given.name() + " differs from " + given.from());
    }
    return value;
  }

  /** Checks a figure whose unit is not known, because its calculator is not. */
  void checkAlone(Given given, Problems problems) {
    checkInAnyUnit(given, problems);
    if (given.from() != null) {
      problems.attempt(() -> borrowed(given, problems));
    }
  }

  static void checkInAnyUnit(Given given, Problems problems) {
    String text = given.value();
    if (text != null && Stream.of(Unit.values()).noneMatch(unit -> isValue(text, unit))) {
      problems.attempt(() -> typed(text, Unit.NUMBER, given));
    }
  }

  private static boolean isValue(String text, Unit unit) {
    try {
      TypedValue.read(text, unit);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  /** The value at the end of a chain of {@code from}. */
  String borrowed(Given start, Problems problems) {
    Set<FigureName> seen = new HashSet<>();
    FigureName from = start.from();
    while (from != null && seen.add(from)) {
      Given given = figures.get(from);
      if (given == null || !given.isRead()) {
        throw broken(start, from, problems);
      }
      String value = given.value();
      if (value != null) {
        return value;
      }
      from = given.from();
    }
    throw new BadInput(start.position(), "from goes round in a circle");
  }

  private BadInput broken(Given start, FigureName from, Problems problems) {
    Example example = examples.get(from.example());
    if (example != null && example.mayHide(from.figure())) {
      return reported();
    }
    return new BadInput(
        start.position(),
        "broken link: no example has the figure "
            + from
            + problems.hint(
                from.toString(),
                () -> figures.keySet().stream().map(FigureName::toString).toList()));
  }

  static double typed(String text, Unit unit, Given given) {
    try {
      return TypedValue.read(text, unit);
    } catch (Refusal refusal) {
      throw new BadInput(given.position(), given.name() + ": " + refusal.reason().en());
    }
  }
}
