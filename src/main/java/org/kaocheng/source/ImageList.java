package org.kaocheng.source;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Kanripo's list of page images for one file: a row for each page mark, in order. */
final class ImageList {
  private static final String NO_IMAGE = "missing/missing";

  private ImageList() {}

  /** The same folios, each with its image where the list has one. */
  static List<Folio> illustrate(List<Folio> folios, String list, URI imageBase, String shownAs) {
    String name = shownAs + " (image list)";
    List<Optional<String>> images = new ArrayList<>();
    int number = 0;
    for (String line : TextFile.rows(list, name, Allowance.Kind.ROW)) {
      number++;
      if (!line.isBlank() && !line.startsWith("#")) {
        images.add(image(line, imageBase, new Position(name, number)));
      }
    }
    if (images.size() != folios.size()) {
      throw new BadInput(
          new Position(name, 0),
          "has "
              + images.size()
              + " rows for "
              + folios.size()
              + " page marks; it belongs to another file or another version of this one");
    }
    return folios.stream()
        .map(
            folio ->
                new Folio(folio.label(), folio.page(), images.get(folio.page() - 1).orElse(null)))
        .toList();
  }

  private static Optional<String> image(String row, URI imageBase, Position position) {
    String[] fields = row.split("\t", -1);
    if (fields.length != 3 || fields[2].isBlank()) {
      throw new BadInput(position, "expected a position, a folio and an image path, between tabs");
    }
    String path = fields[2].strip();
    try {
      return path.equals(NO_IMAGE)
          ? Optional.empty()
          : Optional.of(Addresses.below(imageBase, path).toString());
    } catch (URISyntaxException e) {
      throw new BadInput(position, path + " cannot be part of an address");
    }
  }
}
