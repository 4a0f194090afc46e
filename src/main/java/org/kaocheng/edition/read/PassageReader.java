package org.kaocheng.edition.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Anchor;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Passage.Stated;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Spelling;
import org.kaocheng.edition.read.SectionFile.Fence;
import org.kaocheng.edition.read.SectionFile.Field;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.InlineParser;
import org.kaocheng.edition.text.InlineParser.Mode;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.SourceText;
import org.kaocheng.units.Language;
import org.kaocheng.units.Refusal;
import org.kaocheng.units.Unit;
import org.kaocheng.units.notation.TypedValue;

/**
 * Reads the passages of one chapter.
 *
 * @param standOff whether the chapter edits an outside source
 * @param source that source, if the reader has it
 */
record PassageReader(
    boolean standOff, @Nullable SourceText source, Allowance allowance, Problems problems) {
  static final List<String> KEYS =
      List.of(
          "lzh", "zh", "en", "note-zh", "note-en", "example", "diagram", "steps", "stated", "at");
  private static final Pattern BETWEEN_STEPS = Pattern.compile("[\\h,、]+");
  private static final Map<String, Unit> UNITS =
      Map.of(
          "angle",
          Unit.ANGLE,
          "time",
          Unit.TIME,
          "clock",
          Unit.CLOCK,
          "number",
          Unit.NUMBER,
          "du",
          Unit.DU,
          "days",
          Unit.DAYS,
          "decimal-degrees",
          Unit.DECIMAL_DEGREES,
          "date",
          Unit.DATE,
          "year",
          Unit.YEAR,
          "cycle-day",
          Unit.CYCLE_DAY);

  Passage read(Fence fence) {
    Fields fields = new Fields(fence, KEYS, allowance, problems);
    // First the parts that a passage can do without, so that a graver fault does not hide theirs.
    Bilingual<Layer> translation =
        new Bilingual<>(
            translation(fields, Language.ZH, fence), translation(fields, Language.EN, fence));
    Bilingual<Commentary> note =
        problems.attempt(() -> fields.commentary("note-")).flatMap(found -> found).orElse(null);
    List<Stated> stated =
        fields.all("stated").stream()
            .flatMap(field -> problems.attempt(() -> stated(field)).stream())
            .toList();
    String id = Ids.checked(fence.id(), fence.position());
    Field lzh =
        fields
            .find("lzh")
            .orElseThrow(
                () -> new BadInput(fence.position(), "passage " + id + " has no original (lzh)"));
    Anchor anchor =
        fields.find("at").map(at -> Anchor.parse(at.plain(), at.position())).orElse(null);
    if (standOff != (anchor != null)) {
      throw new BadInput(
          fence.position(),
          standOff
              ? "this chapter has a source, so write the original in work/ and run `kaocheng pack`"
              : "at: needs a chapter with a source");
    }
    return new Passage(
        id,
        fence.position(),
        anchor,
        original(lzh, anchor),
        translation,
        note,
        fields.id("example"),
        fields.id("diagram"),
        fields.find("steps").map(this::steps).orElse(List.of()),
        stated,
        fields.positions());
  }

  private List<String> steps(Field field) {
    String names = field.plain();
    allowance.spend(Kind.MARK, BETWEEN_STEPS.matcher(names).results().count(), field.position());
    return List.of(BETWEEN_STEPS.split(names, 0));
  }

  private Layer original(Field field, @Nullable Anchor anchor) {
    Layer layer =
        InlineParser.parse(
            field.joined(Language.ZH),
            anchor == null ? Mode.ORIGINAL : Mode.STAND_OFF,
            field.position(),
            allowance);
    SourceText text = source;
    return anchor == null || text == null
        ? layer
        : problems.attempt(() -> anchor.fill(layer, text, allowance)).orElse(layer);
  }

  /** Empty when it is missing or faulty, which has then been reported. */
  private Layer translation(Fields fields, Language language, Fence fence) {
    Optional<Field> field = fields.find(language.code());
    if (field.isEmpty()) {
      String name = language == Language.ZH ? "modern Chinese" : "English";
      problems.add(
          fence.position(),
          "passage " + fence.id() + " has no " + name + " translation (" + language.code() + ")");
    }
    return field
        .flatMap(
            found ->
                problems.attempt(
                    () ->
                        InlineParser.parse(
                            found.joined(language), Mode.TRANSLATION, found.position(), allowance)))
        .orElse(new Layer(fence.position(), List.of()));
  }

  private Stated stated(Field field) {
    allowance.spend(Kind.FIGURE, 1, field.position());
    String[] parts = field.plain().split("\\h+", 3);
    if (parts.length < 3) {
      throw new BadInput(field.position(), "stated: takes a name, a unit and a value");
    }
    Unit unit = UNITS.get(parts[1]);
    if (unit == null) {
      throw new BadInput(
          field.position(),
          "unknown unit " + parts[1] + Spelling.hint(parts[1], new TreeSet<>(UNITS.keySet())));
    }
    try {
      return new Stated(
          Ids.checked(parts[0], field.position()),
          field.position(),
          unit,
          TypedValue.read(parts[2], unit));
    } catch (Refusal refusal) {
      throw new BadInput(field.position(), parts[0] + ": " + refusal.reason().en());
    }
  }
}
