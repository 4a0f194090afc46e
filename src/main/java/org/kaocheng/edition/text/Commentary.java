package org.kaocheng.edition.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;

/** An introduction or a note: Markdown, in which diagram letters and glossary terms are marked. */
public final class Commentary {
  private static final Pattern MARK =
      Pattern.compile("\\[\\[[^\\[\\]|]++(?:\\|[^\\[\\]|]++)?]]|\\[[~@^]?\\p{IsHan}++]");

  private static final Pattern WRAP_IN_CHINESE = Pattern.compile("(?<![A-Za-z])\n|\n(?![A-Za-z])");
  private static final Pattern OUTSIDE = Pattern.compile("(?:https?://|mailto:)\\S+");

  private final Position position;
  private final Element body;
  private @Nullable Layer marks;
  private @Nullable List<String> links;

  private Commentary(Position position, Element body) {
    this.position = position;
    this.body = body;
  }

  public static Commentary parse(String markdown, Language language, Position position) {
    return parse(markdown, language, position, new Allowance());
  }

  /** The same, counted with the rest of its file. */
  public static Commentary parse(
      String markdown, Language language, Position position, Allowance allowance) {
    allowance.requireLeft();
    Element body = Markdown.render(markdown, position, allowance);
    allowance.spend(Kind.MARK, MARK.matcher(markdown).results().count(), position);
    // A line wrapped in the file must not put a space between two characters.
    Pattern wrap = language == Language.ZH ? WRAP_IN_CHINESE : Han.WRAP;
    prose(body).forEach(node -> node.text(wrap.matcher(node.getWholeText()).replaceAll("")));
    return new Commentary(position, body);
  }

  public Position position() {
    return position;
  }

  /** A copy of the sanitised HTML, with the marks still in its text. */
  public synchronized Element html() {
    return body.clone();
  }

  /** The link targets, as written. */
  public synchronized List<String> links() {
    if (links == null) {
      links = List.copyOf(body.select("a").eachAttr("href"));
    }
    return links;
  }

  /** Whether a link is to another site, by a scheme that runs nothing. */
  public static boolean leadsOutside(String link) {
    return OUTSIDE.matcher(link).matches();
  }

  /** The letters and terms, among the words round them. */
  public synchronized Layer marks() {
    if (marks == null) {
      marks =
          new Layer(
              position, prose(body).stream().flatMap(node -> inlines(node).stream()).toList());
    }
    return marks;
  }

  /** The text nodes in which marks count: all but code. */
  public static List<TextNode> prose(Element html) {
    return html.nodeStream(TextNode.class)
        .filter(node -> !Objects.requireNonNull(node.parent()).nameIs("code"))
        .toList();
  }

  public List<Inline> inlines(TextNode node) {
    return marked(node.getWholeText(), position);
  }

  /** Plain text in which only letters and terms are marked, as in the name of a step. */
  public static List<Inline> marked(String text, Position position) {
    List<Inline> inlines = new ArrayList<>();
    Matcher mark = MARK.matcher(text);
    int end = 0;
    while (mark.find()) {
      inlines.add(new Inline.Words(text.substring(end, mark.start())));
      inlines.addAll(
          InlineParser.parse(mark.group(), InlineParser.Mode.TRANSLATION, position).inlines());
      end = mark.end();
    }
    inlines.add(new Inline.Words(text.substring(end)));
    return inlines;
  }
}
