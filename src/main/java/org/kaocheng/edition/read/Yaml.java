package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.read.YamlNode.Shape;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.source.Problem;
import org.kaocheng.units.Text;

/**
 * A YAML value that knows its place in the file. Scalars stay text, so 23.9030 keeps its digits.
 * Asking for what had to be set aside repeats that fault, which is shown only once.
 */
final class Yaml {
  /** What all the values of one parse share. */
  private static final class Document {
    final Problems problems;
    boolean whole = true;

    Document(Problems problems) {
      this.problems = problems;
    }
  }

  private final YamlNode node;
  private final Document document;
  private @Nullable List<Entry> entries;

  private Yaml(YamlNode node, Document document) {
    this.node = node;
    this.document = document;
  }

  /** Parses a whole file. */
  static Yaml parse(Supplier<String> text, String file, Problems problems) {
    return parse(() -> new Lines(text.get()), new Position(file, 1), new Allowance(), problems);
  }

  /**
   * Parses text whose first line is at the given position, and reports all its faults of syntax.
   */
  static Yaml parse(
      Supplier<List<String>> text, Position start, Allowance allowance, Problems problems) {
    Document document = new Document(problems);
    try {
      return new Yaml(tree(text.get(), start, allowance, document), document);
    } catch (BadInput refusal) {
      problems.addAll(refusal.problems());
      document.whole = false;
      return new Yaml(YamlNode.setAside("", refusal.problems().get(0)), document);
    }
  }

  private static YamlNode tree(
      List<String> lines, Position start, Allowance allowance, Document document) {
    try {
      return new YamlParser(allowance)
          .parse(lines, start)
          .orElseThrow(() -> new BadInput(start, "there is nothing here"));
    } catch (Malformed first) {
      document.whole = false;
      try {
        return new YamlSalvage(new YamlParser(allowance), allowance, document.problems)
            .of(lines, start, first.problem());
      } catch (BadInput pastALimit) {
        document.problems.add(first.problem());
        throw pastALimit;
      }
    }
  }

  Position position() {
    return node.position();
  }

  /** Whether nothing in the whole text has had to be set aside or passed over so far. */
  boolean allWasRead() {
    return document.whole;
  }

  /** Whether keys or items of this value itself may have been set aside. */
  boolean isDamaged() {
    return node.fault() != null;
  }

  boolean isSoundMapping() {
    return node.shape() == Shape.MAPPING && !isDamaged();
  }

  void requireSoundMapping() {
    if (!isSoundMapping()) {
      throw lack("expected keys and values");
    }
  }

  BadInput fault(String cause) {
    return new BadInput(position(), cause);
  }

  /** A complaint that something is lacking, unless it may be among what was set aside. */
  private BadInput lack(String cause) {
    Problem fault = node.fault();
    return fault == null ? fault(cause) : new BadInput(List.of(fault));
  }

  /** Records a fault, and lets reading go on. */
  void report(String cause) {
    document.problems.add(position(), cause);
  }

  /** What a reader makes of this value; nothing, if it refuses. The refusal is reported. */
  <T> Optional<T> read(Function<Yaml, T> reader) {
    Optional<T> read = document.problems.attempt(() -> reader.apply(this));
    document.whole &= read.isPresent();
    return read;
  }

  /** The same for the value of a key that may be left out. */
  <T> Optional<T> read(String key, Function<Yaml, T> reader) {
    return find(key).flatMap(value -> value.read(reader));
  }

  /** The same for a key that must be there. */
  <T> Optional<T> need(String key, Function<Yaml, T> reader) {
    return read(yaml -> reader.apply(yaml.get(key)));
  }

  /** The items of this list that a reader does not refuse. */
  <T> List<T> each(Function<Yaml, T> reader) {
    return read(Yaml::items).orElse(List.of()).stream()
        .takeWhile(item -> !document.problems.isFull())
        .flatMap(item -> item.read(reader).stream())
        .toList();
  }

  /** The same for a list that may be left out. */
  <T> List<T> each(String key, Function<Yaml, T> reader) {
    return find(key).map(list -> list.each(reader)).orElse(List.of());
  }

  /**
   * This text, as one of some names. A slip of the fingers is reported and then read as the name
   * that was meant, so that the faults behind it are found in the same run.
   */
  String oneOf(Collection<String> names, String complaint) {
    String typed = text();
    if (names.contains(typed)) {
      return typed;
    }
    String hint = document.problems.hint(typed, () -> names);
    Optional<String> meant = hint.isEmpty() ? Optional.empty() : Spelling.meant(typed, names);
    if (meant.isEmpty()) {
      throw fault(complaint + " " + typed + hint);
    }
    report(complaint + " " + typed + hint);
    return meant.get();
  }

  boolean isText() {
    return node.shape() == Shape.TEXT;
  }

  String text() {
    if (isText() && !Keyboard.strip(node.text()).isEmpty()) {
      return Keyboard.value(node.text());
    }
    throw lack(
        isText()
            ? "a value is missing"
            : "expected text; put quotes round any that starts with a bracket");
  }

  List<Yaml> items() {
    if (node.shape() != Shape.LIST) {
      throw lack("expected a list");
    }
    return node.children().stream().map(item -> new Yaml(item, document)).toList();
  }

  /** A key and its value. */
  record Entry(String key, Position position, Yaml value) {}

  List<Entry> entries() {
    if (node.shape() != Shape.MAPPING) {
      throw lack("expected keys and values");
    }
    if (entries == null) {
      Map<String, Entry> byKey = new LinkedHashMap<>();
      for (int at = 0; at < node.children().size(); at += 2) {
        Yaml value = new Yaml(node.children().get(at + 1), document);
        new Yaml(node.children().get(at), document)
            .read(
                key -> {
                  Entry entry = new Entry(key.text(), key.position(), value);
                  if (byKey.putIfAbsent(entry.key(), entry) != null) {
                    throw key.fault(entry.key() + " is given twice");
                  }
                  return entry;
                });
      }
      entries = new ArrayList<>(byKey.values());
    }
    return entries;
  }

  /** Reports any key but these, and from here on reads a mistyped one as the key that was meant. */
  Yaml withKeys(String... keys) {
    List<Entry> all = read(Yaml::entries).orElse(new ArrayList<>());
    List<String> known = List.of(keys);
    List<String> unused = new ArrayList<>(known);
    all.forEach(entry -> unused.remove(entry.key()));
    all.replaceAll(
        entry -> {
          if (known.contains(entry.key())) {
            return entry;
          }
          String hint = document.problems.hint(entry.key(), () -> known);
          document.problems.add(entry.position(), "unknown key " + entry.key() + hint);
          Optional<String> meant =
              hint.isEmpty() ? Optional.empty() : Spelling.meant(entry.key(), unused);
          meant.ifPresent(unused::remove);
          return new Entry(meant.orElse(entry.key()), entry.position(), entry.value());
        });
    return this;
  }

  Optional<Yaml> find(String key) {
    return read(Yaml::entries).orElse(List.of()).stream()
        .filter(entry -> entry.key().equals(key))
        .findFirst()
        .map(Entry::value);
  }

  Yaml get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                lack(
                    node.shape() == Shape.MAPPING
                        ? key + " is missing"
                        : "expected keys and values"));
  }

  /** Null if the key is left out, or its value is refused. */
  @Nullable String textOrNull(String key) {
    return read(key, Yaml::text).orElse(null);
  }

  boolean isTrue(String key) {
    String value = read(key, Yaml::text).orElse("false").toLowerCase(Locale.ROOT);
    if (!List.of("true", "false").contains(value)) {
      get(key).report("expected true or false");
    }
    return value.equals("true");
  }

  /** A mapping of just {@code zh} and {@code en}. */
  Text bilingual() {
    withKeys("zh", "en");
    return new Text(need("zh", Yaml::text).orElse(""), need("en", Yaml::text).orElse(""));
  }

  /**
   * The words that a key has anywhere in this value, in the lines that were set aside too. What
   * refers to such a name is not at fault, though the thing itself could not be read.
   */
  Set<String> namesUnder(String key) {
    return node.namesUnder(key);
  }
}
