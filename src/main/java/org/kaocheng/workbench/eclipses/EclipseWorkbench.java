package org.kaocheng.workbench.eclipses;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.procedures.eclipse.Eclipse;
import org.kaocheng.procedures.eclipse.Occasion;
import org.kaocheng.units.Day;
import org.kaocheng.units.Text;
import org.kaocheng.units.notation.StatedDate;
import org.kaocheng.workbench.Choices;
import org.kaocheng.workbench.Field;
import org.kaocheng.workbench.Html;
import org.kaocheng.workbench.Report;
import org.kaocheng.workbench.SystemField;
import org.kaocheng.workbench.Workbench;

/** The eclipses of a Gregorian year, as one place sees them. */
public final class EclipseWorkbench implements Workbench {
  private static final Field YEAR =
      Field.text(
          "year",
          new Text("公曆年份", "Gregorian year"),
          "1742",
          new Text("1000至3000年；也可以寫乾隆七年。", "From 1000 to 3000. Qianlong 7 will do too."));

  private static final Text KEY =
      new Text(
          "時刻都是當地的用時（真太陽時）。食分以直徑為10分，每分60秒。點一個結果可看它的算草。",
          "Times are local apparent time. A magnitude of 7;04 is 7 and 4/60 tenths of the diameter. Open a result for its worksheet.");

  private static final Text CREDIT =
      new Text(
          "預報的數字據漢籍リポジトリ（Kanripo）KR2m0015 所錄《皇朝文獻通考》卷263、264（版本 f9fca05，CC BY-SA 4.0）。本版只收其中1721至1786年各條的約五分之四，這裡沒有的，不等於當年沒有預報。哪些數字可疑、各條合於哪種曆法，都是模型所標；未核對書影。",
          "The recorded figures follow the Kanseki Repository's transcription of the Huangchao wenxian tongkao, chapters 263–264 (Kanripo KR2m0015, commit f9fca05, CC BY-SA 4.0). This edition has about four in five of its entries for 1721–1786, so an eclipse without one here may still have been predicted. Suspect figures, and the system that each record fits, are model-labelled; no page image has been checked.");

  private final List<Prediction> predictions;

  public EclipseWorkbench() {
    this(List.of());
  }

  private EclipseWorkbench(List<Prediction> predictions) {
    this.predictions = predictions;
  }

  @Override
  public String id() {
    return "eclipses";
  }

  @Override
  public Text title() {
    return new Text("交食", "Eclipses");
  }

  @Override
  public Text summary() {
    return new Text(
        "任何一年、任何地點的月食與日食：食分、各限時刻、帶食出入，附有可以拖動時間的圖，並與欽天監當年的預報對照。",
        "The lunar and solar eclipses of any year and place: magnitude, contacts, and rising or setting eclipsed, with a picture that moves through time, beside the Bureau's own predictions.");
  }

  @Override
  public List<Field> fields() {
    return List.of(
        YEAR, SystemField.FIELD, Viewpoint.PLACE, Viewpoint.LATITUDE, Viewpoint.LONGITUDE);
  }

  @Override
  public List<String> chapters() {
    return List.of("xia-01", "xia-03", "xia-04", "hou-04", "hou-05", "hou-06");
  }

  @Override
  public String dataFile() {
    return Prediction.FILE;
  }

  @Override
  public Workbench withData(String text) {
    return new EclipseWorkbench(Prediction.parse(text));
  }

  @Override
  public void show(Choices choices, Report report) {
    int year = choices.read(YEAR, EclipseWorkbench::year);
    Epoch epoch = SystemField.read(choices).apply(year);
    Viewpoint viewpoint = Viewpoint.read(choices);
    List<Occasion> occasions = Occasion.inYear(epoch, year, viewpoint.station());
    writeHeading(year, epoch, viewpoint, occasions, report);

    boolean anyRecorded = false;
    List<EclipseView> unseen = new ArrayList<>();
    for (Occasion occasion : occasions) {
      Prediction prediction = viewpoint.isBeijing() ? predictionOf(occasion) : null;
      anyRecorded |= prediction != null;
      EclipseView view = new EclipseView(occasion, prediction, report);
      Eclipse eclipse = occasion.visible();
      if (eclipse == null) {
        unseen.add(view);
      } else {
        view.writeSeen(eclipse, SystemField.inLink(choices));
      }
    }
    Html html = report.html();
    if (!unseen.isEmpty()) {
      html.open("section", "id", "unseen", "class", "unseen");
      html.element(
          "h3", new Text("入食限而此地不見食的朔望", "Within the limits of eclipse, but not seen here"));
      unseen.forEach(EclipseView::writeUnseen);
      html.close("section");
    }
    if (anyRecorded) {
      html.element("p", CREDIT, "class", "hint records-credit");
    }
  }

  private static int year(String text) {
    StatedDate date = StatedDate.read(text);
    Day day = date.gregorian();
    int year = day == null ? date.year() : day.date().year();
    Epoch.requireYear(year);
    return year;
  }

  private @Nullable Prediction predictionOf(Occasion occasion) {
    for (Prediction prediction : predictions) {
      if (prediction.isOf(occasion)) {
        return prediction;
      }
    }
    return null;
  }

  private static void writeHeading(
      int year, Epoch epoch, Viewpoint viewpoint, List<Occasion> occasions, Report report) {
    int seen = 0;
    for (Occasion occasion : occasions) {
      seen += occasion.visible() == null ? 0 : 1;
    }
    Text place = viewpoint.name();
    Text count =
        seen == 0
            ? new Text("不見交食", "no eclipse")
            : new Text("可見" + seen + "次交食", seen + (seen == 1 ? " eclipse" : " eclipses"));
    Html html = report.html();
    html.element(
        "h2",
        new Text(
            year + "年，" + place.zh() + count.zh(),
            year + ": " + count.en() + " seen from " + place.en()));
    html.open("p", "class", "facts")
        .text(
            new Text(
                "依" + epoch.title().zh() + "推算。", "Computed from the " + epoch.title().en() + ". "))
        .text(viewpoint.description())
        .close("p");
    SystemField.caution(report, epoch, year);
    html.open("p", "class", "shortcuts");
    if (year > Epoch.FIRST_YEAR) {
      report.shortcut(
          "year-before", new Text("上一年", "Year before"), YEAR, Integer.toString(year - 1));
    }
    if (year < Epoch.LAST_YEAR) {
      report.shortcut(
          "year-after", new Text("下一年", "Year after"), YEAR, Integer.toString(year + 1));
    }
    html.close("p").element("p", KEY, "class", "hint");
  }
}
