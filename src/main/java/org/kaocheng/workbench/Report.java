package org.kaocheng.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Text;
import org.kaocheng.worksheet.Working;

/** What a workbench has to say for one set of choices. */
public final class Report {
  private static final Text SEE_FIELD =
      new Text("有一項無法採用，請看上面的說明。", "One of the fields cannot be used; see the reason above.");

  private final Choices choices;
  private final Folios folios;
  private final boolean whole;
  private final Html html;
  private final Map<String, Supplier<Working>> worksheets = new HashMap<>();
  private final Map<String, Supplier<String>> files = new HashMap<>();
  private final Map<String, Scene> scenes = new HashMap<>();

  private Report(Choices choices, Folios folios, Language language, boolean whole) {
    this.choices = choices;
    this.folios = folios;
    this.whole = whole;
    this.html = new Html(language);
  }

  /** With every worksheet written out, for a page that may have no script. */
  public static Report whole(
      Workbench workbench, Choices choices, Folios folios, Language language) {
    return new Report(choices, folios, language, true).fill(workbench);
  }

  /** With only the open worksheets; {@link #worksheet} gives the others when they are wanted. */
  public static Report lazy(
      Workbench workbench, Choices choices, Folios folios, Language language) {
    return new Report(choices, folios, language, false).fill(workbench);
  }

  private Report fill(Workbench workbench) {
    try {
      workbench.show(choices, this);
      return this;
    } catch (Refusal refusal) {
      Report refused = new Report(choices, folios, language(), whole);
      refused.html.element(
          "p", choices.anyRefused() ? SEE_FIELD : refusal.reason(), "class", "refusal");
      return refused;
    }
  }

  public Html html() {
    return html;
  }

  public Language language() {
    return html.language();
  }

  /** A caution that stands out from the results. */
  public void notice(String kind, Text text) {
    html.element("p", text, "class", "notice", "data-notice", kind);
  }

  /** A named figure that opens into its worksheet. The id, without commas, goes in permalinks. */
  public void result(String id, Text name, String value, Supplier<Working> working) {
    result(
        id,
        () ->
            html.open("span", "class", "name")
                .term(name)
                .close("span")
                .text(" ")
                .element("span", value, "class", "value"),
        working);
  }

  /** The same, where the caller writes the line that stands for the result. */
  public void result(String id, Runnable summary, Supplier<Working> working) {
    worksheets.put(id, working);
    boolean open = choices.isOpen(id);
    html.markup("<details data-result=\"")
        .text(id)
        .markup(open ? "\" open><summary>" : "\"><summary>");
    summary.run();
    html.markup("</summary><div class=\"working\">");
    if (whole || open) {
      Steps.write(working.get(), folios, html);
    }
    html.markup("</div></details>");
  }

  /** The table of steps behind a result. */
  public String worksheet(String id) {
    Html table = new Html(language());
    Steps.write(Objects.requireNonNull(worksheets.get(id)).get(), folios, table);
    return table.toString();
  }

  /** A button that puts a text in a field. It keeps the focus if the next report has its id too. */
  public void shortcut(String id, Text label, Field field, String text) {
    html.element(
        "button",
        label,
        "type",
        "button",
        "class",
        "scripted",
        "id",
        id,
        "data-set",
        field.name(),
        "data-to",
        text);
  }

  /** A button that saves a file, which is made only when it is asked for. */
  public void download(String name, Text label, Supplier<String> text) {
    files.put(name, text);
    html.element("button", label, "type", "button", "class", "scripted", "data-download", name);
  }

  public String file(String name) {
    return Objects.requireNonNull(files.get(name)).get();
  }

  /** A folio such as {@code xia-01:6a}, by its chapter's title and its label. */
  public String citation(String folio) {
    String citation = folios.citation(folio);
    int label = citation.lastIndexOf(' ');
    return language() == Language.ZH
        ? citation
        : citation.substring(0, label) + "," + citation.substring(label);
  }

  /** Writes that citation, as a link if the edition has the chapter. */
  public void cite(String folio) {
    String link = folios.link(folio);
    if (link == null) {
      html.text(citation(folio));
    } else {
      html.element("a", citation(folio), "href", link, "class", "citation");
    }
  }

  public void scene(String id, Scene scene) {
    scenes.put(id, scene);
    int step = choices.place(id, scene);
    String moment = scene.moment(step, language());
    html.open("div", "class", "scene", "data-scene", id).open("p", "class", "transport");
    html.element("button", playLabel(false), "type", "button", "class", "play scripted");
    html.open(
        "input",
        "type",
        "range",
        "class",
        "scripted",
        "autocomplete",
        "off",
        "min",
        Integer.toString(scene.first()),
        "max",
        Integer.toString(scene.last()),
        "value",
        Integer.toString(step),
        "aria-label",
        scene.label().in(language()),
        "aria-valuetext",
        moment);
    html.element("span", moment, "class", "moment").close("p").open("div", "class", "stage");
    scene.draw(step, html);
    html.close("div").close("div");
  }

  public Scene scene(String id) {
    return Objects.requireNonNull(scenes.get(id));
  }

  /** What a scene's button says. */
  public static Text playLabel(boolean playing) {
    return playing ? new Text("暫停", "Pause") : new Text("播放", "Play");
  }
}
