package org.kaocheng.edition.check;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.PublishedIds;
import org.kaocheng.edition.audit.Erratum;
import org.kaocheng.edition.audit.Workings;

/** Every published id still exists, or is redirected to one that does. */
final class PublishedCheck {
  private PublishedCheck() {}

  static void run(
      PublishedIds published, Edition edition, Canon canon, Workings workings, Problems problems) {
    // The ids of a file that cannot be read would all seem lost, and bury the real fault.
    if (!problems.list().isEmpty()) {
      return;
    }
    Set<String> existing = new HashSet<>();
    Stream.concat(edition.chapters().stream(), canon.unannotated().stream())
        .forEach(chapter -> existing.add(chapter.id()));
    edition.sections().forEach(section -> existing.add(section.id()));
    edition.passages().forEach(passage -> existing.add(passage.id()));
    edition.examples().forEach(example -> existing.add(example.id()));
    edition.chapters().stream()
        .flatMap(chapter -> chapter.examples().stream())
        .flatMap(example -> workings.find(example.id()).stream())
        .flatMap(worked -> Erratum.of(worked, List.of()).stream())
        .forEach(erratum -> existing.add(erratum.name().toString()));
    Function<String, Optional<String>> present = published.presentAmong(existing);
    for (PublishedIds.Entry entry : published.entries()) {
      String id = entry.id();
      String redirect = entry.redirect();
      if (redirect != null && existing.contains(id)) {
        problems.add(
            entry.position(), id + " is redirected, but is in use; an id is never used again");
      } else if (present.apply(id).isEmpty()) {
        problems.add(
            entry.position(),
            redirect == null
                ? "published id "
                    + id
                    + " has disappeared: restore it, or redirect it by adding the id that takes its place to this line"
                : "the redirect of "
                    + id
                    + " to "
                    + redirect
                    + " leads to no id"
                    + problems.hint(redirect, () -> existing));
      }
    }
  }
}
