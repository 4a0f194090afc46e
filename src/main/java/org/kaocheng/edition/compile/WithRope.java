package org.kaocheng.edition.compile;

import org.teavm.model.ClassReaderSource;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;

/** TeaVM's stand-ins for Java's classes, but with {@code browser.Rope} for StringBuilder. */
record WithRope(SubstituteClassNameMapping standard) implements SubstituteClassNameMapping {
  private static final String BUILDER = StringBuilder.class.getName();
  private static final String ROPE = "org.kaocheng.browser.Rope";

  @Override
  public String originalToSubstitute(ClassReaderSource classes, String name) {
    return name.equals(BUILDER) ? ROPE : standard.originalToSubstitute(classes, name);
  }

  @Override
  public String substituteToOriginal(String name) {
    return name.equals(ROPE) ? BUILDER : standard.substituteToOriginal(name);
  }
}
