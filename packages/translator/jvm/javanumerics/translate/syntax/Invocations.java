package javanumerics.translate.syntax;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.List;
import javanumerics.messages.Message;
import javanumerics.translate.symbols.Instantiation;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Writes the calls of methods and constructors. */
final class Invocations {

  private final FileWriter file;

  Invocations(FileWriter file) {
    this.file = file;
  }

  Message call(MethodInvocationTree tree) {
    ExpressionTree name = tree.getMethodSelect();
    ExecutableElement method =
      name instanceof MemberSelectTree select ? methodOf(name, select.getExpression()) : methodOf(name);
    boolean isSuper = name instanceof MemberSelectTree select && Receivers.isKeyword(select.getExpression(), "super");
    Message node = file
      .typedNode("call", tree)
      .with("target", file.receivers.targetOf(name, method))
      .with("isSuper", isSuper);
    return withArguments(node, method, parameterTypesAt(name), tree.getArguments());
  }

  ExecutableElement methodOf(Tree name) {
    return file.elementOf(name, ExecutableElement.class);
  }

  /** javac gives the `clone` of arrays to a class of its own making. Here it is that of `Object`. */
  ExecutableElement methodOf(Tree name, ExpressionTree qualifier) {
    ExecutableElement method = methodOf(name);
    if (
      !method.getSimpleName().contentEquals("clone") || !file.expressions.isArray(file.typeOf(qualifier))
    ) return method;
    return file.table.hierarchy.methodWithoutParameters(file.table.hierarchy.object(), "clone");
  }

  private List<? extends TypeMirror> parameterTypesAt(ExpressionTree name) {
    if (file.typeOf(name) instanceof ExecutableType instantiated) return instantiated.getParameterTypes();
    throw new Unresolved(name);
  }

  Message constructorCall(MethodInvocationTree tree, Span span) {
    ExpressionTree keyword = tree.getMethodSelect();
    ExecutableElement constructor = methodOf(keyword);
    TypeElement owner = (TypeElement) constructor.getEnclosingElement();
    boolean isSuper = Receivers.isKeyword(keyword, "super");
    Message node = span.node("constructorCall").with("isSuper", isSuper);
    if (keyword instanceof MemberSelectTree select) node.with("outer", file.expressions.write(select.getExpression()));
    else if (isSuper) node.with("outer", file.receivers.outerForSuper(owner, tree));

    boolean isOfEnum = owner.getQualifiedName().contentEquals("java.lang.Enum");
    return withArguments(node, constructor, isOfEnum ? List.of() : parameterTypesAt(keyword), tree.getArguments());
  }

  Message creation(NewClassTree tree) {
    ExecutableElement constructor = tree.getClassBody() == null ? methodOf(tree) : superConstructorOf(tree);
    TypeElement owner = (TypeElement) constructor.getEnclosingElement();
    TypeMirror type =
      tree.getClassBody() == null ? file.typeOf(tree) : file.elementOf(tree.getClassBody(), TypeElement.class).asType();
    ExpressionTree outer = tree.getEnclosingExpression();
    Message node = file
      .node("new", tree)
      .with("type", file.table.type(type))
      .with("outer", outer == null ? file.receivers.outerForNew(owner, tree) : file.expressions.write(outer));
    withArguments(node, constructor, parameterTypesOf(tree, constructor, type), tree.getArguments());
    return node.with("body", tree.getClassBody() == null ? null : file.declarations.writeClass(tree.getClassBody()));
  }

  /** javac gives an anonymous class a constructor that only calls the one that it picked. */
  private ExecutableElement superConstructorOf(NewClassTree tree) {
    for (Tree member : tree.getClassBody().getMembers()) {
      if (!(member instanceof MethodTree method) || method.getReturnType() != null) continue;
      for (Tree statement : method.getBody().getStatements()) {
        if (
          statement instanceof ExpressionStatementTree it && it.getExpression() instanceof MethodInvocationTree call
        ) {
          return methodOf(call.getMethodSelect());
        }
      }
    }
    throw new Unresolved(tree);
  }

  private List<TypeMirror> parameterTypesOf(NewClassTree tree, ExecutableElement constructor, TypeMirror created) {
    List<? extends TypeMirror> declared = asMemberOf(created, constructor).getParameterTypes();
    Instantiation instantiation = new Instantiation(file.types, constructor.getTypeParameters());
    if (!constructor.getTypeParameters().isEmpty()) {
      List<TypeMirror> argumentTypes = typesOf(tree.getArguments());
      instantiation.matchAll(declared, argumentTypes, isSpread(constructor, declared, argumentTypes));
      instantiation.fix(typesOf(tree.getTypeArguments()));
    }
    return instantiation.applyToAll(declared);
  }

  ExecutableType asMemberOf(TypeMirror type, ExecutableElement method) {
    DeclaredType owner = Instantiation.asSuper(file.types, type, method.getEnclosingElement());
    return (ExecutableType) (owner == null ? method.asType() : file.types.asMemberOf(owner, method));
  }

  List<TypeMirror> typesOf(List<? extends Tree> trees) {
    return trees.stream().map(file::typeOf).toList();
  }

  /** Java tries the last argument as the array itself before it tries it as an element. */
  boolean isSpread(ExecutableElement method, List<? extends TypeMirror> parameters, List<? extends TypeMirror> args) {
    // A method handle's `invoke` is declared with varargs, but takes just the parameters of each call.
    if (!method.isVarArgs() || parameters.isEmpty()) return false;
    if (args.size() != parameters.size()) return true;
    int last = args.size() - 1;
    return !file.types.isAssignable(file.types.erasure(args.get(last)), file.types.erasure(parameters.get(last)));
  }

  private Message withArguments(
    Message node,
    ExecutableElement method,
    List<? extends TypeMirror> parameters,
    List<? extends ExpressionTree> args
  ) {
    return node
      .with("method", file.table.symbol(method))
      .with("args", file.expressions.writeAll(args))
      .with("parameterTypes", file.table.types(parameters))
      .with("isSpread", method.isVarArgs() && isSpread(method, parameters, typesOf(args)));
  }
}
