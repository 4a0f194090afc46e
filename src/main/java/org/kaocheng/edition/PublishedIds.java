package org.kaocheng.edition;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.source.Position;

/** The ids that readers may have cited, each with the page on which it was published. */
public record PublishedIds(List<Entry> entries) {
  public static final String FILE = "site/published-ids.tsv";

  /**
   * One line of the list. An id has one for each page on which it has stood.
   *
   * @param page the page's path, after the language
   * @param redirect the id that has taken its place
   */
  public record Entry(String id, String page, @Nullable String redirect, Position position) {}

  /** The id that takes this one's place, if it is redirected. */
  public Optional<String> redirect(String id) {
    return entries.stream()
        .filter(entry -> entry.id().equals(id))
        .flatMap(entry -> Stream.ofNullable(entry.redirect()))
        .findFirst();
  }

  /** Follows redirects from an id to one that exists. */
  public Optional<String> present(String id, Set<String> existing) {
    return presentAmong(existing).apply(id);
  }

  /** The same for many ids. No redirect is followed twice. */
  public Function<String, Optional<String>> presentAmong(Set<String> existing) {
    Map<String, String> redirects = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.redirect() != null) {
        redirects.putIfAbsent(entry.id(), entry.redirect());
      }
    }
    Map<String, Optional<String>> ends = new HashMap<>();
    return id -> {
      Set<String> passed = new HashSet<>();
      String next = id;
      while (next != null
          && !existing.contains(next)
          && !ends.containsKey(next)
          && passed.add(next)) {
        next = redirects.get(next);
      }
      Optional<String> end =
          ends.getOrDefault(next, Optional.ofNullable(next).filter(existing::contains));
      passed.forEach(each -> ends.put(each, end));
      return end;
    };
  }
}
