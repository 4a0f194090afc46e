package org.kaocheng.procedures;

import java.util.function.Function;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Rounding;
import org.kaocheng.units.TimeSpan;
import org.kaocheng.units.notation.Form;
import org.kaocheng.worksheet.Measure;
import org.kaocheng.worksheet.Sense;
import org.kaocheng.worksheet.Worksheet;

/** What the rules that work by tables (用表) share: how an entry is read, and how it is recorded. */
public final class TableReading {
  /** A place on a circle. Like all that is read from a table, it goes to the second. */
  public static final Measure<Angle> PLACE = Measure.ARC_SECONDS.written(Form.SIGNS);

  public static final Measure<Angle> EQUATION = Measure.ARC_SECONDS.signed(Sense.ADD_SUBTRACT);
  public static final Measure<TimeSpan> TIME = Measure.time(2).signed(Sense.ADD_SUBTRACT);

  private TableReading() {}

  /** Says that a step is read from a table, at the arguments named. */
  public static Worksheet.Entry table(Worksheet.Entry step, String folio, String arguments) {
    return step.at(folio).by("以 " + arguments + " 查表", "from the table, at " + arguments);
  }

  /** 中比例: by proportion between two entries, with the proportional part rounded to a second. */
  static Angle between(Angle argument, int rowsADegree, Function<Angle, Angle> entry) {
    double place = argument.degrees() * rowsADegree;
    double row = Math.floor(place);
    Angle before = toSecond(entry.apply(new Angle(row / rowsADegree)));
    Angle after = toSecond(entry.apply(new Angle((row + 1) / rowsADegree)));
    return before.plus(toSecond(after.minus(before).times(place - row)));
  }

  static Angle nearest(Angle argument, int partsADegree) {
    return new Angle(Rounding.NEAREST.apply(argument.degrees(), partsADegree));
  }

  static Angle toSecond(Angle angle) {
    return new Angle(Rounding.NEAREST.apply(angle.degrees(), 3600));
  }
}
