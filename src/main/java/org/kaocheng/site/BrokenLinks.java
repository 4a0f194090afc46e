package org.kaocheng.site;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.kaocheng.edition.Problems;
import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;

/** Checks the links and ids of a built site. */
final class BrokenLinks {
  private static final Pattern HAS_SCHEME = Pattern.compile("[a-z]+:.*");

  /** Only links are kept, since a parsed page is many times the size of its text. */
  private record Link(String target, String typed, Position position) {}

  private BrokenLinks() {}

  static List<Problem> in(Map<String, byte[]> files) {
    Problems problems = new Problems();
    List<Link> pending = new ArrayList<>();
    Set<String> targets = new HashSet<>(files.keySet());
    files.forEach(
        (path, bytes) -> {
          if (path.endsWith(".html")) {
            Document page =
                Jsoup.parse(
                    new String(bytes, StandardCharsets.UTF_8),
                    Parser.htmlParser().setTrackPosition(true));
            page.select("[id]").stream()
                .filter(element -> !targets.add(path + "#" + element.id()))
                .forEach(
                    element ->
                        problems.add(position(path, element), "duplicate id: " + element.id()));
            links(path, page)
                .filter(link -> !targets.contains(link.target()))
                .forEach(pending::add);
          }
        });
    pending.stream()
        .filter(link -> !targets.contains(link.target()))
        .forEach(link -> problems.add(link.position(), "broken link: " + link.typed()));
    return problems.list();
  }

  private static Stream<Link> links(String path, Document page) {
    return page.select("[href], [src]").stream()
        .flatMap(
            element -> {
              String link = element.attr(element.hasAttr("href") ? "href" : "src");
              return HAS_SCHEME.matcher(link).matches()
                  ? Stream.empty()
                  : Stream.of(new Link(resolve(path, link), link, position(path, element)));
            });
  }

  private static String resolve(String page, String link) {
    try {
      URI asked = URI.create(link);
      URI target = URI.create(page).resolve(asked);
      // Java drops the page's name from a link that is only a query. Browsers keep it.
      String path = "".equals(asked.getPath()) ? page : target.getPath();
      return path + (target.getFragment() == null ? "" : "#" + target.getFragment());
    } catch (IllegalArgumentException malformed) {
      return link;
    }
  }

  private static Position position(String path, Element element) {
    return new Position("public/" + path, element.sourceRange().start().lineNumber());
  }
}
