package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.Example.Given;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.read.SectionFile.Fence;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.FigureName;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Language;
import org.kaocheng.worksheet.Verdict;

/** Reads the YAML of an example. Values stay text until their calculator gives them a unit. */
record ExampleReader(Allowance allowance, Problems problems) {
  Example read(Fence fence) {
    Position start = new Position(fence.position().file(), fence.position().line() + 1);
    Yaml yaml =
        Yaml.parse(fence::body, start, allowance, problems)
            .withKeys("calculator", "title", "inputs", "printed", "note");
    Example example =
        new Example(
            fence.id(),
            fence.position(),
            yaml.need("calculator", Yaml::text).orElse(""),
            yaml.find("calculator").orElse(yaml).position(),
            yaml.need("title", Yaml::bilingual).orElse(StandIns.TEXT),
            figures(yaml, "inputs", "value", "from", "ours", "cited", "zh", "en"),
            figures(yaml, "printed", "value", "from", "cause", "within", "zh", "en"),
            yaml.read("note", note -> commentary(note.withKeys("zh", "en"))).orElse(null));
    Ids.checked(fence.id(), fence.position());
    return yaml.allWasRead() ? example : example.inPart();
  }

  private List<Given> figures(Yaml example, String list, String... keys) {
    List<Given> figures = new ArrayList<>();
    for (Yaml.Entry entry : example.read(list, Yaml::entries).orElse(List.of())) {
      allowance.spend(Allowance.Kind.FIGURE, 1, entry.position());
      figures.add(
          entry
              .value()
              .read(yaml -> figure(entry, keys))
              .orElseGet(() -> Given.unread(entry.key(), entry.position())));
    }
    Yaml owner = example.find(list).orElse(example);
    if (owner.isDamaged()) {
      figures.add(Given.unread("", owner.position()));
    }
    return List.copyOf(figures);
  }

  private Given figure(Yaml.Entry entry, String... keys) {
    Yaml yaml = entry.value();
    if (yaml.isText()) {
      return new Given(
          entry.key(), entry.position(), yaml.text(), null, false, null, null, null, null);
    }
    yaml.withKeys(keys);
    boolean noted = yaml.find("zh").isPresent() || yaml.find("en").isPresent();
    // A note that cannot be read leaves its figure to be checked.
    Bilingual<Commentary> note = noted ? yaml.read(this::commentary).orElse(null) : null;
    Verdict cause = yaml.read("cause", ExampleReader::cause).orElse(null);
    yaml.requireSoundMapping();
    Given given =
        new Given(
            entry.key(),
            entry.position(),
            yaml.find("value").map(Yaml::text).orElse(null),
            yaml.find("from").map(from -> FigureName.parse(from.text())).orElse(null),
            yaml.isTrue("ours"),
            yaml.find("cited").map(Yaml::text).orElse(null),
            cause == null && yaml.find("cause").isPresent() ? Verdict.UNRESOLVED : cause,
            yaml.find("within").map(Yaml::text).orElse(null),
            note);
    if (given.value() == null && given.from() == null) {
      throw new BadInput(entry.position(), entry.key() + " needs a value, or from");
    }
    if (given.cited() != null && (given.ours() || given.from() != null)) {
      throw new BadInput(
          entry.position(), entry.key() + " is cited, so it takes neither ours nor from");
    }
    if (!noted && (given.cause() != null || given.within() != null)) {
      throw new BadInput(
          entry.position(), entry.key() + " needs its evidence or reason, in zh and en");
    }
    return given;
  }

  private static Verdict cause(Yaml yaml) {
    List<Verdict> causes = Stream.of(Verdict.values()).filter(Verdict::isEditorial).toList();
    List<String> codes = causes.stream().map(Verdict::code).toList();
    return causes.get(codes.indexOf(yaml.oneOf(codes, "unknown cause")));
  }

  private Bilingual<Commentary> commentary(Yaml yaml) {
    Optional<Commentary> zh = yaml.need("zh", text -> markdown(text, Language.ZH));
    Commentary en = markdown(yaml.get("en"), Language.EN);
    return new Bilingual<>(zh.orElse(en), en);
  }

  private Commentary markdown(Yaml yaml, Language language) {
    return Commentary.parse(yaml.text(), language, yaml.position(), allowance);
  }
}
