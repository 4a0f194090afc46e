package org.kaocheng.edition.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kaocheng.edition.Problems;
import org.kaocheng.source.BadInput;
import org.kaocheng.source.Position;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.dependency.DependencyInfo;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.CallLocation;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;

/**
 * Puts TeaVM's errors at the edition's lines. TeaVM may meet one deep in a library, so the calls
 * are followed back to the nearest that the edition makes.
 *
 * @param sources the edition's file for each of its classes
 * @param callers the places from which a method is called
 */
record TeaVmErrors(
    Map<String, String> sources, Function<MethodReference, List<CallLocation>> callers) {
  /** With no classes of an edition, the errors are put at the lines of Kaocheng's own code. */
  static TeaVmErrors in(List<CompiledClass> classes, DependencyInfo reached) {
    Map<String, String> sources =
        classes.isEmpty()
            ? reached.getReachableClasses().stream()
                .filter(name -> name.startsWith("org.kaocheng."))
                .collect(Collectors.toMap(name -> name, TeaVmErrors::ownSource))
            : classes.stream()
                .filter(compiled -> compiled.source().startsWith(OwnCalculators.FOLDER + "/"))
                .collect(Collectors.toMap(CompiledClass::name, CompiledClass::source));
    return new TeaVmErrors(sources, method -> callersIn(reached.getCallGraph(), method));
  }

  private static String ownSource(String className) {
    return "src/main/java/" + className.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
  }

  private static List<CallLocation> callersIn(CallGraph graph, MethodReference method) {
    List<CallLocation> places = new ArrayList<>();
    CallGraphNode node = graph.getNode(method);
    if (node != null) {
      for (CallSite site : node.getCallerCallSites()) {
        for (CallGraphNode caller : site.getCallers()) {
          site.getLocations(caller)
              .forEach(line -> places.add(new CallLocation(caller.getMethod(), line)));
          places.add(new CallLocation(caller.getMethod()));
        }
      }
    }
    return places;
  }

  /** One problem to a line, since a single call can lead to dozens of missing classes. */
  BadInput refusal(List<Problem> errors) {
    Problems problems = new Problems();
    Set<Position> reported = new HashSet<>();
    for (Problem error : errors) {
      Position position = trace(error.getLocation());
      if (reported.add(position)) {
        DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
        error.render(text);
        problems.add(position, "cannot be compiled for the browser: " + text.getText());
      }
    }
    return new BadInput(problems.list());
  }

  private Position trace(@Nullable CallLocation start) {
    Deque<CallLocation> places = new ArrayDeque<>(Stream.ofNullable(start).toList());
    Set<MethodReference> seen = new HashSet<>();
    while (!places.isEmpty()) {
      CallLocation place = places.remove();
      MethodReference method = place.getMethod();
      if (method == null) {
        continue;
      }
      String file = sources.get(method.getClassName());
      if (file != null) {
        TextLocation line = place.getSourceLocation();
        return new Position(file, line == null ? 0 : Math.max(0, line.getLine()));
      }
      if (seen.add(method)) {
        places.addAll(callers.apply(method));
      }
    }
    return new Position(OwnCalculators.FOLDER, 0);
  }
}
