package javanumerics.translate.sources;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javanumerics.messages.Message;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac, which attributes the sources and generates nothing. */
public final class Compilation {

  private static final List<String> OPTIONS = List.of(
    "-proc:none",
    "-Xprefer:source",
    "-nowarn",
    "-Xlint:none",
    "-XDallowStringFolding=false",
    // An error matters only if its member is needed, so all the rest must be analysed, and each error known.
    "-XDshould-stop.ifError=FLOW",
    "-Xmaxerrs",
    String.valueOf(Integer.MAX_VALUE)
  );

  public final Trees trees;
  public final Elements elements;
  public final Types types;

  private final JavacOutput output = new JavacOutput();
  private final List<AskedClass> asked = new ArrayList<>();
  private final SourcePath sourcePath;
  private final JavacTask task;
  private final Parsing parsing;
  private int attributedFileCount;

  public Compilation(Message request) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, request.texts("classpath").stream().map(Path::of).toList());
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    Limits limits = Limits.of(request.message("limits"));
    sourcePath = new SourcePath(files, request, limits, new TopLevelClasses(compiler, files));

    for (String name : request.texts("askedFiles")) asked.add(new AskedClass(name, sourcePath.find(name), true));
    for (String name : request.texts("askedClasses")) asked.add(AskedClass.named(name, sourcePath));
    List<Source> first = asked.stream().map(AskedClass::source).distinct().toList();
    sourcePath.markEntered(first);

    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(request.texts("javacOptions"));
    task = (JavacTask) compiler.getTask(output.writer(), sourcePath, null, options, null, first);
    trees = Trees.instance(task);
    parsing = new Parsing(sourcePath, trees.getSourcePositions(), output, limits);
    task.addTaskListener(parsing);
    elements = task.getElements();
    types = task.getTypes();
  }

  public List<TypeElement> askedClasses() throws IOException {
    Map<Source, CompilationUnitTree> units = new HashMap<>();
    for (CompilationUnitTree unit : task.parse()) units.put(sourceOf(unit), unit);
    attribute();
    return asked
      .stream()
      .flatMap(it -> it.resolve(units.get(it.source()), trees).stream())
      .distinct()
      .toList();
  }

  /** Looking at a symbol can make javac load a file that it had no need of before. */
  private void attribute() throws IOException {
    if (attributedFileCount == parsing.fileCount()) return;
    task.analyze();
    attributedFileCount = parsing.fileCount();
    List<JavacOutput.Printed> unplaced = output
      .errors()
      .stream()
      .filter(error -> error.path() == null)
      .toList();
    if (!unplaced.isEmpty()) throw Parsing.refusalOf(unplaced);
  }

  /** Returns null for a class that has no source. */
  public CompilationUnitTree attributedUnitOf(TypeElement type) throws IOException {
    TreePath path = trees.getPath(type);
    attribute();
    return path == null ? null : path.getCompilationUnit();
  }

  public boolean isInJdk(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return module != null && !module.isUnnamed();
  }

  public Source sourceOf(CompilationUnitTree unit) {
    return sourcePath.sourceOf(unit.getSourceFile());
  }

  public List<CompileError> errorsIn(CompilationUnitTree unit) {
    String path = unit.getSourceFile().getName();
    List<CompileError> errors = new ArrayList<>();
    for (JavacOutput.Printed error : output.errors()) {
      if (!path.equals(error.path())) continue;
      int lineStart = (int) unit.getLineMap().getStartPosition(error.line());
      errors.add(new CompileError(lineStart + error.column(), error.text()));
    }
    return errors;
  }
}
