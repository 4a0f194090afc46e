package org.kaocheng.browser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kaocheng.units.Language;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Field;
import org.kaocheng.workbench.Folios;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Workbench;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;

/** Rewrites a workbench's report as its fields change, and keeps its state in the address. */
final class WorkbenchPage {
  /** Browsers limit how often the address may change, and a held key repeats faster than that. */
  private static final int ADDRESS_DELAY_MS = 200;

  private final Workbench workbench;
  private final Element root;
  private final Element output;
  private final Language language;
  private final Folios folios = new Folios(new HashMap<>(), new HashMap<>());
  private final List<FieldView> fields = new ArrayList<>();
  private final List<ScenePlayer> players = new ArrayList<>();
  private @Nullable Report report;
  private int addressTimer;

  private WorkbenchPage(Workbench workbench, Element root) {
    this.workbench = workbench;
    this.root = root;
    output = Dom.one(root, ".report");
    language = Written.language(root);
  }

  static void start(List<Workbench> workbenches) {
    Element root = HTMLDocument.current().getDocumentElement();
    EveryPage.start(root);
    String id = Dom.data(Dom.one(root, "[data-workbench]"), "workbench");
    for (Workbench workbench : workbenches) {
      if (workbench.id().equals(id)) {
        new WorkbenchPage(
                workbench.withData(Dom.one(root, ".workbench-data").getTextContent()), root)
            .wire();
      }
    }
    root.setAttribute("data-live", "");
  }

  private void wire() {
    for (Element entry : Dom.all(root, "[data-folio]")) {
      folios.links().put(Dom.data(entry, "folio"), Dom.data(entry, "link"));
      folios.titles().put(Dom.data(entry, "folio"), Dom.data(entry, "title"));
    }
    Query query = Query.current();
    for (Field field : workbench.fields()) {
      FieldView view = new FieldView(field, root, () -> edited(field));
      view.set(query.get(field.name()));
      fields.add(view);
    }
    Dom.on(
        Dom.one(root, ".fields .reset"),
        "click",
        target -> {
          fields.forEach(field -> field.set(null));
          rewrite(new HashMap<>());
          writeAddress();
        });
    Dom.on(output, "click", this::clicked);
    Dom.onPlainClick(output, "a[data-choose]", this::follow);
    Dom.onPlainClick(output, "[data-download]", this::download);
    Dom.onDescendants(output, "toggle", this::toggled);
    for (Element link : Dom.all(root, "a.twin, .fields a.permalink")) {
      carryState(link);
    }
    rewrite(query.all());
    Dom.revealFragment();
  }

  private void edited(Field field) {
    for (Field dependent : workbench.dependingOn(field)) {
      for (FieldView view : fields) {
        if (view.name().equals(dependent.name())) {
          view.set(null);
        }
      }
    }
    edited();
  }

  /** Results stay open through an edit, and scenes go back to their start. */
  private void edited() {
    Map<String, String> values = new HashMap<>();
    values.put(Choices.OPEN, openResults());
    rewrite(values);
    putOffWhatIsOutOfView();
    writeAddress();
  }

  /** A browser lays out several windows' worth of a report, but the first paint needs only one. */
  private void putOffWhatIsOutOfView() {
    List<Element> blocks = Dom.all(output, "[data-may-wait]");
    blocks.removeIf(Viewport::shows);
    blocks.forEach(block -> Dom.mark(block, "waiting", true));
    Viewport.afterPaint(() -> blocks.forEach(block -> Dom.mark(block, "waiting", false)));
  }

  private void rewrite(Map<String, String> values) {
    fields.forEach(field -> values.put(field.name(), field.text()));
    Choices choices = new Choices(values);
    double start = now();
    Report written = Report.lazy(workbench, choices, folios, language);
    String markup = written.html().toString();
    measure(start, markup);
    report = written;
    players.forEach(ScenePlayer::stop);
    players.clear();
    Dom.fill(output, markup);
    for (Element scene : Dom.all(output, "[data-scene]")) {
      players.add(
          new ScenePlayer(
              scene, written.scene(Dom.data(scene, "scene")), language, this::writeAddress));
    }
    for (Element box : Dom.all(output, "[data-reveal]")) {
      Element sought = HTMLDocument.current().getElementById(Dom.data(box, "reveal"));
      if (sought != null) {
        Dom.bringInto(box, sought);
      }
    }
    fields.forEach(field -> field.showRefusal(choices, language));
    Element headline = output.querySelector("h2");
    Dom.say(Dom.one(root, ".announcement"), headline == null ? "" : Written.text(headline));
  }

  private void clicked(Element target) {
    Element shortcut = Dom.closest(target, "[data-set]");
    if (shortcut == null) {
      return;
    }
    for (FieldView field : fields) {
      if (field.name().equals(Dom.data(shortcut, "set"))) {
        field.set(Dom.data(shortcut, "to"));
      }
    }
    edited();
    Element again = HTMLDocument.current().getElementById(shortcut.getAttribute("id"));
    Dom.focus(again == null ? Dom.one(root, ".fields input") : again);
  }

  /**
   * Takes a link to other choices without loading the page again. Unless it names a place to go to,
   * the link stays where it is in the window.
   */
  private void follow(Element link) {
    String address = link.getAttribute("href");
    int hash = address.indexOf('#');
    Query query = new Query(hash < 0 ? address : address.substring(0, hash));
    double top = Dom.top(link);
    Element before = Dom.closest(link, "[data-reveal]");
    double down = before == null ? 0 : Dom.top(before) - top;
    double across = before == null ? 0 : Dom.scrolledAcross(before);
    fields.forEach(field -> field.set(query.get(field.name())));
    rewrite(query.all());
    String place = hash < 0 ? "" : address.substring(hash + 1);
    state().show(place);
    Element again =
        HTMLDocument.current().getElementById(hash < 0 ? link.getAttribute("id") : place);
    if (again == null) {
      return;
    }
    Dom.focus(again);
    if (hash < 0) {
      Element box = Dom.closest(again, "[data-reveal]");
      if (box != null) {
        Dom.scrollBox(box, across, down - (Dom.top(box) - Dom.top(again)));
      }
      Dom.scrollBy(Dom.top(again) - top);
    } else {
      Dom.revealFragment();
    }
  }

  private void download(Element button) {
    if (report != null) {
      String name = Dom.data(button, "download");
      Takeaway.save(name, report.file(name));
    }
  }

  private void toggled(Element details) {
    if (report == null || !details.hasAttribute("data-result")) {
      return;
    }
    Element working = Dom.one(details, ".working");
    if (details.hasAttribute("open") && !working.hasChildNodes()) {
      Dom.fill(working, report.worksheet(Dom.data(details, "result")));
    }
    writeAddress();
  }

  private String openResults() {
    List<String> ids = new ArrayList<>();
    for (Element details : Dom.all(output, "[data-result][open]")) {
      ids.add(Dom.data(details, "result"));
    }
    return String.join(",", ids);
  }

  private void writeAddress() {
    Window.clearTimeout(addressTimer);
    addressTimer = Window.setTimeout(() -> state().show(""), ADDRESS_DELAY_MS);
  }

  private Query state() {
    Query query = new Query();
    for (FieldView field : fields) {
      if (field.isEdited()) {
        query.add(field.name(), field.text());
      }
    }
    if (!openResults().isEmpty()) {
      query.add(Choices.OPEN, openResults());
    }
    players.forEach(player -> player.save(query));
    return query;
  }

  /** Makes a link carry the state, and the part of the report that is being read. */
  private void carryState(Element link) {
    String page = link.getAttribute("href");
    for (String event : List.of("pointerdown", "focus", "click")) {
      Dom.on(
          link, event, target -> link.setAttribute("href", page + state().text() + placeInView()));
    }
  }

  private String placeInView() {
    double line = Dom.bottom(Dom.one(root, ".masthead"));
    for (Element section : Dom.all(output, "section[id]")) {
      if (Dom.top(output) < line && Dom.bottom(section) > line + 1) {
        return "#" + section.getAttribute("id");
      }
    }
    return "";
  }

  @JSBody(script = "return performance.now();")
  private static native double now();

  /**
   * Names the time spent on the report, for the browser's profiler and for the benchmark. A browser
   * puts off joining a string until it is read, and that time belongs to the report too.
   */
  @JSBody(
      params = {"start", "markup"},
      script =
          "markup.charCodeAt(0); performance.clearMeasures('report');"
              + "performance.measure('report', {start: start});")
  private static native void measure(double start, String markup);
}
