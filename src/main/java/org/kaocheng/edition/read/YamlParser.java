package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kaocheng.edition.read.YamlNode.Shape;
import org.kaocheng.edition.text.Limits;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Makes a tree of SnakeYAML's events, within the limits. The parts of one document may be parsed
 * one by one, and then share their anchors.
 */
final class YamlParser {
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();

  private final Map<String, YamlNode> anchors = new HashMap<>();
  private final Allowance allowance;

  YamlParser(Allowance allowance) {
    this.allowance = allowance;
  }

  /**
   * The value of some lines, the first of which is at the given position.
   *
   * @throws Malformed at the first fault in their syntax
   */
  Optional<YamlNode> parse(List<String> typed, Position start) {
    String text = TypedYaml.tidy(typed, start);
    try {
      YamlNode root = null;
      Iterator<Event> events = new Parse(SETTINGS).parseString(text).iterator();
      while (events.hasNext()) {
        if (events.next() instanceof NodeEvent event) {
          if (root != null) {
            throw new Malformed(
                at(start, event.getStartMark()), "not YAML: expected a single document");
          }
          root = node(event, events, start, 1);
        }
      }
      return Optional.ofNullable(root);
    } catch (MarkedYamlEngineException fault) {
      // A quotation or a bracket that is never closed is at fault where it opens.
      boolean unclosed =
          fault.getProblemMark().map(Mark::getLine).orElse(0) >= typed.size()
              && fault.getContextMark().isPresent();
      throw new Malformed(
          at(start, unclosed ? fault.getContextMark() : fault.getProblemMark()),
          "not YAML: " + fault.getProblem() + advice(fault.getProblem(), unclosed));
    } catch (YamlEngineException fault) {
      throw new Malformed(start, "not YAML: " + fault.getMessage());
    }
  }

  void anchor(String name, YamlNode node) {
    anchors.put(name, node);
  }

  private static String advice(String problem, boolean unclosed) {
    if (problem.contains("TAB")) {
      return "; indent with spaces";
    }
    return unclosed
        ? "; something that opens here is not closed"
        : " (text that holds \": \" or starts with a bracket needs quotes)";
  }

  private YamlNode node(NodeEvent event, Iterator<Event> events, Position start, int depth) {
    Position position = at(start, event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), position);
    }
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      if (scalar.getTag().isPresent()) {
        throw new Malformed(position, "text that starts with ! needs quotes round it");
      }
      allowance.spend(Kind.TEXT, scalar.getValue().length(), position);
      node = YamlNode.scalar(scalar.getValue(), position);
    } else if (depth > Limits.MOST_NESTING) {
      throw new BadInput(position, Limits.tooDeep("YAML"));
    } else {
      List<YamlNode> children = new ArrayList<>();
      for (Event next = events.next();
          !(next instanceof CollectionEndEvent);
          next = events.next()) {
        children.add(node((NodeEvent) next, events, start, depth + 1));
      }
      Shape shape = event instanceof MappingStartEvent ? Shape.MAPPING : Shape.LIST;
      node = YamlNode.collection(shape, children, position);
    }
    allowance.spend(Kind.YAML, 1, position);
    event.getAnchor().ifPresent(name -> anchor(name.getValue(), node));
    return node;
  }

  /** Each use counts in full, since each is read anew. */
  private YamlNode aliased(String name, Position position) {
    YamlNode node = anchors.get(name);
    if (node == null) {
      throw new Malformed(
          position,
          "not YAML: found undefined alias " + name + " (text that starts with * needs quotes)");
    }
    allowance.spend(Kind.YAML, node.size(), position);
    return node;
  }

  private static Position at(Position start, Optional<Mark> mark) {
    return new Position(start.file(), start.line() + mark.map(Mark::getLine).orElse(0));
  }
}
