package javanumerics.translate.syntax;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.SimpleTreeVisitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javanumerics.messages.Message;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Writes the `Statement` of `tree.ts`. */
final class Statements extends SimpleTreeVisitor<Message, Void> {

  private final FileWriter file;

  Statements(FileWriter file) {
    this.file = file;
  }

  /** Returns null for null. */
  Message write(StatementTree tree) {
    return visit(tree, null);
  }

  List<Message> writeAll(List<? extends StatementTree> trees) {
    List<Message> written = new ArrayList<>();
    Tree previous = null;
    for (StatementTree tree : trees) {
      written.add(
        tree instanceof VariableTree variable
          ? declaration(variable, file.spans.following(previous, tree))
          : write(tree)
      );
      previous = tree;
    }
    return written;
  }

  private Message expression(ExpressionTree tree) {
    return file.expressions.write(tree);
  }

  private Message symbolOf(VariableTree tree) {
    return file.table.symbol(file.elementOf(tree, VariableElement.class));
  }

  private Message declaration(VariableTree tree, Span span) {
    return span.node("declaration").with("symbol", symbolOf(tree)).with("value", expression(tree.getInitializer()));
  }

  @Override
  protected Message defaultAction(Tree tree, Void unused) {
    return file.node("expression", tree).with("expression", file.expressions.unknown(tree));
  }

  @Override
  public Message visitBlock(BlockTree tree, Void unused) {
    return file.node("block", tree).with("statements", writeAll(tree.getStatements()));
  }

  @Override
  public Message visitClass(ClassTree tree, Void unused) {
    return file.declarations.writeClass(tree);
  }

  @Override
  public Message visitExpressionStatement(ExpressionStatementTree tree, Void unused) {
    if (tree.getExpression() instanceof MethodInvocationTree call && Receivers.isThisOrSuper(call.getMethodSelect())) {
      return file.invocations.constructorCall(call, file.spans.of(tree));
    }
    return file.node("expression", tree).with("expression", expression(tree.getExpression()));
  }

  @Override
  public Message visitIf(IfTree tree, Void unused) {
    return file
      .node("if", tree)
      .with("test", expression(tree.getCondition()))
      .with("whenTrue", write(tree.getThenStatement()))
      .with("whenFalse", write(tree.getElseStatement()));
  }

  @Override
  public Message visitWhileLoop(WhileLoopTree tree, Void unused) {
    return file
      .node("while", tree)
      .with("test", expression(tree.getCondition()))
      .with("body", write(tree.getStatement()));
  }

  @Override
  public Message visitDoWhileLoop(DoWhileLoopTree tree, Void unused) {
    return file.node("do", tree).with("body", write(tree.getStatement())).with("test", expression(tree.getCondition()));
  }

  @Override
  public Message visitForLoop(ForLoopTree tree, Void unused) {
    return file
      .node("for", tree)
      .with("initializers", writeAll(tree.getInitializer()))
      .with("test", expression(tree.getCondition()))
      .with(
        "updates",
        tree
          .getUpdate()
          .stream()
          .map(update -> expression(update.getExpression()))
          .toList()
      )
      .with("body", write(tree.getStatement()));
  }

  @Override
  public Message visitEnhancedForLoop(EnhancedForLoopTree tree, Void unused) {
    return file
      .node("forEach", tree)
      .with("symbol", symbolOf(tree.getVariable()))
      .with("source", expression(tree.getExpression()))
      .with("body", write(tree.getStatement()));
  }

  @Override
  public Message visitSwitch(SwitchTree tree, Void unused) {
    return file
      .node("switch", tree)
      .with("selector", expression(tree.getExpression()))
      .with("cases", file.cases.writeAll(tree.getCases()));
  }

  @Override
  public Message visitLabeledStatement(LabeledStatementTree tree, Void unused) {
    return file
      .node("labelled", tree)
      .with("label", tree.getLabel().toString())
      .with("body", write(tree.getStatement()));
  }

  @Override
  public Message visitBreak(BreakTree tree, Void unused) {
    return jump("break", tree, tree.getLabel());
  }

  @Override
  public Message visitContinue(ContinueTree tree, Void unused) {
    return jump("continue", tree, tree.getLabel());
  }

  private Message jump(String kind, Tree tree, Name label) {
    return file.node(kind, tree).with("label", label == null ? null : label.toString());
  }

  @Override
  public Message visitReturn(ReturnTree tree, Void unused) {
    return file.node("return", tree).with("value", expression(tree.getExpression()));
  }

  @Override
  public Message visitYield(YieldTree tree, Void unused) {
    return file.node("yield", tree).with("value", expression(tree.getValue()));
  }

  @Override
  public Message visitThrow(ThrowTree tree, Void unused) {
    return file.node("throw", tree).with("value", expression(tree.getExpression()));
  }

  @Override
  public Message visitTry(TryTree tree, Void unused) {
    return file
      .node("try", tree)
      .with("resources", tree.getResources().stream().map(this::resource).toList())
      .with("body", write(tree.getBlock()))
      .with("catches", tree.getCatches().stream().map(this::catchClause).toList())
      .with("finalizer", write(tree.getFinallyBlock()));
  }

  private Message resource(Tree tree) {
    Message node = file.node("resource", tree);
    if (tree instanceof VariableTree variable) node
      .with("symbol", symbolOf(variable))
      .with("value", expression(variable.getInitializer()));
    else node.with("value", expression((ExpressionTree) tree));
    ExecutableElement close = closeOf(file.typeOf(tree));
    if (close == null) throw new Unresolved(tree);
    return node.with("close", file.table.symbol(close));
  }

  private ExecutableElement closeOf(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> closeOf(((TypeVariable) type).getUpperBound());
      case INTERSECTION -> ((IntersectionType) type)
        .getBounds()
        .stream()
        .map(this::closeOf)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
      case DECLARED, UNION -> file.table.hierarchy.methodWithoutParameters(
        (TypeElement) ((DeclaredType) type).asElement(),
        "close"
      );
      default -> null;
    };
  }

  private Message catchClause(CatchTree tree) {
    Tree caught = tree.getParameter().getType();
    List<? extends Tree> alternatives =
      caught instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(caught);
    return file
      .node("catch", tree)
      .with("symbol", symbolOf(tree.getParameter()))
      .with("types", file.table.types(alternatives.stream().map(file::typeOf).toList()))
      .with("body", write(tree.getBlock()));
  }

  @Override
  public Message visitSynchronized(SynchronizedTree tree, Void unused) {
    return file
      .node("synchronized", tree)
      .with("lock", expression(tree.getExpression()))
      .with("body", write(tree.getBlock()));
  }

  @Override
  public Message visitEmptyStatement(EmptyStatementTree tree, Void unused) {
    return file.node("empty", tree);
  }

  @Override
  public Message visitAssert(AssertTree tree, Void unused) {
    return file.node("empty", tree);
  }
}
