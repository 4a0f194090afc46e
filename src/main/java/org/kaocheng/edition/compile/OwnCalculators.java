package org.kaocheng.edition.compile;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kaocheng.calculators.Calculators;
import org.kaocheng.edition.Problems;
import org.kaocheng.edition.Spelling;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.kaocheng.worksheet.Calculator;
import org.kaocheng.worksheet.Line;
import org.kaocheng.worksheet.Working;

/** The Java files in an edition's {@code calculators/}. Reading them runs them. */
public final class OwnCalculators {
  public static final String FOLDER = "calculators";

  private static final String MAIN_CLASS = "KaochengEditionScript";
  private static final String MAIN =
      """
      public final class %s {
        public static void main(String[] args) {
          org.kaocheng.browser.Scripts.startOwn(java.util.List.of(%s), %s);
        }
      }
      """;

  private final CompileCache cache;
  private final Map<String, String> sources = new TreeMap<>();
  private final Map<String, OwnCalculator> byId = new TreeMap<>();
  private final Problems faults = new Problems();

  private OwnCalculators(Path root) {
    cache = new CompileCache(root);
  }

  /** Compiles and loads the files, given by their names from the edition's root. */
  public static OwnCalculators of(
      Path root, List<String> files, Function<String, String> reader, Problems problems) {
    OwnCalculators own = new OwnCalculators(root);
    for (String file : files) {
      own.faults.attempt(() -> reader.apply(file)).ifPresent(text -> own.sources.put(file, text));
    }
    if (!files.isEmpty() && own.faults.list().isEmpty()) {
      own.faults.attempt(own::classes).ifPresent(own::load);
    }
    own.faults.list().forEach(fault -> problems.add(fault.position(), fault.cause()));
    return own;
  }

  private List<CompiledClass> classes() {
    Gson gson = new Gson();
    String json =
        cache.get("classes", gson.toJson(sources), () -> gson.toJson(Javac.compile(sources)));
    return List.of(gson.fromJson(json, CompiledClass[].class));
  }

  private void load(List<CompiledClass> classes) {
    OwnClasses loader = new OwnClasses(classes);
    for (CompiledClass compiled : classes) {
      faults
          .attempt(() -> OwnCalculator.of(compiled, loader))
          .flatMap(found -> found)
          .ifPresent(this::add);
    }
  }

  private void add(OwnCalculator own) {
    String id = own.calculator().id();
    OwnCalculator other = byId.putIfAbsent(id, own);
    if (other != null) {
      faults.add(own.position(), "duplicate id: " + other.position() + " is also " + id);
    }
  }

  public boolean has(String id) {
    return byId.containsKey(id);
  }

  /** These, then the built-in ones. These win, so that a later Kaocheng cannot take their ids. */
  public List<Calculator> withBuiltIn() {
    return Stream.concat(
            byId.values().stream().map(OwnCalculator::calculator),
            Calculators.all().stream().filter(builtIn -> !has(builtIn.id())))
        .toList();
  }

  /** The calculator of that id, the edition's or a built-in one. */
  public Calculator find(String id, Position position) {
    OwnCalculator own = byId.get(id);
    Calculator calculator = own == null ? Calculators.find(id) : own.calculator();
    if (calculator != null) {
      return calculator;
    }
    // It may be in a file that did not compile, and then that is the one thing to mend.
    faults.refuseIfAny();
    throw new BadInput(
        position,
        "no calculator is called "
            + id
            + Spelling.hint(id, withBuiltIn().stream().map(Calculator::id).toList()));
  }

  /** The calculator whose id is a slip of the fingers away, unless one of these did not compile. */
  public Optional<Calculator> meant(String id) {
    List<Calculator> all = faults.list().isEmpty() ? withBuiltIn() : List.of();
    return Spelling.meant(id, all.stream().map(Calculator::id).toList())
        .flatMap(meant -> all.stream().filter(one -> one.id().equals(meant)).findFirst());
  }

  /** A calculator's steps are known only once it has run. */
  public void checkSteps(String id, Working working) {
    OwnCalculator own = byId.get(id);
    if (own != null) {
      own.checkNames(working.lines().stream().map(Line::name));
    }
  }

  /**
   * The page script that has all of these calculators.
   *
   * @param builtIn a Java expression for the list of built-in calculators that it is to have too
   */
  public synchronized String script(String builtIn) {
    String instances =
        byId.values().stream()
            .map(own -> "new " + own.className() + "()")
            .collect(Collectors.joining(", "));
    Map<String, String> all = new TreeMap<>(sources);
    all.put(MAIN_CLASS + ".java", MAIN.formatted(MAIN_CLASS, instances, builtIn));
    return cache.get(
        "script", new Gson().toJson(all), () -> TeaVm.compile(Javac.compile(all), MAIN_CLASS));
  }
}
