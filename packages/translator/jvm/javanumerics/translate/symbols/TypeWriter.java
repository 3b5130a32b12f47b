package javanumerics.translate.symbols;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javanumerics.messages.Message;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/** Writes the `JavaType` of `symbols.ts`. */
final class TypeWriter {

  private final Table table;
  private final Types types;
  /** The captured variables that are being written, since one may occur in its own bound. */
  private final Set<Element> openCaptures = new HashSet<>();

  TypeWriter(Table table, Types types) {
    this.table = table;
    this.types = types;
  }

  /** Returns the reference to the type's entry. */
  Message write(TypeMirror type) {
    String kindName = type.getKind().name().toLowerCase(Locale.ROOT);
    if (type.getKind().isPrimitive()) return table.shared(ofKind("primitive").with("name", kindName));
    return switch (type.getKind()) {
      case VOID, NULL -> table.shared(ofKind(kindName));
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> table.shared(ofKind("array").with("element", table.type(((ArrayType) type).getComponentType())));
      case TYPEVAR -> variable((TypeVariable) type);
      case WILDCARD -> wildcard(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound());
      case INTERSECTION -> intersection((IntersectionType) type);
      case UNION -> table.type(types.erasure(((DeclaredType) type).asElement().asType()));
      default -> table.shared(ofKind("error"));
    };
  }

  private static Message ofKind(String kind) {
    return new Message().with("kind", kind);
  }

  private Message declared(DeclaredType type) {
    TypeElement symbol = (TypeElement) type.asElement();
    boolean hasOuter = symbol.getNestingKind() == NestingKind.MEMBER && hasArguments(type.getEnclosingType());
    return table.shared(
      ofKind("class")
        .with("symbol", table.symbol(symbol))
        .with("args", table.types(type.getTypeArguments()))
        .with("outer", hasOuter ? table.type(type.getEnclosingType()) : null)
    );
  }

  private static boolean hasArguments(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) return false;
    DeclaredType declared = (DeclaredType) type;
    return !declared.getTypeArguments().isEmpty() || hasArguments(declared.getEnclosingType());
  }

  private Message intersection(IntersectionType type) {
    return table.shared(ofKind("intersection").with("members", table.types(type.getBounds())));
  }

  private Message variable(TypeVariable type) {
    Element element = type.asElement();
    if (isDeclared(element)) return table.symbol(element);
    if (!openCaptures.add(element)) return wildcard(types.erasure(type), null);
    TypeMirror lower = type.getLowerBound();
    Message written = wildcard(type.getUpperBound(), lower == null || lower.getKind() == TypeKind.NULL ? null : lower);
    openCaptures.remove(element);
    return written;
  }

  /** javac makes up the others, when it captures a wildcard or infers a type. */
  private static boolean isDeclared(Element variable) {
    return (
      variable.getEnclosingElement() instanceof Parameterizable owner && owner.getTypeParameters().contains(variable)
    );
  }

  private Message wildcard(TypeMirror upper, TypeMirror lower) {
    return table.shared(
      ofKind("wildcard")
        .with("upper", table.type(upper == null ? table.hierarchy.object().asType() : upper))
        .with("lower", lower == null ? null : table.type(lower))
    );
  }
}
