package org.kaocheng.edition;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;

/** Gathers what is wrong, so that one run reports all of it. */
public final class Problems {
  /** A file of noise would otherwise fill the memory with complaints. */
  private static final int MOST = 5000;

  /** Pairs of letters compared in search of hints: about two seconds' work. */
  private static final long MOST_COMPARED = 300_000_000;

  private final Set<Problem> found = new LinkedHashSet<>();
  private long compared;

  /**
   * The {@link Spelling#hint} for a problem that is about to be added. Each is a search of all the
   * names, so none is given for a problem that will not be shown, or after thousands of long ones.
   */
  public String hint(String typed, Supplier<? extends Collection<String>> names) {
    if (isFull() || compared > MOST_COMPARED) {
      return "";
    }
    Collection<String> all = names.get();
    compared += Spelling.effort(typed, all);
    return Spelling.hint(typed, all);
  }

  public void add(Position position, String cause) {
    add(new Problem(position, cause));
  }

  public void add(Problem problem) {
    if (found.size() < MOST) {
      found.add(problem);
    } else if (found.size() == MOST && !found.contains(problem)) {
      found.add(
          new Problem(
              problem.position(), "more than " + MOST + " problems; the rest are not shown"));
    }
  }

  /** Whether no further problem would be shown, so that none is worth looking for. */
  public boolean isFull() {
    return found.size() > MOST;
  }

  public void addAll(List<Problem> problems) {
    problems.forEach(this::add);
  }

  /** The result of a piece of work, or nothing if it refused its input. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BadInput refusal) {
      refusal.problems().forEach(this::add);
      return Optional.empty();
    }
  }

  /** In order of file and line. */
  public List<Problem> list() {
    return found.stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.position().file())
                .thenComparingInt(problem -> problem.position().line()))
        .toList();
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw new BadInput(list());
    }
  }
}
