package org.kaocheng.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Line.Role;

/** Records a calculator's steps, and decides what each hands on to the next. */
public final class Worksheet {
  private static final Text NO_FORMULA = new Text("", "");

  /** Past this a figure has no whole digits left to round. */
  private static final double LARGEST = 1e15;

  /**
   * Keeps nothing and rounds nothing. The almanac runs the same rules on it hundreds of times, so
   * no rule has to be written twice.
   */
  public static final Worksheet SILENT =
      new Worksheet(Arithmetic.EXACT, Values.NONE, Values.NONE, false);

  private final Arithmetic arithmetic;
  private final Values inputs;
  private final Values printed;
  private final boolean keeps;
  private final List<Line> lines = new ArrayList<>();
  private final List<Text> cases = new ArrayList<>();
  private @Nullable Supplier<Drawing> diagram;

  /** Stands for every step of the silent worksheet, and is never changed. */
  private final Entry unkept = new Entry("", Role.STEP, NO_FORMULA);

  private Worksheet(Arithmetic arithmetic, Values inputs, Values printed) {
    this(arithmetic, inputs, printed, true);
  }

  private Worksheet(Arithmetic arithmetic, Values inputs, Values printed, boolean keeps) {
    this.keeps = keeps;
    this.arithmetic = arithmetic;
    this.inputs = inputs;
    this.printed = printed;
  }

  public static Working run(Calculator calculator, Arithmetic arithmetic, Values inputs) {
    return new Worksheet(arithmetic, inputs, Values.NONE).fill(calculator);
  }

  /** Works each step from the printed figures before it. */
  public static Working audit(Calculator calculator, Values inputs, Values printed) {
    return new Worksheet(Arithmetic.AUDIT, inputs, printed).fill(calculator);
  }

  /** Records a procedure that has its givens already, and rounds nothing between steps. */
  public static Working exactly(Consumer<Worksheet> procedure) {
    Worksheet sheet = new Worksheet(Arithmetic.EXACT, Values.NONE, Values.NONE);
    try {
      procedure.accept(sheet);
      return new Working(sheet.lines, sheet.cases, null, sheet.diagram);
    } catch (Refusal refusal) {
      return new Working(sheet.lines, sheet.cases, refusal.reason(), null);
    }
  }

  private Working fill(Calculator calculator) {
    for (Input<?> input : calculator.inputs()) {
      Text symbol = new Text(input.symbol(), input.symbol());
      lines.add(
          new Line(
              input.name(),
              Role.INPUT,
              input.term(),
              symbol,
              input.scale(),
              inputs.get(input.name()),
              null));
    }
    try {
      for (Input<?> input : calculator.inputs()) {
        input.accept(inputs.get(input.name()));
      }
      calculator.work(this);
      return new Working(lines, cases, null, diagram);
    } catch (Refusal refusal) {
      return new Working(lines, cases, refusal.reason(), null);
    }
  }

  public <T> T get(Input<T> input) {
    return input.measure().typed(inputs.get(input.name()));
  }

  public Entry step(String name, String zh, String en) {
    return keeps ? new Entry(name, Role.STEP, new Text(zh, en)) : unkept;
  }

  /** A step that the procedure exists to find. */
  public Entry result(String name, String zh, String en) {
    return keeps ? new Entry(name, Role.RESULT, new Text(zh, en)) : unkept;
  }

  /** A constant of the notation, listed so that the text can refer to it. */
  public Entry constant(String name, String zh, String en) {
    return keeps ? new Entry(name, Role.CONSTANT, new Text(zh, en)) : unkept;
  }

  /** Stops with the reason, a full sentence, unless the method applies. */
  public void require(boolean applies, String zh, String en) {
    if (!applies) {
      throw new Refusal(zh, en);
    }
  }

  /** Names the case at hand in a sentence, which is shown when it is not the book's case. */
  public void inCase(String zh, String en) {
    if (keeps) {
      cases.add(new Text(zh, en));
    }
  }

  /** The diagram of this working, drawn only when it is wanted. */
  public void draw(Supplier<Drawing> drawing) {
    if (keeps) {
      diagram = drawing;
    }
  }

  @Nullable Supplier<Drawing> diagram() {
    return diagram;
  }

  /** False for the silent worksheet, on which a step that nothing later uses can be left out. */
  public boolean keeps() {
    return keeps;
  }

  /** A step that has its name and awaits its formula and value. */
  public final class Entry {
    private final String name;
    private final Role role;
    private final Text term;
    private Text formula = NO_FORMULA;
    private @Nullable String folio;

    private Entry(String name, Role role, Text term) {
      this.name = name;
      this.role = role;
      this.term = term;
    }

    /** A formula in symbols, the same in both languages. */
    public Entry by(String symbols) {
      return by(symbols, symbols);
    }

    public Entry by(String zh, String en) {
      if (keeps) {
        formula = new Text(zh, en);
      }
      return this;
    }

    /** Records a figure that the book reads from a table, which exact arithmetic does without. */
    public <T> T lookedUp(Measure<T> measure, T inTable, T exact) {
      return is(measure, arithmetic == Arithmetic.EXACT ? exact : inTable);
    }

    /** The folio that gives the rule, as {@code xia-01:6a}. The worksheet links to it. */
    public Entry at(String chapterAndFolio) {
      if (keeps) {
        folio = chapterAndFolio;
      }
      return this;
    }

    /** Records the value, and returns what the later steps are to use in its place. */
    public <T> T is(Measure<T> measure, T value) {
      return keeps ? record(measure, value) : value;
    }

    private <T> T record(Measure<T> measure, T value) {
      Scale scale = measure.scale();
      double full = measure.bare(value);
      if (!(Math.abs(full) < LARGEST)) {
        Text plain = Terms.plain(term);
        throw new Refusal(
            "依所設之數，" + plain.zh() + "無法求得。", plain.en() + " cannot be found from these inputs.");
      }
      double shown = arithmetic == Arithmetic.EXACT ? full : scale.round(full);
      lines.add(new Line(name, role, term, formula, scale, shown, folio));
      if (scale.carriedInFull()) {
        return value;
      }
      if (!printed.has(name)) {
        return measure.typed(shown);
      }
      boolean signInWords = scale.sense() != null && full < 0;
      return measure.typed(signInWords ? -printed.get(name) : printed.get(name));
    }
  }
}
