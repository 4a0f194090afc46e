package org.kaocheng.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.read.SettingsReader;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command with its two output streams. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  /** For results. */
  PrintWriter out() {
    return commandLine().getOut();
  }

  /** For progress and errors. */
  PrintWriter err() {
    return commandLine().getErr();
  }

  void printJson(JsonElement json) {
    out()
        .println(
            new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json));
  }

  /** The value of {@code --base-url}, as the address of a folder. */
  String baseUrl(String typed) {
    return SettingsReader.webFolder(typed)
        .orElseThrow(() -> badUsage("--base-url takes an http or https address"))
        .toString();
  }

  CommandLine.ParameterException badUsage(String message) {
    return new CommandLine.ParameterException(commandLine(), message);
  }
}
