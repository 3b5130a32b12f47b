package javanumerics.translate.symbols;

import java.util.List;
import java.util.Locale;
import javanumerics.messages.Message;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Writes the symbols and the type variables of `symbols.ts`. */
final class SymbolWriter {

  private final Table table;
  private final Elements elements;

  SymbolWriter(Table table, Elements elements) {
    this.table = table;
    this.elements = elements;
  }

  Message write(Element element) {
    if (element instanceof TypeElement type) return classSymbol(type);
    if (element instanceof ExecutableElement method) return methodSymbol(method);
    if (element instanceof VariableElement variable) return variableSymbol(variable);
    return typeVariable((TypeParameterElement) element);
  }

  private Message classSymbol(TypeElement type) {
    TypeMirror superclass = type.getSuperclass();
    return new Message()
      .with("name", elements.getBinaryName(type).toString())
      .with("simpleName", type.getSimpleName().toString())
      .with("form", formOf(type))
      .with("nesting", type.getNestingKind() == NestingKind.TOP_LEVEL ? "top" : lowerCase(type.getNestingKind()))
      .with("outer", optional(Hierarchy.classAround(type)))
      .with("modifiers", modifiersOf(type))
      .with("typeParameters", table.symbols(type.getTypeParameters()))
      .with("superclass", superclass.getKind() == TypeKind.DECLARED ? table.type(superclass) : missing(superclass))
      .with(
        "interfaces",
        table.types(
          type
            .getInterfaces()
            .stream()
            .filter(it -> it.getKind() == TypeKind.DECLARED)
            .toList()
        )
      )
      .with("functionalMethod", optional(table.hierarchy.functionalMethodOf(type)));
  }

  /** A class whose superclass cannot be found has an error in its header, but must still have a superclass. */
  private Message missing(TypeMirror superclass) {
    return superclass.getKind() == TypeKind.NONE ? null : table.type(table.hierarchy.object().asType());
  }

  private static String formOf(TypeElement type) {
    // To javac, the body of an enum constant is an enum.
    if (type.getNestingKind() == NestingKind.ANONYMOUS) return "class";
    return type.getKind() == ElementKind.ANNOTATION_TYPE ? "annotation" : lowerCase(type.getKind());
  }

  private Message methodSymbol(ExecutableElement method) {
    return new Message()
      .with("kind", "method")
      .with("owner", table.symbol(method.getEnclosingElement()))
      .with("name", method.getSimpleName().toString())
      .with("modifiers", modifiersOf(method))
      .with("typeParameters", table.symbols(method.getTypeParameters()))
      .with("parameterTypes", table.types(method.getParameters().stream().map(Element::asType).toList()))
      .with("returnType", table.type(method.getReturnType()))
      .with("isVarargs", method.isVarArgs())
      .with("overrides", table.symbols(table.hierarchy.overriddenBy(method)));
  }

  private Message variableSymbol(VariableElement variable) {
    return new Message()
      .with("kind", "variable")
      .with("name", variable.getSimpleName().isEmpty() ? "_" : variable.getSimpleName().toString())
      .with("type", table.type(variable.asType()))
      .with("modifiers", modifiersOf(variable))
      .with("owner", variable.getKind().isField() ? table.symbol(variable.getEnclosingElement()) : null)
      .with("isEnumConstant", variable.getKind() == ElementKind.ENUM_CONSTANT ? true : null)
      .with("constant", Constants.write(variable.getConstantValue()));
  }

  private Message typeVariable(TypeParameterElement parameter) {
    List<? extends TypeMirror> bounds = parameter.getBounds();
    return new Message()
      .with("kind", "variable")
      .with("name", parameter.getSimpleName().toString())
      .with("bounds", table.types(bounds.isEmpty() ? List.of(table.hierarchy.object().asType()) : bounds));
  }

  private Message optional(Element element) {
    return element == null ? null : table.symbol(element);
  }

  private static List<String> modifiersOf(Element element) {
    return element.getModifiers().stream().map(Modifier::toString).toList();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
