package javanumerics.translate.syntax;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;

/** Where trees lie in the text of their file. */
record Spans(CompilationUnitTree unit, SourcePositions positions, String text) {
  /** What javac has added has no end, and gets an empty span. */
  Span of(Tree tree) {
    int start = Math.max(0, (int) positions.getStartPosition(unit, tree));
    int end = (int) positions.getEndPosition(unit, tree);
    if (end <= start) return new Span(start, start);
    return new Span(startsWithTypeParameter(tree, start) ? text.lastIndexOf('<', start) : start, end);
  }

  private boolean startsWithTypeParameter(Tree tree, int start) {
    if (!(tree instanceof MethodTree method) || method.getTypeParameters().isEmpty()) return false;
    return of(method.getTypeParameters().get(0)).start() == start;
  }

  /** Takes a member or a statement, and the one before it or null. To javac, both of `int a, b;` start at `int`. */
  Span following(Tree previous, Tree tree) {
    Span span = of(tree);
    if (!(previous instanceof VariableTree && tree instanceof VariableTree)) return span;
    Span before = of(previous);
    return before.contains(span.start()) && before.end() < span.end()
      ? new Span(nextName(before.end()), span.end())
      : span;
  }

  private int nextName(int from) {
    int at = from;
    while (true) {
      if (text.startsWith("//", at)) at = text.indexOf('\n', at);
      else if (text.startsWith("/*", at)) at = text.indexOf("*/", at + 2) + 2;
      else if (text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at))) at++;
      else return at;
      // A comment can also end in a Unicode escape.
      if (at < from) return from;
    }
  }
}
