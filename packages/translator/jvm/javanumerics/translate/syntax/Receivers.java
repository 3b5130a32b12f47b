package javanumerics.translate.syntax;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import javanumerics.messages.Message;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Works out the object that a member is reached through, which the source often leaves unsaid. */
final class Receivers {

  private final FileWriter file;
  /** Innermost first. */
  private final Deque<TypeElement> enclosing = new ArrayDeque<>();

  Receivers(FileWriter file) {
    this.file = file;
  }

  <T> T within(TypeElement type, Supplier<T> work) {
    enclosing.push(type);
    try {
      return work.get();
    } finally {
      enclosing.pop();
    }
  }

  /** Whether the tree is the keyword, alone or after the name of a class. */
  static boolean isKeyword(Tree tree, String keyword) {
    if (tree instanceof IdentifierTree name) return name.getName().contentEquals(keyword);
    return tree instanceof MemberSelectTree select && select.getIdentifier().contentEquals(keyword);
  }

  static boolean isThisOrSuper(Tree tree) {
    return isKeyword(tree, "this") || isKeyword(tree, "super");
  }

  /** Whether what stands before a dot or `::` is an expression, and not a type. */
  boolean isValue(ExpressionTree qualifier) {
    return switch (qualifier.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> isKeyword(qualifier, "class") ||
        file.elementOrNull(qualifier) instanceof VariableElement;
      case ARRAY_TYPE, PARAMETERIZED_TYPE, ANNOTATED_TYPE, PRIMITIVE_TYPE -> false;
      default -> true;
    };
  }

  /** Writes `this` or `super`. */
  Message explicit(ExpressionTree keyword, Span span) {
    if (!(keyword instanceof MemberSelectTree select)) return thisOf(enclosing.peek(), span);
    TypeElement named = file.elementOf(select.getExpression(), TypeElement.class);
    boolean isOwnInterface = isKeyword(keyword, "super") && named.getKind().isInterface();
    return thisOf(isOwnInterface ? enclosing.peek() : named, span);
  }

  /** Returns the target of a field or a method that is called `name`, or null if it has none. */
  Message targetOf(ExpressionTree name, Element member) {
    if (name instanceof MemberSelectTree select) {
      return isValue(select.getExpression()) ? file.expressions.write(select.getExpression()) : null;
    }
    if (member.getModifiers().contains(Modifier.STATIC)) return null;
    for (TypeElement type : enclosing) {
      if (file.table.hierarchy.hasMember(type, member)) return thisOf(type, file.spans.of(name).collapsed());
    }
    throw new Unresolved(name);
  }

  /** Returns the implied outer instance for a `new`, or null if the class needs none. */
  Message outerForNew(TypeElement created, Tree tree) {
    return outerFor(created, tree, null);
  }

  /** The object that is being constructed cannot be its own outer instance. */
  Message outerForSuper(TypeElement superclass, Tree tree) {
    return outerFor(superclass, tree, enclosing.peek());
  }

  private Message outerFor(TypeElement inner, Tree tree, TypeElement excluded) {
    if (inner.getNestingKind() != NestingKind.MEMBER || inner.getModifiers().contains(Modifier.STATIC)) return null;
    for (TypeElement type : enclosing) {
      if (type != excluded && file.table.hierarchy.isSubclass(type, inner.getEnclosingElement())) {
        return thisOf(type, file.spans.of(tree).collapsed());
      }
    }
    throw new Unresolved(tree);
  }

  private Message thisOf(TypeElement type, Span span) {
    return span.node("this").with("type", file.table.type(type.asType())).with("of", file.table.symbol(type));
  }
}
