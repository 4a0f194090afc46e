package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Block;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.read.SectionFile.Fence;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.InlineParser;
import org.kaocheng.edition.text.Keyboard;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.source.Allowance;
import org.kaocheng.source.Allowance.Kind;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.units.Text;

/** Reads one content file. A faulty block is reported and left out, and the rest is still read. */
public final class SectionReader {
  private static final Pattern HEADING =
      Pattern.compile("([^|]++)\\|([^|]++)\\|(.+)[{｛][#＃]([^{}｛｝]*+)[}｝]");
  private static final Pattern ID = Pattern.compile("#([a-z][a-z0-9-]{0,79})");
  private static final List<String> KINDS = List.of("introduction", "passage", "example");

  private SectionReader() {}

  static Section read(SectionFile file, boolean opensChapter, PassageReader passages) {
    Allowance allowance = passages.allowance();
    Problems problems = passages.problems();
    Bilingual<Commentary> introduction = null;
    List<Block> blocks = new ArrayList<>();
    for (Fence fence : file.fences()) {
      switch (fence.kind()) {
        case "passage" -> problems.attempt(() -> passages.read(fence)).ifPresent(blocks::add);
        case "example" -> {
          allowance.spend(Kind.EXAMPLE, 1, fence.position());
          problems
              .attempt(() -> new ExampleReader(allowance, problems).read(fence))
              .ifPresent(blocks::add);
        }
        case "introduction" -> {
          if (introduction != null || !blocks.isEmpty()) {
            problems.add(fence.position(), "a section has one introduction, at its start");
          }
          introduction =
              problems.attempt(() -> introduction(fence, allowance, problems)).orElse(null);
        }
        default ->
            problems.add(
                fence.position(),
                "unknown block " + fence.kind() + problems.hint(fence.kind(), () -> KINDS));
      }
      allowance.requireLeft();
    }
    Position position = file.headingPosition();
    allowance.spend(Kind.HEADING, file.heading().length(), position);
    Optional<Matcher> heading = problems.attempt(() -> heading(file));
    Section section =
        new Section(
            heading
                .flatMap(parts -> problems.attempt(() -> id(parts, position)))
                .orElseGet(() -> standInId(file)),
            position,
            heading
                .flatMap(parts -> problems.attempt(() -> originalTitle(file, allowance)))
                .orElse(new Layer(position, List.of())),
            heading
                .map(parts -> new Text(title(parts.group(2)), title(parts.group(3))))
                .orElse(StandIns.TEXT),
            opensChapter,
            introduction,
            blocks);
    allowance.requireLeft();
    return section;
  }

  private static String id(Matcher heading, Position position) {
    return Ids.checked(Keyboard.narrow(Keyboard.strip(heading.group(4))), position);
  }

  /**
   * Under a faulty heading the blocks are still checked, and links to the section still lead there.
   */
  private static String standInId(SectionFile file) {
    Matcher id = ID.matcher(file.heading());
    return id.find()
        ? id.group(1)
        : "section-" + Integer.toHexString(file.headingPosition().file().hashCode());
  }

  public static Layer originalTitle(SectionFile file) {
    return originalTitle(file, new Allowance());
  }

  private static Layer originalTitle(SectionFile file, Allowance allowance) {
    return InlineParser.parse(
        Keyboard.strip(heading(file).group(1)),
        InlineParser.Mode.ORIGINAL,
        file.headingPosition(),
        allowance);
  }

  private static String title(String typed) {
    return Keyboard.prose(Keyboard.strip(typed));
  }

  private static Matcher heading(SectionFile file) {
    file.requireHeading();
    Matcher heading = HEADING.matcher(file.heading().replace('｜', '|'));
    if (!heading.matches()
        || heading.group(1).isBlank()
        || heading.group(2).isBlank()
        || heading.group(3).isBlank()) {
      throw new BadInput(file.headingPosition(), "a heading is `## original | 今譯 | English {#id}`");
    }
    return heading;
  }

  private static Bilingual<Commentary> introduction(
      Fence fence, Allowance allowance, Problems problems) {
    return new Fields(fence, List.of("zh", "en"), allowance, problems)
        .commentary("")
        .orElseThrow(() -> new BadInput(fence.position(), "the introduction is empty"));
  }
}
