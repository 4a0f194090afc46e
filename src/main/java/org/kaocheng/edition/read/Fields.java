package org.kaocheng.edition.read;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.read.SectionFile.Fence;
import org.kaocheng.edition.read.SectionFile.Field;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;

/** The keys of a passage or an introduction. */
final class Fields {
  private static final String REPEATABLE = "stated";

  private final List<Field> fields;

  private final Allowance allowance;
  private final Problems problems;

  Fields(Fence fence, List<String> keys, Allowance allowance, Problems problems) {
    this.allowance = allowance;
    this.problems = problems;
    fields = fence.fields(allowance, problems);
    Set<String> seen = new HashSet<>();
    for (Field field : fields) {
      if (!keys.contains(field.key())) {
        problems.add(
            field.position(),
            "unknown key " + field.key() + problems.hint(field.key(), () -> keys));
      } else if (!seen.add(field.key()) && !field.key().equals(REPEATABLE)) {
        problems.add(field.position(), field.key() + " is given twice");
      }
    }
  }

  List<Field> all(String key) {
    return fields.stream()
        .filter(field -> field.key().equals(key) && !field.joined(Language.ZH).isEmpty())
        .toList();
  }

  Map<String, Position> positions() {
    return fields.stream()
        .collect(Collectors.toMap(Field::key, Field::position, (first, later) -> first));
  }

  Optional<Field> find(String key) {
    return all(key).stream().findFirst();
  }

  @Nullable String id(String key) {
    return find(key).map(field -> Ids.checked(field.plain(), field.position())).orElse(null);
  }

  /** The Markdown under the keys {@code prefix + "zh"} and {@code prefix + "en"}. */
  Optional<Bilingual<Commentary>> commentary(String prefix) {
    Optional<Field> zh = find(prefix + "zh");
    Optional<Field> en = find(prefix + "en");
    if (zh.isPresent() && en.isPresent()) {
      Optional<Commentary> chinese = problems.attempt(() -> markdown(zh.get(), Language.ZH));
      Commentary english = markdown(en.get(), Language.EN);
      return Optional.of(new Bilingual<>(chinese.orElse(english), english));
    }
    Optional<Field> alone = zh.or(() -> en);
    if (alone.isPresent()) {
      throw new BadInput(
          alone.get().position(),
          prefix
              + (zh.isEmpty() ? "zh" : "en")
              + " is missing: commentary comes in both languages");
    }
    return Optional.empty();
  }

  private Commentary markdown(Field field, Language language) {
    return Commentary.parse(
        String.join("\n", field.lines()), language, field.position(), allowance);
  }
}
