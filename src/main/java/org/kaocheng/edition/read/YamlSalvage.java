package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.read.YamlNode.Shape;
import org.kaocheng.edition.read.YamlOutline.Entry;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;

/**
 * Reads YAML that cannot be parsed whole. Each entry is parsed alone, and one that fails is taken
 * apart in its turn, until the smallest faulty ones can be reported and set aside.
 */
final class YamlSalvage {
  /** Deeper than any value of ours. It bounds how often a line is parsed. */
  private static final int DEEPEST = 8;

  private static final Pattern KEY = Pattern.compile("\\h*+([\\w.-]++)\\h*+[:：]");
  private static final Pattern ANCHOR = Pattern.compile("[\\h\\[{,]&([\\w-]++)");

  private final YamlParser parser;
  private final Allowance allowance;
  private final Problems problems;
  private int reported;

  YamlSalvage(YamlParser parser, Allowance allowance, Problems problems) {
    this.parser = parser;
    this.allowance = allowance;
    this.problems = problems;
  }

  /** What is sound in some lines. At least one fault is reported. */
  YamlNode of(List<String> lines, Position start, Problem first) {
    return block(lines, start, first, 1);
  }

  private YamlNode block(List<String> lines, Position start, Problem first, int depth) {
    for (String line : lines) {
      allowance.spend(Kind.LINE, 1, start);
      allowance.spend(Kind.TEXT, line.length(), start);
    }
    int before = reported;
    List<Entry> entries = YamlOutline.entries(lines);
    boolean list = 2 * entries.stream().filter(Entry::isItem).count() > entries.size();
    Shape shape = list ? Shape.LIST : Shape.MAPPING;
    List<YamlNode> children = new ArrayList<>();
    List<YamlNode> nameless = new ArrayList<>();
    for (Entry entry : entries) {
      Position position = below(start, entry.offset());
      YamlNode node = entry(entry, shape, position, depth);
      Matcher key = KEY.matcher(entry.lines().get(0));
      if (node.shape() == shape) {
        children.addAll(node.children());
      } else if (!list && entry.aligned() && key.lookingAt()) {
        children.addAll(List.of(YamlNode.scalar(key.group(1), position), node));
        // The lines that seem to continue it may have been meant as further keys.
        nameless.addAll(entry.lines().size() > 1 ? List.of(node) : List.of());
      } else {
        nameless.add(node);
        YamlNode.doubtLast(children, Objects.requireNonNull(node.fault()), DEEPEST);
      }
    }
    if (reported == before) {
      return setAside(lines, first);
    }
    YamlNode block = YamlNode.collection(shape, children, below(start, entries.get(0).offset()));
    return nameless.isEmpty()
        ? block
        : block.lacking(
            nameless.stream().map(YamlNode::text).collect(Collectors.joining("\n")),
            Objects.requireNonNull(nameless.get(0).fault()));
  }

  /** A collection of the block's shape, or else what was set aside. */
  private YamlNode entry(Entry entry, Shape shape, Position start, int depth) {
    List<String> lines = entry.lines();
    Problem misplaced =
        new Problem(
            start,
            "not YAML: "
                + (entry.aligned()
                    ? "expected " + (shape == Shape.LIST ? "`- item`" : "`key: value`")
                    : "this line is not indented like those beside it"));
    boolean fits = entry.aligned() && entry.isItem() == (shape == Shape.LIST);
    try {
      return parser
          .parse(lines, start)
          .filter(node -> fits && node.shape() == shape)
          .orElseGet(() -> setAside(lines, misplaced));
    } catch (Malformed malformed) {
      if (!fits) {
        return setAside(lines, lines.get(0).contains("\t") ? malformed.problem() : misplaced);
      }
      return depth < DEEPEST
          ? takenApart(entry, start, malformed.problem(), depth + 1)
          : setAside(lines, malformed.problem());
    }
  }

  private YamlNode takenApart(Entry entry, Position start, Problem fault, int depth) {
    List<String> lines = entry.lines();
    if (entry.isItem()) {
      YamlNode item = block(YamlOutline.withoutDash(lines), start, fault, depth);
      return YamlNode.collection(Shape.LIST, new ArrayList<>(List.of(item)), start);
    }
    Matcher key = YamlOutline.BARE_KEY.matcher(lines.get(0));
    if (!key.matches() || lines.size() == 1) {
      return setAside(lines, fault);
    }
    List<String> rest = lines.subList(1, lines.size());
    if (key.group(2).isEmpty()) {
      report(new Problem(start, "not YAML: a colon is missing after " + key.group(1)));
    }
    YamlNode value = value(rest, below(start, 1), key.group(2).isEmpty() ? null : fault, depth);
    if (key.group(3) != null) {
      parser.anchor(key.group(3), value);
    }
    return YamlNode.collection(
        Shape.MAPPING,
        new ArrayList<>(List.of(YamlNode.scalar(key.group(1), start), value)),
        start);
  }

  /** The lines under a key, which are parsed afresh unless they are known to hold a fault. */
  private YamlNode value(List<String> lines, Position start, @Nullable Problem fault, int depth) {
    if (fault != null) {
      return block(lines, start, fault, depth);
    }
    try {
      return parser.parse(lines, start).orElse(YamlNode.scalar("", start));
    } catch (Malformed malformed) {
      return block(lines, start, malformed.problem(), depth);
    }
  }

  /** An alias of anything in these lines leads to the same fault, and not to a new one. */
  private YamlNode setAside(List<String> lines, Problem fault) {
    report(fault);
    YamlNode node = YamlNode.setAside(String.join("\n", lines), fault);
    ANCHOR.matcher(node.text()).results().forEach(name -> parser.anchor(name.group(1), node));
    return node;
  }

  private void report(Problem fault) {
    problems.add(fault);
    reported++;
  }

  private static Position below(Position start, int lines) {
    return new Position(start.file(), start.line() + lines);
  }
}
