package org.kaocheng.site;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Parallel;
import org.kaocheng.edition.check.Proof;
import org.kaocheng.edition.read.EditionFolder;
import org.kaocheng.site.view.PageView;
import org.kaocheng.source.Problem;

/** The files of a site, each made when it is wanted. */
public final class Site implements SiteFiles {

  private final Proof proof;
  private final Templates templates;
  private final Map<String, PlannedPage> pages = new LinkedHashMap<>();
  private final Map<String, Supplier<String>> texts = new TreeMap<>();
  private final Map<String, byte[]> styles = new TreeMap<>();
  private final Set<String> paths = new TreeSet<>();

  /** Reads the templates and styles now, so that a later change on disk cannot mix two builds. */
  public Site(EditionFolder folder, Proof proof, @Nullable String baseUrl) {
    String address = baseUrl == null ? folder.settings().baseUrl() : baseUrl;
    this.proof = proof;
    templates = new Templates(folder);
    texts.putAll(DataFiles.of(proof));
    for (PlannedPage page : new Pages(proof, address).all()) {
      pages.put(page.path(), page);
      texts.putIfAbsent(page.script(), () -> PageScripts.text(page.script(), proof.edition()));
    }
    texts.put(Citing.SCRIPT, Citing.script(folder));
    paths.addAll(pages.keySet());
    paths.addAll(texts.keySet());
    paths.add(SimplifiedTable.SCRIPT);
    paths.add(SearchData.PATH);
    if (address != null) {
      paths.add(Sitemap.PATH);
    }
    for (EditionFolder layer : Bundled.layers(folder)) {
      for (String file : layer.files("site/styles", "")) {
        String path = "assets/" + file.substring(file.lastIndexOf('/') + 1);
        if (Files.isRegularFile(layer.root().resolve(file)) && paths.add(path)) {
          styles.put(path, layer.bytes(file));
        }
      }
    }
  }

  /** All the files at once, by their paths from the site's root. */
  public static Map<String, byte[]> build(
      EditionFolder folder, Proof proof, @Nullable String baseUrl) {
    Map<String, byte[]> files = new ConcurrentHashMap<>();
    new Site(folder, proof, baseUrl).makeAll(files::put);
    return new TreeMap<>(files);
  }

  @Override
  public Set<String> paths() {
    return Collections.unmodifiableSet(paths);
  }

  @Override
  public Optional<byte[]> single(String path) {
    return Optional.ofNullable(pages.get(path))
        .map(page -> html(page.view().get()))
        .or(() -> Optional.ofNullable(texts.get(path)).map(Supplier::get))
        .map(Site::utf8)
        .or(() -> Optional.ofNullable(styles.get(path)));
  }

  @Override
  public void makeAll(BiConsumer<String, byte[]> receiver) {
    SimplifiedTable characters = new SimplifiedTable();
    SearchData search = new SearchData(proof);
    BiConsumer<String, String> made =
        (path, text) -> {
          characters.add(text);
          receiver.accept(path, utf8(text));
        };
    List<Optional<Sitemap.Entry>> listed =
        Parallel.map(
            List.copyOf(pages.values()),
            page -> {
              PageView view = page.view().get();
              made.accept(page.path(), html(view));
              search.add(view);
              return Sitemap.Entry.of(view);
            });
    Parallel.forEach(
        List.copyOf(texts.entrySet()), text -> made.accept(text.getKey(), text.getValue().get()));
    if (paths.contains(Sitemap.PATH)) {
      made.accept(Sitemap.PATH, Sitemap.of(listed.stream().flatMap(Optional::stream).toList()));
    }
    receiver.accept(SimplifiedTable.SCRIPT, utf8(characters.script()));
    // Not in that table, which would otherwise list every character that search can fold.
    receiver.accept(SearchData.PATH, search.file());
    styles.forEach(receiver);
  }

  private String html(PageView page) {
    return templates.render(page.template(), page);
  }

  /**
   * Links within the site that lead nowhere, and repeated ids: the faults that a template can make.
   */
  public static List<Problem> brokenLinks(Map<String, byte[]> files) {
    return BrokenLinks.in(files);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
