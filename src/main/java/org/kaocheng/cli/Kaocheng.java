package org.kaocheng.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.kaocheng.source.BadInput;
import org.kaocheng.units.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 1 bad content or input, 2 bad usage. */
@Command(
    name = "kaocheng",
    description = "Builds a bilingual edition in which the mathematics runs.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Kaocheng.Version.class,
    subcommands = {
      ServeCommand.class,
      BuildCommand.class,
      CheckCommand.class,
      CalcCommand.class,
      CiteCommand.class,
      IdsCommand.class,
      NumeralCommand.class,
      CalendarCommand.class,
      EclipsesCommand.class,
      InitCommand.class,
      OverrideCommand.class,
      CalculatorsCommand.class,
      UnpackCommand.class,
      PackCommand.class,
      SourcesCommand.class
    })
public final class Kaocheng {
  private Kaocheng() {}

  public static void main(String[] args) {
    String[] typed =
        File.separatorChar == '\\'
            ? WindowsArguments.recover(args, System.getenv(WindowsArguments.VARIABLE))
            : Utf8Arguments.recover(args);
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), typed));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status =
          new CommandLine(new Kaocheng())
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setExecutionExceptionHandler(Kaocheng::report)
              .execute(args);
    } catch (OutOfMemoryError exhausted) {
      err.println(
          "kaocheng: this edition needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB that Java was given; allow more, as with JAVA_TOOL_OPTIONS=-Xmx2g");
      status = 1;
    }
    out.flush();
    err.flush();
    return status;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  private static int report(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (failure instanceof BadInput refusal) {
      refusal.problems().forEach(err::println);
    } else if (failure instanceof Refusal refusal) {
      err.println("kaocheng " + command.getCommandName() + ": " + refusal.reason().en());
    } else {
      StackTraceElement[] trace = failure.getStackTrace();
      err.println(
          "kaocheng "
              + String.join(" ", parsed.originalArgs())
              + ": a fault in Kaocheng itself: "
              + failure
              + (trace.length == 0 ? "" : " at " + trace[0]));
    }
    return 1;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Kaocheng "
            + Objects.requireNonNullElse(
                Kaocheng.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
