package org.kaocheng.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.citation.Citation;
import org.kaocheng.citation.Figures;
import org.kaocheng.citation.Reference;
import org.kaocheng.edition.Settings;
import org.kaocheng.site.Calculation;
import org.kaocheng.units.Language;
import picocli.CommandLine.Option;

/** Makes the references from which {@code cite} and {@code calc} write. */
final class Exports {
  @Option(
      names = "--language",
      paramLabel = "en|zh",
      description =
          "The language of citations and exports, and of the page they link to. Default: en.")
  private String language = Language.EN.code();

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The site's public address. Default: base-url in the settings.")
  private @Nullable String baseUrl;

  private Language language(Subcommand command) {
    return Stream.of(Language.values())
        .filter(one -> one.code().equals(language))
        .findFirst()
        .orElseThrow(() -> command.badUsage("--language takes en or zh"));
  }

  /** The site's address, or the empty string. */
  private String root(Subcommand command, Settings settings) {
    return baseUrl == null
        ? Objects.requireNonNullElse(settings.baseUrl(), "")
        : command.baseUrl(baseUrl);
  }

  Reference reference(
      Subcommand command,
      Settings settings,
      Citation citation,
      @Nullable Calculation calculation,
      String accessed) {
    Language in = language(command);
    return new Reference(
        citation,
        calculation == null ? Figures.NONE : calculation.figures(in),
        in,
        root(command, settings),
        "",
        accessed);
  }
}
