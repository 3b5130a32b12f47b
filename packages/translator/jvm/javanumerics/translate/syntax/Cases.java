package javanumerics.translate.syntax;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import javanumerics.messages.Message;
import javax.lang.model.element.VariableElement;

/** Writes the cases of a switch, and patterns. */
final class Cases {

  private final FileWriter file;

  Cases(FileWriter file) {
    this.file = file;
  }

  List<Message> writeAll(List<? extends CaseTree> trees) {
    return trees.stream().map(this::write).toList();
  }

  private Message write(CaseTree tree) {
    List<Message> constants = new ArrayList<>();
    List<Message> patterns = new ArrayList<>();
    boolean isDefault = false;
    for (Tree label : NewerTrees.parts(tree, "getLabels")) {
      switch (label.getKind().name()) {
        case "DEFAULT_CASE_LABEL" -> isDefault = true;
        case "CONSTANT_CASE_LABEL" -> constants.add(expressionAt(label, "getConstantExpression"));
        case "PATTERN_CASE_LABEL" -> patterns.add(pattern(NewerTrees.part(label, "getPattern")));
        // On JDK 17, a label is the expression or the pattern itself.
        case "BINDING_PATTERN" -> patterns.add(pattern(label));
        default -> constants.add(
          label instanceof ExpressionTree constant ? file.expressions.write(constant) : file.expressions.unknown(label)
        );
      }
    }
    return file
      .node("case", tree)
      .with("constants", constants)
      .with("patterns", patterns)
      .with("isDefault", isDefault)
      .with("guard", expressionAt(tree, "getGuard"))
      .with("isArrow", tree.getCaseKind() == CaseTree.CaseKind.RULE)
      .with("body", bodyOf(tree));
  }

  private Message expressionAt(Tree tree, String getter) {
    return file.expressions.write((ExpressionTree) NewerTrees.part(tree, getter));
  }

  private List<Message> bodyOf(CaseTree tree) {
    Tree body = tree.getBody();
    if (body == null) return file.statements.writeAll(tree.getStatements());
    if (body instanceof StatementTree statement) return List.of(file.statements.write(statement));
    return List.of(file.node("yield", body).with("value", file.expressions.write((ExpressionTree) body)));
  }

  Message patternOf(InstanceOfTree tree) {
    return tree.getPattern() == null ? file.typedNode("typePattern", tree.getType()) : pattern(tree.getPattern());
  }

  private Message pattern(Tree tree) {
    return switch (tree.getKind().name()) {
      case "BINDING_PATTERN" -> binding((BindingPatternTree) tree);
      case "ANY_PATTERN" -> file.typedNode("typePattern", tree);
      case "DECONSTRUCTION_PATTERN" -> file
        .typedNode("recordPattern", tree)
        .with("components", NewerTrees.parts(tree, "getNestedPatterns").stream().map(this::pattern).toList());
      default -> file.expressions.unknown(tree);
    };
  }

  private Message binding(BindingPatternTree tree) {
    VariableElement variable = file.elementOf(tree.getVariable(), VariableElement.class);
    return file
      .node("typePattern", tree)
      .with("type", file.table.type(variable.asType()))
      .with("symbol", variable.getSimpleName().isEmpty() ? null : file.table.symbol(variable));
  }
}
