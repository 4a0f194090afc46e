package org.kaocheng.site;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Chapter;
import org.kaocheng.edition.Passage;
import org.kaocheng.site.view.WorkbenchView;
import org.kaocheng.units.Language;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Field;
import org.kaocheng.workbench.Folios;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Workbench;

/** Prepares a workbench that runs in the browser: its fields, its first report and its folios. */
final class LiveWorkbench {
  private LiveWorkbench() {}

  static WorkbenchView.Live view(Workbench workbench, PageContext page) {
    Language language = page.language();
    Folios folios = folios(workbench, page);
    String data = page.proof().edition().workbenchData().getOrDefault(workbench.id(), "");
    String report =
        Report.whole(workbench.withData(data), new Choices(Map.of()), folios, language)
            .html()
            .toString();
    return new WorkbenchView.Live(
        workbench.fields().stream().map(field -> field(field, language)).toList(),
        TextHtml.markup(report),
        folios.links().entrySet().stream()
            .map(
                link ->
                    new WorkbenchView.FolioView(
                        link.getKey(), link.getValue(), folios.titles().get(link.getKey())))
            .toList(),
        data);
  }

  private static WorkbenchView.FieldView field(Field field, Language language) {
    return new WorkbenchView.FieldView(
        field.name(),
        field.label().in(language),
        field.initial(),
        field.hint().in(language),
        field.options().stream()
            .map(
                option -> new WorkbenchView.OptionView(option.value(), option.label().in(language)))
            .toList());
  }

  private static Folios folios(Workbench workbench, PageContext page) {
    Map<String, String> links = new TreeMap<>();
    Map<String, String> titles = new TreeMap<>();
    for (String id : workbench.chapters()) {
      page.proof()
          .canon()
          .chapterOfRules(id)
          .ifPresent(
              chapter -> {
                titles.put(id, chapter.settings().title().in(page.language()));
                links.put(id, page.linkTo(id + ":1a").replaceFirst("1a$", Folios.ANY));
                labels(chapter)
                    .forEach(label -> links.put(id + ":" + label, page.linkTo(id + ":" + label)));
              });
    }
    return new Folios(links, titles);
  }

  /** In an annotated chapter a folio leads to a passage, so each needs an address of its own. */
  private static Stream<String> labels(Chapter chapter) {
    int last =
        chapter.passages().stream()
            .map(Passage::anchor)
            .filter(Objects::nonNull)
            .map(Anchor::folio)
            .filter(label -> label.matches("[0-9]{1,3}[ab]"))
            .mapToInt(label -> Integer.parseInt(label.substring(0, label.length() - 1)) + 1)
            .max()
            .orElse(0);
    return IntStream.rangeClosed(1, last)
        .boxed()
        .flatMap(leaf -> Stream.of(leaf + "a", leaf + "b"));
  }
}
