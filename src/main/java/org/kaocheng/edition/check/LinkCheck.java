package org.kaocheng.edition.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Bilingual;
import org.kaocheng.edition.Canon;
import org.kaocheng.edition.Edition;
import org.kaocheng.edition.Example;
import org.kaocheng.edition.GlossaryEntry;
import org.kaocheng.edition.Passage;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Section;
import org.kaocheng.edition.text.Commentary;
import org.kaocheng.edition.text.Inline;
import org.kaocheng.edition.text.Layer;
import org.kaocheng.source.Position;

/** Ids are unique, and whatever names an id or a term finds it. */
final class LinkCheck {
  private final Edition edition;
  private final Canon canon;
  private final Problems problems;
  private final Map<String, Position> ids = new HashMap<>();
  private final Map<String, Position> terms = new HashMap<>();

  LinkCheck(Edition edition, Canon canon, Problems problems) {
    this.canon = canon;
    this.edition = edition;
    this.problems = problems;
  }

  void run() {
    for (Section section : edition.sections()) {
      define(ids, "id", section.id(), section.position());
      if (section.id().equals("index")) {
        problems.add(section.position(), "the id index is kept for the chapter's own page");
      }
      section.blocks().forEach(block -> define(ids, "id", block.id(), block.position()));
    }
    edition.glossary().forEach(entry -> define(terms, "term", entry.term(), entry.position()));
    checkDefinitions();
    Set<String> examples =
        edition.examples().stream()
            .map(Example::id)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    requireExample(edition.settings().featured(), examples, edition.settings().position());
    for (Passage passage : edition.passages()) {
      requireExample(passage.example(), examples, passage.positionOf("example"));
      requireExample(passage.diagram(), examples, passage.positionOf("diagram"));
      passage.translation().both().forEach(this::checkTerms);
      check(passage.note());
    }
    edition.sections().forEach(section -> check(section.introduction()));
    for (Example example : edition.examples()) {
      check(example.note());
      example.figures().forEach(given -> check(given.note()));
      example.inputs().forEach(this::checkCited);
    }
  }

  private void checkDefinitions() {
    Set<String> passages = edition.passages().stream().map(Passage::id).collect(Collectors.toSet());
    for (GlossaryEntry entry : edition.glossary()) {
      for (GlossaryEntry.Sense sense : entry.senses()) {
        String target = sense.defined();
        if (target != null
            && !canon
                .reference(target)
                .map(Canon.Reference::exists)
                .orElse(passages.contains(target))) {
          problems.add(
              sense.position(),
              "broken link: "
                  + target
                  + " is no passage or folio"
                  + problems.hint(target, () -> passages));
        }
      }
    }
  }

  private void define(Map<String, Position> known, String kind, String name, Position position) {
    Position first = known.putIfAbsent(name, position);
    if (first != null) {
      problems.add(position, "duplicate " + kind + ": " + name + " is already used at " + first);
    }
  }

  private void requireExample(@Nullable String id, Set<String> examples, Position position) {
    if (id != null && !examples.contains(id)) {
      problems.add(
          position, "broken link: no example is called " + id + problems.hint(id, () -> examples));
    }
  }

  private void checkCited(Example.Given given) {
    String cited = given.cited();
    if (cited != null && canon.reference(cited).filter(Canon.Reference::exists).isEmpty()) {
      problems.add(given.position(), "broken link: " + cited + " is not a folio of the canon");
    }
  }

  private void check(@Nullable Bilingual<Commentary> note) {
    for (Commentary commentary : note == null ? List.<Commentary>of() : note.both()) {
      checkTerms(commentary.marks());
      for (String link : commentary.links()) {
        Optional<Canon.Reference> folio =
            link.startsWith("#") ? canon.reference(link.substring(1)) : Optional.empty();
        if (folio.isPresent()) {
          if (!folio.get().exists()) {
            problems.add(
                commentary.position(),
                "broken link: "
                    + folio.get().chapter().id()
                    + " has no text on folio "
                    + folio.get().folio());
          }
        } else if (link.startsWith("#")
            && !ids.containsKey(link.substring(1))
            && canon.chapter(link.substring(1)).isEmpty()) {
          problems.add(
              commentary.position(),
              "broken link: nothing has the id "
                  + link.substring(1)
                  + problems.hint(link.substring(1), () -> ids.keySet()));
        } else if (!link.startsWith("#") && !Commentary.leadsOutside(link)) {
          problems.add(
              commentary.position(),
              "broken link: " + link + " is neither #id nor an http, https or mailto address");
        }
      }
    }
  }

  private void checkTerms(Layer layer) {
    if (layer.all(Inline.Words.class).stream().anyMatch(words -> words.text().contains("[["))) {
      problems.add(
          layer.position(),
          "broken link: a term is [[term]] or [[term|plain words]], with any italics outside it");
    }
    for (Inline.GlossaryTerm term : layer.all(Inline.GlossaryTerm.class)) {
      if (!terms.containsKey(term.term())) {
        problems.add(
            layer.position(),
            "broken link: the glossary has no term "
                + term.term()
                + problems.hint(term.term(), () -> terms.keySet()));
      }
    }
  }
}
