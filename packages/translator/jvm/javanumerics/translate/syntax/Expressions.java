package javanumerics.translate.syntax;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.SimpleTreeVisitor;
import java.util.List;
import java.util.Locale;
import javanumerics.messages.Message;
import javanumerics.translate.symbols.Constants;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the `Expression` of `tree.ts`. */
final class Expressions extends SimpleTreeVisitor<Message, Void> {

  private final FileWriter file;

  Expressions(FileWriter file) {
    this.file = file;
  }

  /** Returns null for null. */
  Message write(ExpressionTree tree) {
    return visit(tree, null);
  }

  List<Message> writeAll(List<? extends ExpressionTree> trees) {
    return trees.stream().map(this::write).toList();
  }

  Message unknown(Tree tree) {
    return file
      .node("unknown", tree)
      .with("type", new Message().with("kind", "error"))
      .with("description", tree.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' '));
  }

  @Override
  protected Message defaultAction(Tree tree, Void unused) {
    return unknown(tree);
  }

  @Override
  public Message visitParenthesized(ParenthesizedTree tree, Void unused) {
    Message inner = write(tree.getExpression());
    return tree.getExpression().getKind() == Tree.Kind.CONDITIONAL_EXPRESSION ? inner.with("isBracketed", true) : inner;
  }

  @Override
  public Message visitLiteral(LiteralTree tree, Void unused) {
    return file.typedNode("literal", tree).with("value", Constants.write(tree.getValue()));
  }

  @Override
  public Message visitIdentifier(IdentifierTree tree, Void unused) {
    return variable(tree);
  }

  @Override
  public Message visitMemberSelect(MemberSelectTree tree, Void unused) {
    ExpressionTree qualifier = tree.getExpression();
    if (Receivers.isKeyword(tree, "class")) return file
      .typedNode("classLiteral", tree)
      .with("of", file.table.type(file.typeOf(qualifier)));
    if (tree.getIdentifier().contentEquals("length") && isArray(file.typeOf(qualifier))) {
      return file.typedNode("length", tree).with("array", write(qualifier));
    }
    return variable(tree);
  }

  /** A captured wildcard may stand for an array too. */
  boolean isArray(TypeMirror type) {
    return file.types.erasure(type).getKind() == TypeKind.ARRAY;
  }

  private Message variable(ExpressionTree name) {
    if (Receivers.isThisOrSuper(name)) return file.receivers.explicit(name, file.spans.of(name));
    VariableElement variable = file.elementOf(name, VariableElement.class);
    boolean isField = variable.getKind().isField();
    return file
      .typedNode(isField ? "field" : "local", name)
      .with("symbol", file.table.symbol(variable))
      .with("target", isField ? file.receivers.targetOf(name, variable) : null);
  }

  @Override
  public Message visitMethodInvocation(MethodInvocationTree tree, Void unused) {
    return file.invocations.call(tree);
  }

  @Override
  public Message visitNewClass(NewClassTree tree, Void unused) {
    return file.invocations.creation(tree);
  }

  @Override
  public Message visitNewArray(NewArrayTree tree, Void unused) {
    return file
      .typedNode("newArray", tree)
      .with("lengths", writeAll(tree.getDimensions()))
      .with("elements", tree.getInitializers() == null ? null : writeAll(tree.getInitializers()));
  }

  @Override
  public Message visitArrayAccess(ArrayAccessTree tree, Void unused) {
    return file
      .typedNode("element", tree)
      .with("array", write(tree.getExpression()))
      .with("index", write(tree.getIndex()));
  }

  @Override
  public Message visitUnary(UnaryTree tree, Void unused) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT -> step(tree, true);
      case POSTFIX_INCREMENT, POSTFIX_DECREMENT -> step(tree, false);
      default -> file
        .typedNode("unary", tree)
        .with("operator", Operators.of(tree))
        .with("operand", write(tree.getExpression()));
    };
  }

  private Message step(UnaryTree tree, boolean isPrefix) {
    return file
      .typedNode("step", tree)
      .with("operator", Operators.of(tree))
      .with("isPrefix", isPrefix)
      .with("target", write(tree.getExpression()));
  }

  @Override
  public Message visitBinary(BinaryTree tree, Void unused) {
    return file
      .typedNode("binary", tree)
      .with("operator", Operators.of(tree))
      .with("left", write(tree.getLeftOperand()))
      .with("right", write(tree.getRightOperand()));
  }

  @Override
  public Message visitAssignment(AssignmentTree tree, Void unused) {
    return file
      .typedNode("assignment", tree)
      .with("target", write(tree.getVariable()))
      .with("value", write(tree.getExpression()));
  }

  @Override
  public Message visitCompoundAssignment(CompoundAssignmentTree tree, Void unused) {
    return file
      .typedNode("assignment", tree)
      .with("operator", Operators.of(tree))
      .with("target", write(tree.getVariable()))
      .with("value", write(tree.getExpression()));
  }

  @Override
  public Message visitConditionalExpression(ConditionalExpressionTree tree, Void unused) {
    return file
      .typedNode("conditional", tree)
      .with("test", write(tree.getCondition()))
      .with("whenTrue", write(tree.getTrueExpression()))
      .with("whenFalse", write(tree.getFalseExpression()));
  }

  @Override
  public Message visitTypeCast(TypeCastTree tree, Void unused) {
    return file.typedNode("cast", tree).with("operand", write(tree.getExpression()));
  }

  @Override
  public Message visitInstanceOf(InstanceOfTree tree, Void unused) {
    return file
      .typedNode("instanceOf", tree)
      .with("operand", write(tree.getExpression()))
      .with("pattern", file.cases.patternOf(tree));
  }

  @Override
  public Message visitLambdaExpression(LambdaExpressionTree tree, Void unused) {
    List<VariableElement> parameters = tree
      .getParameters()
      .stream()
      .map(it -> file.elementOf(it, VariableElement.class))
      .toList();
    return file
      .typedNode("lambda", tree)
      .with("parameters", file.table.symbols(parameters))
      .with(
        "body",
        tree.getBody() instanceof BlockTree block
          ? file.statements.write(block)
          : write((ExpressionTree) tree.getBody())
      );
  }

  @Override
  public Message visitMemberReference(MemberReferenceTree tree, Void unused) {
    return new MethodReference(file, tree).asLambda();
  }

  @Override
  public Message visitSwitchExpression(SwitchExpressionTree tree, Void unused) {
    return file
      .typedNode("switchExpression", tree)
      .with("selector", write(tree.getExpression()))
      .with("cases", file.cases.writeAll(tree.getCases()));
  }
}
