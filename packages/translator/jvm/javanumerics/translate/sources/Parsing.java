package javanumerics.translate.sources;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.List;
import java.util.stream.Collectors;

/** Watches each file that javac parses, and stops at a syntax error or at a limit. */
final class Parsing implements TaskListener {

  private final SourcePath sourcePath;
  private final SourcePositions positions;
  private final JavacOutput output;
  private final Limits limits;
  private int totalSize;
  private int earlierErrors;
  private int fileCount;

  Parsing(SourcePath sourcePath, SourcePositions positions, JavacOutput output, Limits limits) {
    this.sourcePath = sourcePath;
    this.positions = positions;
    this.output = output;
    this.limits = limits;
  }

  int fileCount() {
    return fileCount;
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.PARSE) return;
    Source source = sourcePath.sourceOf(event.getSourceFile());
    totalSize += source.text().length();
    limits.checkTotalSize(source.getName(), totalSize);
    earlierErrors = output.errors().size();
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.PARSE) return;
    fileCount++;
    List<JavacOutput.Printed> errors = output.errors().stream().skip(earlierErrors).toList();
    if (!errors.isEmpty()) throw refusalOf(errors);
    CompilationUnitTree unit = event.getCompilationUnit();
    new NestingCheck(unit, positions, limits).scan(unit.getTypeDecls(), null);
  }

  static Refusal refusalOf(List<JavacOutput.Printed> errors) {
    return new Refusal(
      "javac",
      errors
        .stream()
        .map(error -> error.text() + "\n")
        .collect(Collectors.joining())
    );
  }
}
