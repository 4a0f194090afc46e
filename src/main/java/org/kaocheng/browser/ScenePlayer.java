package org.kaocheng.browser;

import org.kaocheng.units.Language;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Html;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.Scene;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.xml.Element;

/** The slider and the button of a scene. Nothing moves until the reader asks. */
final class ScenePlayer {
  /** For a reader who wants less motion, a scene plays as still pictures so far apart. */
  private static final int STILL_MS = 1000;

  private final Element element;
  private final Scene scene;
  private final Language language;
  private final HTMLInputElement slider;
  private final Runnable settled;
  private int step;
  private boolean playing;
  private int frame;

  /** Calls back when the scene comes to rest. */
  ScenePlayer(Element element, Scene scene, Language language, Runnable settled) {
    this.element = element;
    this.scene = scene;
    this.language = language;
    this.settled = settled;
    slider = (HTMLInputElement) Dom.one(element, ".transport input");
    step = Integer.parseInt(slider.getValue());
    Dom.on(
        slider,
        "input",
        target -> {
          stop();
          show(Integer.parseInt(slider.getValue()));
        });
    Dom.on(slider, "change", target -> settled.run());
    Dom.on(Dom.one(element, ".play"), "click", target -> toggle());
  }

  void save(Query query) {
    if (step != scene.initial()) {
      query.add(Choices.keyOfScene(Dom.data(element, "scene")), Integer.toString(step));
    }
  }

  void stop() {
    Window.cancelAnimationFrame(frame);
    setPlaying(false);
  }

  private void setPlaying(boolean now) {
    playing = now;
    Dom.say(Dom.one(element, ".play"), Report.playLabel(now).in(language));
  }

  private void toggle() {
    if (playing) {
      stop();
      settled.run();
      return;
    }
    setPlaying(true);
    int from = step == scene.last() ? scene.first() : step;
    frame = Window.requestAnimationFrame(start -> advance(from, start, start));
  }

  private void advance(int from, double start, double now) {
    double elapsed =
        prefersLessMotion() ? STILL_MS * Math.floor((now - start) / STILL_MS) : now - start;
    int next =
        (int) Math.min(scene.last(), from + Math.floor(elapsed * scene.stepsASecond() / 1000));
    if (next != step) {
      slider.setValue(Integer.toString(next));
      show(next);
    }
    if (next == scene.last()) {
      toggle();
    } else {
      frame = Window.requestAnimationFrame(later -> advance(from, start, later));
    }
  }

  private void show(int wanted) {
    step = wanted;
    String moment = scene.moment(step, language);
    slider.setAttribute("aria-valuetext", moment);
    Dom.say(Dom.one(element, ".moment"), moment);
    Html html = new Html(language);
    scene.draw(step, html);
    Dom.fill(Dom.one(element, ".stage"), html.toString());
  }

  @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
  private static native boolean prefersLessMotion();
}
