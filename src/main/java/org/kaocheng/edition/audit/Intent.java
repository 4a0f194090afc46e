package org.kaocheng.edition.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Example.Given;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.compile.OwnCalculators;
import org.kaocheng.source.Position;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Input;

/** Finds what a faulty example was evidently meant to be, so that its figures can be checked. */
record Intent(OwnCalculators calculators, Problems problems) {
  /** The example with the calculator that it meant, and that calculator's names for its inputs. */
  Optional<Example> of(Example example) {
    return calculator(example).map(calculator -> renamed(example, calculator));
  }

  private Optional<Calculator> calculator(Example example) {
    String typed = example.calculator();
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    Position position = example.calculatorPosition();
    return problems
        .attempt(() -> calculators.find(typed, position))
        .or(() -> calculators.meant(typed).filter(near -> takesMost(near, example)));
  }

  /** Some calculators differ by one word, and the wrong one would find fault with every figure. */
  private static boolean takesMost(Calculator calculator, Example example) {
    List<String> names = inputs(calculator);
    long shared = example.inputs().stream().map(Given::name).filter(names::contains).count();
    return 2 * shared >= Math.max(names.size(), example.inputs().size());
  }

  private Example renamed(Example example, Calculator calculator) {
    List<String> names = inputs(calculator);
    List<String> unused = new ArrayList<>(names);
    example.inputs().forEach(given -> unused.remove(given.name()));
    List<Given> inputs = new ArrayList<>();
    for (Given given : example.inputs()) {
      String name = given.name();
      if (!names.contains(name) && !name.isEmpty()) {
        problems.add(
            given.position(),
            calculator.id() + " has no input " + name + problems.hint(name, () -> names));
        name = Spelling.meant(name, unused).orElse(name);
        unused.remove(name);
      }
      inputs.add(given.called(name));
    }
    boolean asTyped =
        calculator.id().equals(example.calculator())
            && example.inputs().stream().map(Given::name).allMatch(names::contains);
    return asTyped ? example : example.readAs(calculator.id(), inputs, example.printed());
  }

  private static List<String> inputs(Calculator calculator) {
    return calculator.inputs().stream().map(Input::name).toList();
  }
}
