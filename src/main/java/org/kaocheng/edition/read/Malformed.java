package org.kaocheng.edition.read;

import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;

/** A fault in the syntax of YAML. Unlike a limit, it can be read past. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  Malformed(Position position, String cause) {
    super(cause, null, false, false);
    problem = new Problem(position, cause);
  }

  Problem problem() {
    return problem;
  }
}
