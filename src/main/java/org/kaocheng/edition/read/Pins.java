package org.kaocheng.edition.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kaocheng.source.SourcePin;

/** The sources that the settings pin. */
final class Pins {
  private final Map<String, SourcePin> byId = new LinkedHashMap<>();
  private final Map<String, SourcePin> byChecksum = new HashMap<>();
  private final List<SourcePin> all = new ArrayList<>();

  /** Whether a name that no source has may be that of one which could not be read. */
  private final boolean lost;

  Pins(Yaml settings) {
    int read = settings.each("sources", this::read).size();
    lost =
        settings
            .find("sources")
            .map(
                list ->
                    list.isDamaged() || list.read(Yaml::items).map(List::size).orElse(-1) != read)
            .orElse(settings.isDamaged());
  }

  private SourcePin read(Yaml yaml) {
    yaml.withKeys("id", "title", "repository", "commit", "path", "sha256", "licence");
    SourcePin pin =
        new SourcePin(
            yaml.need("id", Yaml::text).orElse(""),
            yaml.need("title", Yaml::text).orElse(""),
            yaml.textOrNull("repository"),
            yaml.textOrNull("commit"),
            yaml.textOrNull("path"),
            yaml.need("sha256", Pins::checksum).orElse(""),
            yaml.need("licence", Yaml::text).orElse(""),
            yaml.position());
    if (byId.putIfAbsent(yaml.get("id").text(), pin) != null) {
      throw yaml.fault("duplicate id: another source is " + pin.id());
    }
    add(pin);
    return pin;
  }

  private void add(SourcePin pin) {
    all.add(pin);
    byChecksum.putIfAbsent(pin.sha256(), pin);
  }

  /** Adds a pin, unless its file is pinned already; that one then keeps its pin. */
  SourcePin including(SourcePin pin) {
    if (!byChecksum.containsKey(pin.sha256())) {
      add(pin);
    }
    return byChecksum.getOrDefault(pin.sha256(), pin);
  }

  List<SourcePin> all() {
    return List.copyOf(all);
  }

  /** The source that a key names, if the key is there. */
  @Nullable SourcePin named(Yaml owner, String key) {
    return owner.find(key).map(this::named).orElse(null);
  }

  SourcePin named(Yaml name) {
    return name.read(id -> lost ? id.text() : id.oneOf(byId.keySet(), "no source is called"))
        .map(byId::get)
        .orElseGet(() -> StandIns.pin(name.position()));
  }

  static String checksum(Yaml yaml) {
    if (!yaml.text().matches("[0-9a-fA-F]{64}")) {
      yaml.report("a SHA-256 checksum has 64 hexadecimal digits");
    }
    return yaml.text();
  }
}
