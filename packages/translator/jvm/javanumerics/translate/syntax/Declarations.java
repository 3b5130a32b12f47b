package javanumerics.translate.syntax;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javanumerics.messages.Message;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Writes classes and their members. */
final class Declarations {

  private final FileWriter file;

  Declarations(FileWriter file) {
    this.file = file;
  }

  /** A second class of one name is not, and only its error remains. */
  boolean isEntered(ClassTree tree) {
    return file.elementOrNull(tree) instanceof TypeElement type && type.asType().getKind() == TypeKind.DECLARED;
  }

  Message writeClass(ClassTree tree) {
    TypeElement type = file.elementOf(tree, TypeElement.class);
    Span span = spanOf(tree);
    List<Message> members = file.receivers.within(type, () -> membersOf(tree, type));
    List<String> headerErrors = file.errors.claim(span);
    return span
      .node("class")
      .with("symbol", file.table.symbol(type))
      .with("members", members)
      .with("components", type.getKind() == ElementKind.RECORD ? componentsOf(type) : null)
      .with("impliedMethods", file.table.symbols(impliedMethodsOf(tree, type)))
      .with("inheritedImplementations", inheritedImplementationsOf(type))
      .with("errors", headerErrors.isEmpty() ? null : headerErrors);
  }

  /** The class of a compact source file is not written, and reaches as far as its members. */
  private Span spanOf(ClassTree tree) {
    Span span = file.spans.of(tree);
    List<Span> members = tree.getMembers().stream().map(file.spans::of).filter(Span::isWritten).toList();
    if (members.isEmpty()) return span;
    return new Span(
      Math.min(span.start(), members.get(0).start()),
      Math.max(span.end(), members.get(members.size() - 1).end())
    );
  }

  private List<Message> membersOf(ClassTree tree, TypeElement type) {
    List<Message> members = new ArrayList<>();
    Tree previous = null;
    for (Tree member : tree.getMembers()) {
      Span span = file.spans.following(previous, member);
      previous = member;
      if (member instanceof ClassTree nested) {
        if (isEntered(nested)) members.add(writeClass(nested));
      } else if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
        file.errors.claim(span);
      } else if (member instanceof BlockTree block) {
        members.add(initializer(block, span));
      } else if (file.elementOrNull(member) instanceof VariableElement field) {
        members.add(field((VariableTree) member, field, span));
      } else if (
        file.elementOrNull(member) instanceof ExecutableElement method && !isAnonymousConstructor(method, type)
      ) {
        members.add(method((MethodTree) member, method, span));
      }
    }
    return members;
  }

  private static boolean isAnonymousConstructor(ExecutableElement method, TypeElement owner) {
    return method.getKind() == ElementKind.CONSTRUCTOR && owner.getNestingKind() == NestingKind.ANONYMOUS;
  }

  private Message initializer(BlockTree tree, Span span) {
    Message node = span.node("initializer").with("isStatic", tree.isStatic());
    return withCode(node, tree, span, "body", () -> file.statements.write(tree));
  }

  private Message field(VariableTree tree, VariableElement field, Span span) {
    Message node = span.node("fieldDeclaration").with("symbol", file.table.symbol(field));
    return withCode(node, tree, span, "value", () -> file.expressions.write(tree.getInitializer()));
  }

  private Message method(MethodTree tree, ExecutableElement method, Span span) {
    Message node = span
      .node("method")
      .with("symbol", file.table.symbol(method))
      .with("parameters", file.table.symbols(method.getParameters()))
      .with("storesComponents", storesComponents(tree, method, span) ? true : null);
    return withCode(node, tree, span, "body", () -> file.statements.write(tree.getBody()));
  }

  /** The parameters of a compact constructor lie in the record's header, and it has no parentheses of its own. */
  private boolean storesComponents(MethodTree tree, ExecutableElement method, Span span) {
    if (
      method.getKind() != ElementKind.CONSTRUCTOR || method.getEnclosingElement().getKind() != ElementKind.RECORD
    ) return false;
    return (
      !span.isWritten() ||
      tree
        .getParameters()
        .stream()
        .anyMatch(it -> !span.contains(file.spans.of(it.getType()).start()))
    );
  }

  /** Gives a member either its errors or its code. */
  private Message withCode(Message node, Tree member, Span span, String name, Supplier<Message> code) {
    List<String> errors = file.errors.claim(span);
    if (!errors.isEmpty()) return node.with("errors", errors);
    try {
      return node.with(name, code.get());
    } catch (Unresolved unresolved) {
      return node.with("errors", file.errors.causesOf(unresolved, member));
    }
  }

  private List<Message> componentsOf(TypeElement record) {
    List<Message> components = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      ExecutableElement accessor = file.table.hierarchy.methodWithoutParameters(
        record,
        component.getSimpleName().toString()
      );
      for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
        if (accessor == null || !field.getSimpleName().equals(component.getSimpleName())) continue;
        components.add(
          new Message().with("field", file.table.symbol(field)).with("accessor", file.table.symbol(accessor))
        );
      }
    }
    return components;
  }

  private List<ExecutableElement> impliedMethodsOf(ClassTree tree, TypeElement type) {
    if (type.getKind() != ElementKind.RECORD && type.getKind() != ElementKind.ENUM) return List.of();
    List<Element> written = tree.getMembers().stream().map(file::elementOrNull).toList();
    return ElementFilter.methodsIn(type.getEnclosedElements())
      .stream()
      .filter(method -> !written.contains(method))
      .toList();
  }

  private List<Message> inheritedImplementationsOf(TypeElement type) {
    return file.table.hierarchy
      .inheritedImplementationsOf(type)
      .stream()
      .map(pair ->
        new Message()
          .with("method", file.table.symbol(pair.method()))
          .with("implemented", file.table.symbol(pair.implemented()))
      )
      .toList();
  }
}
