package javanumerics.translate.syntax;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import javanumerics.messages.Message;
import javanumerics.translate.symbols.Instantiation;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes a method reference as the lambda that does the same. */
final class MethodReference {

  /** A variable that the source does not have. */
  private record MadeUp(Message symbol, TypeMirror type) {}

  private final FileWriter file;
  private final MemberReferenceTree tree;
  private final ExpressionTree qualifier;
  private final Span nowhere;
  private final ExecutableType descriptor;
  private final List<MadeUp> parameters = new ArrayList<>();
  private Message boundReceiver;

  MethodReference(FileWriter file, MemberReferenceTree tree) {
    this.file = file;
    this.tree = tree;
    this.qualifier = tree.getQualifierExpression();
    this.nowhere = file.spans.of(tree).collapsed();
    this.descriptor = descriptorOf(file.typeOf(tree));
  }

  private ExecutableType descriptorOf(TypeMirror target) {
    List<? extends TypeMirror> candidates =
      target.getKind() == TypeKind.INTERSECTION ? ((IntersectionType) target).getBounds() : List.of(target);
    for (TypeMirror candidate : candidates) {
      if (!(file.types.asElement(candidate) instanceof TypeElement type)) continue;
      ExecutableElement method = file.table.hierarchy.functionalMethodOf(type);
      if (method != null) return file.invocations.asMemberOf(candidate, method);
    }
    throw new Unresolved(tree);
  }

  Message asLambda() {
    Message body = body();
    return file
      .typedNode("lambda", tree)
      .with("parameters", parameters.stream().map(MadeUp::symbol).toList())
      .with("receiver", boundReceiver)
      .with("body", body);
  }

  private Message body() {
    if (tree.getMode() == MemberReferenceTree.ReferenceMode.INVOKE) return call();
    return file.typeOf(qualifier).getKind() == TypeKind.ARRAY ? newArray() : creation();
  }

  private Message newArray() {
    MadeUp length = addParameter("length");
    return nowhere
      .node("newArray")
      .with("type", file.table.type(file.typeOf(qualifier)))
      .with("lengths", List.of(read(length)));
  }

  private Message creation() {
    ExecutableElement constructor = file.invocations.methodOf(tree);
    TypeElement created = (TypeElement) constructor.getEnclosingElement();
    List<Element> variables = new ArrayList<>(constructor.getTypeParameters());
    // Without type arguments, the class is not raw, but as if it had a diamond.
    boolean isInferred = qualifier.getKind() != Tree.Kind.PARAMETERIZED_TYPE;
    if (isInferred) variables.addAll(created.getTypeParameters());
    TypeMirror type = isInferred ? created.asType() : file.typeOf(qualifier);
    Message node = nowhere.node("new").with("outer", file.receivers.outerForNew(created, tree));
    return invoking(node, constructor, file.invocations.asMemberOf(type, constructor), type, variables);
  }

  private Message call() {
    ExecutableElement method = file.invocations.methodOf(tree, qualifier);
    Message node = nowhere.node("call").with("isSuper", Receivers.isKeyword(qualifier, "super"));
    TypeMirror receiverType = file.typeOf(qualifier);
    if (Receivers.isThisOrSuper(qualifier)) {
      node.with("target", file.receivers.explicit(qualifier, nowhere));
    } else if (file.receivers.isValue(qualifier)) {
      MadeUp receiver = variable("receiver", receiverType);
      boundReceiver = new Message().with("symbol", receiver.symbol()).with("value", file.expressions.write(qualifier));
      node.with("target", read(receiver));
    } else if (!method.getModifiers().contains(Modifier.STATIC)) {
      MadeUp receiver = addParameter("it");
      node.with("target", read(receiver));
      if (qualifier.getKind() != Tree.Kind.PARAMETERIZED_TYPE) receiverType = receiver.type();
    }
    ExecutableType member = file.invocations.asMemberOf(captured(receiverType), method);
    return invoking(node, method, member, resultOf(method, member, receiverType), method.getTypeParameters());
  }

  private TypeMirror captured(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? file.types.capture(type) : type;
  }

  /** Two methods of `Object` return something narrower than they declare. */
  private TypeMirror resultOf(ExecutableElement method, ExecutableType member, TypeMirror receiverType) {
    if (!method.getEnclosingElement().equals(file.table.hierarchy.object())) return member.getReturnType();
    if (method.getSimpleName().contentEquals("clone") && file.expressions.isArray(receiverType)) return receiverType;
    if (!method.getSimpleName().contentEquals("getClass")) return member.getReturnType();
    TypeElement classClass = (TypeElement) ((DeclaredType) member.getReturnType()).asElement();
    return file.types.getDeclaredType(classClass, file.types.getWildcardType(file.types.erasure(receiverType), null));
  }

  /** Passes the lambda's remaining parameters to the method. */
  private Message invoking(
    Message node,
    ExecutableElement method,
    ExecutableType member,
    TypeMirror result,
    List<? extends Element> variables
  ) {
    List<? extends TypeMirror> argumentTypes = descriptor
      .getParameterTypes()
      .subList(parameters.size(), descriptor.getParameterTypes().size());
    boolean isSpread = file.invocations.isSpread(method, member.getParameterTypes(), argumentTypes);
    Instantiation instantiation = new Instantiation(file.types, variables);
    instantiation.matchAll(member.getParameterTypes(), argumentTypes, isSpread);
    instantiation.matchResult(result, descriptor.getReturnType());
    if (tree.getTypeArguments() != null) instantiation.fix(file.invocations.typesOf(tree.getTypeArguments()));

    List<Message> args = new ArrayList<>();
    for (String name : namesFor(method, argumentTypes.size(), isSpread)) args.add(read(addParameter(name)));
    return node
      .with("type", file.table.type(instantiation.applyTo(result)))
      .with("method", file.table.symbol(method))
      .with("args", args)
      .with("parameterTypes", file.table.types(instantiation.applyToAll(member.getParameterTypes())))
      .with("isSpread", isSpread);
  }

  private List<String> namesFor(ExecutableElement method, int count, boolean isSpread) {
    boolean hasSource = file.compilation.trees.getTree(method.getEnclosingElement()) != null;
    if (hasSource && !isSpread) return method
      .getParameters()
      .stream()
      .map(it -> it.getSimpleName().toString())
      .toList();
    if (count == 1) return List.of("value");
    List<String> names = new ArrayList<>();
    for (int at = 0; at < count; at++) names.add(at <= 'z' - 'a' ? String.valueOf((char) ('a' + at)) : "value" + at);
    return names;
  }

  private MadeUp addParameter(String name) {
    MadeUp parameter = variable(name, descriptor.getParameterTypes().get(parameters.size()));
    parameters.add(parameter);
    return parameter;
  }

  private MadeUp variable(String name, TypeMirror type) {
    Message symbol = new Message()
      .with("kind", "variable")
      .with("name", name)
      .with("type", file.table.type(type))
      .with("modifiers", List.of());
    return new MadeUp(file.table.add(symbol), type);
  }

  private Message read(MadeUp variable) {
    return nowhere.node("local").with("type", file.table.type(variable.type())).with("symbol", variable.symbol());
  }
}
