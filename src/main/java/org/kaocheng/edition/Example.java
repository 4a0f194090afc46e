package org.kaocheng.edition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.FigureName;
import org.kaocheng.source.Position;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Verdict;

/**
 * A calculator with the book's figures.
 *
 * @param whole false if it stands for a faulty example, and is good only for finding more faults
 */
public record Example(
    String id,
    Position position,
    String calculator,
    Position calculatorPosition,
    Text title,
    List<Given> inputs,
    List<Given> printed,
    @Nullable Bilingual<Commentary> note,
    boolean whole)
    implements Block {
  public Example(
      String id,
      Position position,
      String calculator,
      Position calculatorPosition,
      Text title,
      List<Given> inputs,
      List<Given> printed,
      @Nullable Bilingual<Commentary> note) {
    this(id, position, calculator, calculatorPosition, title, inputs, printed, note, true);
  }

  /**
   * A figure as the editor entered it.
   *
   * @param from the example that prints it, where this one does not
   * @param ours whether the editor chose it
   * @param cited the folio of the canon that prints it, where the text in hand does not
   * @param within a wider tolerance
   */
  public record Given(
      String name,
      Position position,
      @Nullable String value,
      @Nullable FigureName from,
      boolean ours,
      @Nullable String cited,
      @Nullable Verdict cause,
      @Nullable String within,
      @Nullable Bilingual<Commentary> note) {
    /** Stands for a figure that could not be read; without a name, for any number of them. */
    public static Given unread(String name, Position position) {
      return new Given(name, position, null, null, false, null, null, null, null);
    }

    public boolean isRead() {
      return value != null || from != null;
    }

    public Given called(String other) {
      return new Given(other, position, value, from, ours, cited, cause, within, note);
    }
  }

  /** The same, as all that could be read of a faulty example. */
  public Example inPart() {
    return readAs(calculator, inputs, printed);
  }

  /** What a faulty example is taken to mean. */
  public Example readAs(String meant, List<Given> meantInputs, List<Given> meantPrinted) {
    return new Example(
        id, position, meant, calculatorPosition, title, meantInputs, meantPrinted, note, false);
  }

  /** Whether a figure of this name may be among those that could not be read. */
  public boolean mayHide(String name) {
    return !whole
        && figures().stream()
            .anyMatch(
                given -> !given.isRead() && (given.name().isEmpty() || given.name().equals(name)));
  }

  /** The inputs, then the printed figures. */
  public List<Given> figures() {
    return Stream.concat(inputs.stream(), printed.stream()).toList();
  }

  public Optional<Given> figure(String name) {
    return figures().stream().filter(given -> given.name().equals(name)).findFirst();
  }
}
