package org.kaocheng.worksheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kaocheng.worksheet.Measure.WHOLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kaocheng.calculators.Runs;
import org.kaocheng.units.Angle;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;

class WorksheetTest {
  private static final Input<Double> X = Input.of("x", "x", "數", "Number", WHOLE).within(-100, 100);

  /** A third, then ten times that: rounding the first step shows in the second. */
  private static final Calculator THIRDS =
      new Calculator() {
        @Override
        public String id() {
          return "thirds";
        }

        @Override
        public List<Input<?>> inputs() {
          return List.of(X);
        }

        @Override
        public void work(Worksheet sheet) {
          double third =
              sheet
                  .step("third", "三分之一", "Third")
                  .is(WHOLE.signed(Sense.ADD_SUBTRACT), sheet.get(X) / 3);
          sheet.step("tenfold", "十倍", "Tenfold").is(WHOLE, third * 10);
          sheet.result("inverse", "倒數", "Inverse").is(Measure.decimals(2).cut(), 2 / third);
        }
      };

  private static Working run(Arithmetic arithmetic, double x) {
    return Worksheet.run(THIRDS, arithmetic, Values.NONE.with("x", x));
  }

  @Test
  void eachArithmeticHandsOnItsOwnValue() {
    assertEquals(30, run(Arithmetic.BOOK, 10).value("tenfold"));
    assertEquals(0.66, run(Arithmetic.BOOK, 10).value("inverse"), 1e-12);
    assertEquals(100.0 / 3, run(Arithmetic.EXACT, 10).value("tenfold"), 1e-12);
    assertEquals(
        -70,
        Worksheet.audit(THIRDS, Values.NONE.with("x", -10), Values.NONE.with("third", 7))
            .value("tenfold"));
  }

  @Test
  void verdictsFindWhereAnErrorEnters() {
    Working book = run(Arithmetic.BOOK, 10);
    Working audit =
        Worksheet.audit(THIRDS, Values.NONE.with("x", 10), Values.NONE.with("third", 7));
    assertNull(Verdict.computed(7, book.line("third"), audit.line("third")));
    assertEquals(Verdict.EXACT, Verdict.computed(30, book.line("tenfold"), audit.line("tenfold")));
    assertEquals(
        Verdict.ROUNDING, Verdict.computed(31, book.line("tenfold"), audit.line("tenfold")));
    assertEquals(
        Verdict.INHERITED, Verdict.computed(70, book.line("tenfold"), audit.line("tenfold")));
    assertNull(Verdict.computed(32, book.line("tenfold"), audit.line("tenfold")));
  }

  @Test
  void halvesRoundAwayFromZeroAndTheSignIsAWord() {
    assertEquals(
        "13 (add)", run(Arithmetic.BOOK, 37.5).line("third").text(Arithmetic.BOOK, Language.EN));
    assertEquals(
        "13（減）", run(Arithmetic.BOOK, -37.5).line("third").text(Arithmetic.BOOK, Language.ZH));
  }

  @Test
  void whatCannotBeFoundIsRefused() {
    Runs.assertRefused("Inverse cannot be found", run(Arithmetic.BOOK, 0));
    Runs.assertRefused("Number must lie between −100 and 100", run(Arithmetic.BOOK, 101));
  }

  @Test
  void aFieldInSecondsSaysThatABareNumberCountsDegrees() {
    Input<Angle> rate = Input.of("rate", "s", "平行", "Rate", Measure.inSeconds(2)).within(0.5, 2);
    assertEquals(1.5, rate.read("5400\""));
    assertEquals(1.5, rate.read("1.5"));
    String bare = assertThrows(Refusal.class, () -> rate.read("5400")).reason().en();
    assertTrue(
        bare.startsWith("Rate must lie between 1800″ and 7200″. A bare number counts"), bare);
    assertEquals(
        "Rate must lie between 1800″ and 7200″.",
        assertThrows(Refusal.class, () -> rate.read("9000″")).reason().en());
  }
}
