package org.kaocheng.site.preview;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kaocheng.source.Problem;
import org.kaocheng.units.Markup;

/** The server's own pages, and the script that it adds to the site's. */
final class PreviewPages {
  static final String SCRIPT_PATH = "/.preview/reload.js";
  static final String VERSION_PATH = "/.preview/version";

  private static final String NOTICE = new String(resource("notice.html"), StandardCharsets.UTF_8);

  private PreviewPages() {}

  static byte[] script() {
    return resource("reload.js");
  }

  static byte[] problems(List<Problem> problems) {
    StringBuilder body =
        new StringBuilder(
            "<p>Mend what is listed and save; this page reloads by itself.</p>\n<ol>\n");
    for (Problem problem : problems) {
      body.append("<li>").append(Markup.escape(problem.toString())).append("</li>\n");
    }
    return notice("The site did not build", body + "</ol>");
  }

  static byte[] notFound(String path) {
    return notice(
        "Page not found",
        "<p>The site has nothing at <code>"
            + Markup.escape(path)
            + "</code>.</p>\n<p><a href=\"/\">Go to the first page</a></p>");
  }

  /** The page, made to reload once the server has a version other than this one. */
  static byte[] withReload(byte[] page, String version) {
    // One character to a byte, so that the page's own bytes pass through untouched.
    StringBuilder html = new StringBuilder(new String(page, StandardCharsets.ISO_8859_1));
    int end = html.lastIndexOf("</body>");
    html.insert(
        end < 0 ? html.length() : end,
        "<script src=\"" + SCRIPT_PATH + "\" data-version=\"" + version + "\" defer></script>");
    return html.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] notice(String title, String body) {
    return NOTICE
        .replace("{title}", title)
        .replace("{body}", body)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] resource(String name) {
    try (InputStream in = PreviewPages.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
