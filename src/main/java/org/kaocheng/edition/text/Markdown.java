package org.kaocheng.edition.text;

import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.Reference;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.core.delimiter.AsteriskDelimiterProcessor;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;

/** Turns Markdown into safe HTML, with the allowances that Chinese needs. */
final class Markdown {
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
          .set(Parser.ASTERISK_DELIMITER_PROCESSOR, false)
          .set(Parser.HTML_BLOCK_PARSER, false)
          .set(HtmlRenderer.ESCAPE_HTML, true)
          // Flexmark would drop a script link in silence; `check` is to report it.
          .set(HtmlRenderer.SUPPRESSED_LINKS, "")
          .toImmutable();
  private static final Parser PARSER =
      Parser.builder(OPTIONS).customDelimiterProcessor(new HanEmphasis()).build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder(OPTIONS).build();
  private static final Safelist ALLOWED =
      Safelist.none()
          .addTags(
              "p", "br", "hr", "em", "strong", "a", "code", "pre", "blockquote", "ul", "ol", "li")
          .addTags("h1", "h2", "h3", "h4", "h5", "h6", "table", "thead", "tbody", "tr", "th", "td")
          .addAttributes("a", "href", "title")
          .addAttributes("ol", "start");

  /** Quotations, lists or brackets opened one on another, which Flexmark is slow to find out. */
  private static final Pattern PLAINLY_TOO_DEEP =
      Pattern.compile(
          "(?m)^(?: *+(?:>|[-+*] (?![-+* ]*+$)|[0-9]{1,9}[.)] )){%1$d}|(?:!?\\[){%1$d}"
              .formatted(Limits.MOST_NESTING + 1));

  /** Each of these can open a paragraph, a cell, an item or a span. */
  private static final String SIGNS = "\n|*_`[<>-+";

  private Markdown() {}

  /** Link targets are left as written, for the caller to check and resolve. */
  static Element render(String markdown, Position position, Allowance allowance) {
    String tooDeep = Limits.tooDeep("Markdown");
    if (PLAINLY_TOO_DEEP.matcher(markdown).find()) {
      throw new BadInput(position, tooDeep);
    }
    if (markdown.length() > Limits.LONGEST_TEXT) {
      throw new BadInput(position, Limits.tooLong("this note or introduction"));
    }
    allowance.spend(Kind.TEXT, markdown.length(), position);
    allowance.spend(
        Kind.MARKDOWN, 1 + markdown.chars().filter(c -> SIGNS.indexOf(c) >= 0).count(), position);
    if (isPlain(markdown)) {
      Element plain = new Element("body");
      plain.appendElement("p").text(markdown);
      return plain.appendText("\n");
    }
    Node tree;
    try {
      tree = PARSER.parse(markdown);
    } catch (StackOverflowError overflow) {
      // Flexmark recurses without a limit of its own.
      throw new BadInput(position, tooDeep);
    }
    if (nestsDeeper(tree, Limits.MOST_NESTING + 2)) {
      throw new BadInput(position, tooDeep);
    }
    for (Node node : tree.getDescendants()) {
      // A link by reference repeats its whole definition, however long that is.
      Reference target =
          node instanceof RefNode link ? link.getReferenceNode(tree.getDocument()) : null;
      allowance.spend(Kind.TEXT, target == null ? 0 : target.getTextLength(), position);
    }
    var html = Jsoup.parseBodyFragment(RENDERER.render(tree));
    if (html.selectFirst("img") != null) {
      throw new BadInput(position, "commentary cannot hold images; link to the picture instead");
    }
    Element body = new Cleaner(ALLOWED).clean(html).body();
    // A wide table scrolls, and the keyboard must be able to scroll it.
    body.select("table").attr("tabindex", "0");
    // Its document would keep a parser alive, and every copy would share that across threads.
    body.remove();
    return body;
  }

  /** Whether Markdown would make of it one paragraph of the same text, as it does of most notes. */
  private static boolean isPlain(String text) {
    if (text.isEmpty() || !Character.isLetter(text.charAt(0)) || text.endsWith(" ")) {
      return false;
    }
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next < ' ' || "*_`\\&<!".indexOf(next) >= 0) {
        return false;
      }
    }
    return !text.contains("](") && !text.contains("[[[");
  }

  private static boolean nestsDeeper(Node node, int most) {
    for (Node child : node.getChildren()) {
      if (most == 0 || nestsDeeper(child, most - 1)) {
        return true;
      }
    }
    return false;
  }

  /** CommonMark wants a space outside **「歲實」**, and Chinese has none. */
  private static final class HanEmphasis extends AsteriskDelimiterProcessor {
    HanEmphasis() {
      super(false);
    }

    @Override
    public boolean canBeOpener(
        String before,
        String after,
        boolean leftFlanking,
        boolean rightFlanking,
        boolean beforeIsPunctuation,
        boolean afterIsPunctuation,
        boolean beforeIsWhitespace,
        boolean afterIsWhitespace) {
      return leftFlanking || (!afterIsWhitespace && Han.isIn(before + after));
    }

    @Override
    public boolean canBeCloser(
        String before,
        String after,
        boolean leftFlanking,
        boolean rightFlanking,
        boolean beforeIsPunctuation,
        boolean afterIsPunctuation,
        boolean beforeIsWhitespace,
        boolean afterIsWhitespace) {
      return rightFlanking || (!beforeIsWhitespace && Han.isIn(before + after));
    }
  }
}
