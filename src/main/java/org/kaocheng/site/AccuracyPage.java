package org.kaocheng.site;

import freemarker.core.TemplateHTMLOutputModel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kaocheng.diagram.Drawing;
import org.kaocheng.procedures.Epoch;
import org.kaocheng.site.accuracy.ErrorPlot;
import org.kaocheng.site.accuracy.ErrorSeries;
import org.kaocheng.site.accuracy.Quantity;
import org.kaocheng.units.Language;
import org.kaocheng.units.Text;

/** The page that holds both systems against a modern ephemeris. */
public final class AccuracyPage {
  static final WorkbenchPages.Page PAGE =
      new WorkbenchPages.Page(
          "accuracy",
          new Text("推得有多準", "How good was it?"),
          new Text(
              "把兩種曆法推得的日、月位置和合朔時刻，逐年與現代星曆比較，看《後編》改進了多少。",
              "Each system's Sun, Moon and new moons against a modern ephemeris, year by year, and what the Later Volumes gained."),
          "accuracy",
          null,
          context ->
              Stream.of(Quantity.values())
                  .map(quantity -> panel(quantity, context.language()))
                  .toList());

  private record Years(int from, int to) {}

  /** Before the change of system, round it, and at the end of the dynasty. */
  private static final List<Years> SPANS =
      List.of(new Years(1684, 1729), new Years(1730, 1760), new Years(1881, 1911));

  /** A quantity's graph and its table. */
  public record Panel(
      String id,
      String title,
      String unit,
      TemplateHTMLOutputModel plot,
      String caption,
      List<Row> rows) {}

  /** One system's errors over some years. */
  public record Row(String years, String system, String rms, String mean, String greatest) {}

  private AccuracyPage() {}

  private static Panel panel(Quantity quantity, Language language) {
    Drawing plot = ErrorPlot.of(quantity);
    int places = quantity == Quantity.NEW_MOON ? 1 : 0;
    List<Row> rows = new ArrayList<>();
    for (Years span : SPANS) {
      for (Epoch epoch : Epoch.values()) {
        ErrorSeries series = ErrorSeries.of(quantity, epoch);
        rows.add(
            new Row(
                span.from() + "–" + span.to(),
                epoch.title().in(language),
                figure(series.rms(span.from(), span.to()), places),
                figure(series.mean(span.from(), span.to()), places),
                figure(series.greatest(span.from(), span.to()), places)));
      }
    }
    return new Panel(
        quantity.id(),
        quantity.title().in(language),
        quantity.unit().in(language),
        TextHtml.markup(plot.svg(language)),
        plot.caption().in(language),
        rows);
  }

  private static String figure(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }
}
