package javanumerics.translate.syntax;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javanumerics.messages.Message;
import javanumerics.translate.sources.Compilation;
import javanumerics.translate.symbols.Table;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Writes the `SourceFile` of `tree.ts`. The writers of its parts reach each other, and javac, through it. */
public final class FileWriter {

  final Compilation compilation;
  final Types types;
  final Table table;
  final CompilationUnitTree unit;
  final Spans spans;
  final Errors errors;
  final Receivers receivers = new Receivers(this);
  final Declarations declarations = new Declarations(this);
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Invocations invocations = new Invocations(this);
  final Cases cases = new Cases(this);

  private final TreePath root;

  public FileWriter(Compilation compilation, Table table, CompilationUnitTree unit) {
    this.compilation = compilation;
    this.types = compilation.types;
    this.table = table;
    this.unit = unit;
    this.root = new TreePath(unit);
    this.spans = new Spans(unit, compilation.trees.getSourcePositions(), compilation.sourceOf(unit).text());
    this.errors = new Errors(compilation, unit);
  }

  public Message write() {
    List<Message> classes = new ArrayList<>();
    for (Tree tree : unit.getTypeDecls()) {
      if (tree instanceof ClassTree type && declarations.isEntered(type)) classes.add(declarations.writeClass(type));
    }
    return compilation.sourceOf(unit).toMessage().with("classes", classes);
  }

  /** Returns null where javac has none. */
  Element elementOrNull(Tree tree) {
    return compilation.trees.getElement(new TreePath(root, tree));
  }

  <E extends Element> E elementOf(Tree tree, Class<E> expected) {
    Element element = elementOrNull(tree);
    if (!expected.isInstance(element)) throw new Unresolved(tree);
    return expected.cast(element);
  }

  TypeMirror typeOf(Tree tree) {
    TypeMirror type = compilation.trees.getTypeMirror(new TreePath(root, tree));
    if (type == null || type.getKind() == TypeKind.ERROR) throw new Unresolved(tree);
    return type;
  }

  Message node(String kind, Tree tree) {
    return spans.of(tree).node(kind);
  }

  Message typedNode(String kind, Tree tree) {
    return node(kind, tree).with("type", table.type(typeOf(tree)));
  }
}
