package javanumerics.translate.syntax;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javanumerics.translate.sources.Compilation;
import javanumerics.translate.sources.CompileError;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Hands out the errors of a file to the declarations in which they lie. */
final class Errors {

  private final Compilation compilation;
  private final CompilationUnitTree unit;
  private final Spans spans;
  private final List<CompileError> unclaimed;

  Errors(Compilation compilation, CompilationUnitTree unit) {
    this.compilation = compilation;
    this.unit = unit;
    this.spans = new Spans(unit, compilation.trees.getSourcePositions(), compilation.sourceOf(unit).text());
    this.unclaimed = compilation.errorsIn(unit);
    if (!unclaimed.isEmpty()) dropThoseInAnnotations();
  }

  private void dropThoseInAnnotations() {
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitAnnotation(AnnotationTree annotation, Void unused) {
        claim(spans.of(annotation));
        return null;
      }
    }.scan(unit, null);
  }

  /** Returns the errors within a span that no earlier call has returned. */
  List<String> claim(Span span) {
    List<CompileError> within = unclaimed
      .stream()
      .filter(error -> span.contains(error.position()))
      .toList();
    unclaimed.removeAll(within);
    return within.stream().map(CompileError::text).toList();
  }

  /** For a member without an error of its own, returns those in the headers of the declarations that it relies on. */
  List<String> causesOf(Unresolved unresolved, Tree member) {
    Set<String> causes = new LinkedHashSet<>();
    for (Element used : usedBy(member)) {
      for (Element at = used; at != null; at = at.getEnclosingElement()) causes.addAll(inHeaderOf(at));
    }
    if (!causes.isEmpty()) return new ArrayList<>(causes);
    long line = unit.getLineMap().getLineNumber(spans.of(unresolved.tree).start());
    return List.of(unit.getSourceFile().getName() + ":" + line + ": error: this needs a class that cannot be found");
  }

  private Set<Element> usedBy(Tree member) {
    Set<Element> used = new LinkedHashSet<>();
    TreePath root = new TreePath(unit);
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        Element element = tree == null ? null : compilation.trees.getElement(new TreePath(root, tree));
        if (element != null && element.asType().getKind() != TypeKind.ERROR) used.add(element);
        return super.scan(tree, null);
      }
    }.scan(member, null);
    return used;
  }

  private List<String> inHeaderOf(Element element) {
    boolean isMember = element instanceof TypeElement || element.getEnclosingElement() instanceof TypeElement;
    TreePath path = isMember ? compilation.trees.getPath(element) : null;
    if (path == null) return List.of();
    Errors ofFile = new Errors(compilation, path.getCompilationUnit());
    if (path.getLeaf() instanceof ClassTree type) type
      .getMembers()
      .forEach(member -> ofFile.claim(ofFile.spans.of(member)));
    if (path.getLeaf() instanceof MethodTree method && method.getBody() != null) ofFile.claim(
      ofFile.spans.of(method.getBody())
    );
    return ofFile.claim(ofFile.spans.of(path.getLeaf()));
  }
}
