package org.kaocheng.edition.audit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.text.FigureName;
import org.kaocheng.units.Precision;

/** Every example of an edition that could be run. */
public final class Workings {
  private final Map<String, WorkedExample> byId = new LinkedHashMap<>();
  private final Map<String, WorkedExample> meant = new LinkedHashMap<>();
  private final Map<String, Example> withoutCalculator = new LinkedHashMap<>();

  private Workings(Workings all) {
    byId.putAll(all.meant);
    withoutCalculator.putAll(all.withoutCalculator);
  }

  public Workings(Edition edition, Problems problems) {
    this(edition, Memo.NONE, problems);
  }

  public Workings(Edition edition, Memo memo, Problems problems) {
    Intent intent = new Intent(edition.calculators(), problems);
    FigureValues values = new FigureValues(edition.examples());
    Auditor auditor = new Auditor(values, edition.calculators(), problems);
    for (Example typed : edition.examples()) {
      Optional<Example> example = intent.of(typed);
      example.flatMap(known -> auditor.attempt(known, memo)).ifPresent(this::add);
      if (example.isEmpty()) {
        withoutCalculator.putIfAbsent(typed.id(), typed);
        typed.figures().forEach(given -> values.checkAlone(given, problems));
      }
    }
  }

  private void add(WorkedExample worked) {
    meant.putIfAbsent(worked.id(), worked);
    if (worked.example().whole()) {
      byId.putIfAbsent(worked.id(), worked);
    }
  }

  /** These and the faulty examples, as they were evidently meant: for checks, never for readers. */
  public Workings withFaulty() {
    return new Workings(this);
  }

  /** The examples that name no known calculator. Their figures have names, but no units. */
  public Map<String, Example> withoutCalculator() {
    return Collections.unmodifiableMap(withoutCalculator);
  }

  public List<WorkedExample> all() {
    return List.copyOf(byId.values());
  }

  public Optional<WorkedExample> find(@Nullable String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** What a mark in a passage refers to. */
  public Optional<Quotation> quotation(Passage passage, FigureName name) {
    if (name.example() == null) {
      for (Passage.Stated stated : passage.stated()) {
        if (stated.name().equals(name.figure())) {
          return Optional.of(
              new Quotation(
                  name, Precision.holding(stated.value(), stated.unit()), stated.value()));
        }
      }
    }
    return find(name.example() == null ? passage.example() : name.example())
        .flatMap(worked -> worked.quotation(name.figure()));
  }

  /** The example whose diagram stands beside a passage. */
  public Optional<WorkedExample> diagramOf(Passage passage) {
    return find(passage.diagram() == null ? passage.example() : passage.diagram())
        .filter(worked -> worked.drawing() != null);
  }
}
