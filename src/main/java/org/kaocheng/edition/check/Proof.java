package org.kaocheng.edition.check;

import java.util.List;
import java.util.function.Consumer;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Memo;
import org.kaocheng.edition.Parallel;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.PublishedIds;
import org.kaocheng.edition.apparatus.Apparatus;
import org.kaocheng.edition.audit.Workings;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.edition.read.EditionReader;
import org.kaocheng.edition.read.PublishedIdsFile;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Problem;

/** An edition read, run and checked. */
public record Proof(
    Edition edition,
    Canon canon,
    Apparatus apparatus,
    Workings workings,
    List<Coverage> coverage,
    PublishedIds published,
    List<Problem> problems) {
  public static Proof of(EditionFolder folder) {
    return of(folder, Memo.NONE);
  }

  /** Parses and collates only what has changed since the memo's last use. Every check is run. */
  public static Proof of(EditionFolder folder, Memo memo) {
    memo.assume(folder::premises);
    Problems problems = new Problems();
    Edition edition = EditionReader.read(folder, memo, problems);
    Workings workings = new Workings(edition, memo, problems);
    List<Coverage> coverage =
        edition.chapters().stream().map(chapter -> Coverage.of(chapter, problems)).toList();
    Canon canon = EditionReader.canon(folder, edition, memo, problems);
    Workings meant = workings.withFaulty();
    List<Consumer<Problems>> checks =
        List.of(
            own -> TranslationCheck.run(edition, own),
            own -> new FigureCheck(meant, own).run(edition),
            own -> LetterCheck.run(edition, meant, own),
            own -> new LinkCheck(edition, canon, own).run(),
            own -> StepCheck.run(edition, canon, meant, own));
    Parallel.map(
        checks,
        problems,
        (check, own) -> {
          check.accept(own);
          return check;
        });
    Apparatus apparatus = new Apparatus(folder, edition, memo, problems);
    PublishedIds published = PublishedIdsFile.read(folder, problems);
    PublishedCheck.run(published, edition, canon, workings, problems);
    return new Proof(edition, canon, apparatus, workings, coverage, published, problems.list());
  }

  /** This proof, provided that it found nothing. */
  public Proof passed() {
    if (!problems.isEmpty()) {
      throw new BadInput(problems);
    }
    return this;
  }
}
