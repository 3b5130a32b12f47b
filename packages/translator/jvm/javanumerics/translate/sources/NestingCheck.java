package javanumerics.translate.sources;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;

/** Refuses a file that is too deep for the passes, which recurse. It runs before javac spends time on the file. */
final class NestingCheck extends TreeScanner<Void, Void> {

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Limits limits;
  private Tree parent;
  private int depth;
  private int links;

  NestingCheck(CompilationUnitTree unit, SourcePositions positions, Limits limits) {
    this.unit = unit;
    this.positions = positions;
    this.limits = limits;
    this.parent = unit;
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    if (tree == null) return null;
    Tree outerParent = parent;
    int outerDepth = depth;
    int outerLinks = links;
    if (continuesChain(tree)) links++;
    else if (addsLevel(tree)) depth++;
    if (depth > limits.nesting()) throw new Refusal("nesting", placeOf(tree));
    if (links > limits.chain()) throw new Refusal("chain", placeOf(tree));

    parent = tree;
    tree.accept(this, null);
    parent = outerParent;
    depth = outerDepth;
    links = outerLinks;
    return null;
  }

  private boolean continuesChain(Tree tree) {
    if (parent instanceof BinaryTree binary) return tree == binary.getLeftOperand();
    if (parent instanceof IfTree branch) return tree == branch.getElseStatement() && tree instanceof IfTree;
    if (parent instanceof ConditionalExpressionTree choice) return tree == choice.getFalseExpression();
    return parent instanceof MemberSelectTree;
  }

  /** Counts as a reader would, to whom `if (a) {` is one level, and so is `(a + b)`. */
  private boolean addsLevel(Tree tree) {
    if (parent instanceof MethodInvocationTree call && tree == call.getMethodSelect()) return false;
    return switch (tree.getKind()) {
      case BLOCK, PARENTHESIZED -> tree.getKind() == parent.getKind();
      case EXPRESSION_STATEMENT -> false;
      case ARRAY_TYPE, PARAMETERIZED_TYPE -> true;
      default -> tree instanceof StatementTree || tree instanceof ExpressionTree;
    };
  }

  /** Names the line of the tree's end, since javac would recurse through all of a chain to find its start. */
  private String placeOf(Tree tree) {
    long end = Math.max(0, positions.getEndPosition(unit, tree));
    return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(end);
  }
}
