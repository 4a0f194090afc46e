package org.kaocheng.edition.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;

/**
 * A value as it was parsed, or as much of it as could be.
 *
 * @param text a scalar's text; for the others, the lines that were set aside
 * @param children a list's items, or a mapping's keys and values by turns
 * @param size how many values it stands for, with its aliases written out
 * @param fault why something that should be in it may be lacking
 */
record YamlNode(
    Shape shape,
    Position position,
    String text,
    List<YamlNode> children,
    long size,
    @Nullable Problem fault) {
  enum Shape {
    TEXT,
    LIST,
    MAPPING,
    SET_ASIDE
  }

  private static final int DEEPEST_NAME = 6;

  /** About as many characters take the memory of one value. */
  private static final int CHARACTERS_TO_A_VALUE = 20;

  static YamlNode scalar(String text, Position position) {
    long size = 1L + text.length() / CHARACTERS_TO_A_VALUE;
    return new YamlNode(Shape.TEXT, position, text, List.of(), size, null);
  }

  static YamlNode collection(Shape shape, List<YamlNode> children, Position position) {
    long size = 1;
    for (YamlNode child : children) {
      size += child.size();
    }
    return new YamlNode(shape, position, "", children, size, null);
  }

  static YamlNode setAside(String lines, Problem fault) {
    return new YamlNode(Shape.SET_ASIDE, fault.position(), lines, List.of(), 1, fault);
  }

  YamlNode lacking(String lines, Problem why) {
    return new YamlNode(shape, position, text + lines, children, size, fault == null ? why : fault);
  }

  /** A stray line may have been meant for any of the values that end just above it. */
  static void doubtLast(List<YamlNode> nodes, Problem why, int depth) {
    int last = nodes.size() - 1;
    if (depth > 0 && last >= 0 && nodes.get(last).fault() == null) {
      YamlNode node = nodes.get(last);
      boolean filledText = node.shape() == Shape.TEXT && !node.text().isEmpty();
      if (!filledText) {
        doubtLast(node.children(), why, depth - 1);
        nodes.set(last, node.lacking("", why));
      }
    }
  }

  Set<String> namesUnder(String key) {
    Set<String> names = new LinkedHashSet<>();
    Pattern typed = Pattern.compile("(?<![\\w-])" + key + "\\h*+[:：]?\\h*+[\"']?([\\p{L}\\d_-]++)");
    gather(this, key, typed, names, DEEPEST_NAME);
    return names;
  }

  private static void gather(
      YamlNode node, String key, Pattern typed, Set<String> names, int depth) {
    if (node.fault() != null) {
      typed.matcher(node.text()).results().forEach(found -> names.add(found.group(1)));
    }
    List<YamlNode> children = depth == 0 ? List.of() : node.children();
    for (int at = 0; at < children.size(); at++) {
      YamlNode child = children.get(at);
      boolean named =
          node.shape() == Shape.MAPPING && at % 2 == 1 && children.get(at - 1).text().equals(key);
      if (named && child.shape() == Shape.TEXT) {
        names.add(Keyboard.value(child.text()));
      }
      gather(child, key, typed, names, depth - 1);
    }
  }
}
