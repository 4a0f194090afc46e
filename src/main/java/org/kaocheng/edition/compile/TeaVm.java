package org.kaocheng.edition.compile;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kaocheng.source.FileErrors;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.MutableClassHolderSource;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.parsing.substitution.DefaultSubstituteClassNameMapping;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles classes to a page script. The same classes always give the same bytes. */
final class TeaVm {
  private static final String SCRIPT = "script.js";

  private TeaVm() {}

  /** One of Kaocheng's own scripts. */
  static String compile(String mainClass, TeaVMOptimizationLevel level) throws IOException {
    try (ResourceProvider resources = ResourceProvider.ofClassPath(Generator.classPath())) {
      ClassLoader loader = TeaVm.class.getClassLoader();
      var standIns = new WithRope(DefaultSubstituteClassNameMapping.createWithSPI(loader));
      TeaVM compiler = compiler(resources, loader, standIns, level);
      return script(compiler, mainClass, List.of());
    }
  }

  /** The script of an edition's classes. */
  static String compile(List<CompiledClass> classes, String mainClass) {
    try {
      Path jar = Files.createTempFile("kaocheng", ".jar");
      try {
        pack(classes, jar);
        return compile(classes, mainClass, jar);
      } finally {
        Files.delete(jar);
      }
    } catch (IOException failure) {
      throw FileErrors.cannotBe("compiled", OwnCalculators.FOLDER, failure);
    }
  }

  private static String compile(List<CompiledClass> classes, String mainClass, Path jar)
      throws IOException {
    List<File> classPath = new ArrayList<>(Generator.classPath());
    classPath.add(jar.toFile());
    try (ResourceProvider resources = ResourceProvider.ofClassPath(classPath);
        URLClassLoader loader =
            new URLClassLoader(new URL[] {jar.toUri().toURL()}, TeaVm.class.getClassLoader())) {
      // An edition's code may use all of StringBuilder, so it keeps TeaVM's own.
      var standIns = DefaultSubstituteClassNameMapping.createWithSPI(loader);
      TeaVM compiler = compiler(resources, loader, standIns, TeaVMOptimizationLevel.ADVANCED);
      return script(compiler, mainClass, classes);
    }
  }

  private static String script(TeaVM compiler, String mainClass, List<CompiledClass> classes) {
    compiler.setEntryPoint(mainClass);
    MemoryBuildTarget output = new MemoryBuildTarget();
    compiler.build(output, SCRIPT);
    var errors = compiler.getProblemProvider().getSevereProblems();
    if (!errors.isEmpty()) {
      throw TeaVmErrors.in(classes, compiler.getDependencyInfo()).refusal(errors);
    }
    return new String(output.getContent(SCRIPT), StandardCharsets.UTF_8);
  }

  private static TeaVM compiler(
      ResourceProvider resources,
      ClassLoader loader,
      SubstituteClassNameMapping standIns,
      TeaVMOptimizationLevel level) {
    JavaScriptTarget target = new InOrderOfName();
    // ES modules do not load from file://.
    target.setModuleType(JSModuleType.UMD);
    target.setObfuscated(true);
    target.setStrict(true);
    ReferenceCache references = new ReferenceCache();
    TeaVM compiler =
        new TeaVMBuilder(target)
            .setReferenceCache(references)
            .setClassLoader(loader)
            .setResourceProvider(resources)
            .setClassSource(
                new PreOptimizingClassHolderSource(
                    new ClasspathClassHolderSource(resources, references, standIns)))
            .setObfuscated(true)
            .setStrict(true)
            .build();
    compiler.setOptimizationLevel(level);
    compiler.installPlugins();
    return compiler;
  }

  /** In a jar, a class may have a name that the file system cannot spell. */
  private static void pack(List<CompiledClass> classes, Path jar) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (CompiledClass compiled : classes) {
        zip.putNextEntry(new ZipEntry(compiled.name().replace('.', '/') + ".class"));
        zip.write(compiled.bytes());
      }
    }
  }

  /**
   * TeaVM writes classes in the order in which it reached them, which varies from run to run. The
   * interface is named again because its plugins do not look for it in a superclass.
   */
  private static final class InOrderOfName extends JavaScriptTarget implements TeaVMJavaScriptHost {
    @Override
    public void emit(ListableClassHolderSource classes, BuildTarget output, String name) {
      MutableClassHolderSource sorted = new MutableClassHolderSource();
      new TreeSet<>(classes.getClassNames())
          .forEach(each -> sorted.putClassHolder(classes.get(each)));
      super.emit(sorted, output, name);
    }
  }
}
