package javanumerics.translate.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;

/**
 * Finds type arguments by matching declared types with actual ones. javac's API does not tell those that it inferred
 * for a method reference or a generic constructor.
 */
public final class Instantiation {

  private final Types types;
  private final List<? extends Element> variables;
  private final Map<Element, TypeMirror> found = new HashMap<>();

  public Instantiation(Types types, List<? extends Element> variables) {
    this.types = types;
    this.variables = variables;
  }

  /** Returns the supertype of `type` whose class is `wanted`, or null. */
  public static DeclaredType asSuper(Types types, TypeMirror type, Element wanted) {
    if (type.getKind() == TypeKind.DECLARED && types.asElement(type).equals(wanted)) return (DeclaredType) type;
    boolean hasSupertypes = switch (type.getKind()) {
      case DECLARED, TYPEVAR, INTERSECTION, ARRAY -> true;
      default -> false;
    };
    if (!hasSupertypes) return null;
    for (TypeMirror supertype : types.directSupertypes(type)) {
      DeclaredType match = asSuper(types, supertype, wanted);
      if (match != null) return match;
    }
    return null;
  }

  /** Matches the parameters of a call with its arguments. */
  public void matchAll(List<? extends TypeMirror> parameters, List<? extends TypeMirror> args, boolean isSpread) {
    int last = parameters.size() - 1;
    for (int at = 0; at < args.size(); at++) {
      boolean isElement = isSpread && at >= last;
      match(isElement ? ((ArrayType) parameters.get(last)).getComponentType() : parameters.get(at), args.get(at));
    }
  }

  private void match(TypeMirror declared, TypeMirror actual) {
    if (declared == null || actual == null) return;
    if (actual instanceof WildcardType wildcard) match(declared, boundOf(wildcard));
    else if (declared instanceof WildcardType wildcard) match(boundOf(wildcard), actual);
    else if (isVariable(declared)) widen(types.asElement(declared), actual);
    else if (declared.getKind() == TypeKind.ARRAY && actual.getKind() == TypeKind.ARRAY) {
      match(((ArrayType) declared).getComponentType(), ((ArrayType) actual).getComponentType());
    } else if (declared.getKind() == TypeKind.DECLARED) {
      matchArguments((DeclaredType) declared, asSuper(types, actual, types.asElement(declared)));
    }
  }

  /** Takes from the expected result what the arguments have left open. */
  public void matchResult(TypeMirror declared, TypeMirror expected) {
    Map<Element, TypeMirror> settled = Map.copyOf(found);
    if (declared.getKind() == TypeKind.DECLARED && expected.getKind() == TypeKind.DECLARED) {
      matchArguments(asSuper(types, declared, types.asElement(expected)), (DeclaredType) expected);
    } else {
      match(declared, expected);
    }
    found.putAll(settled);
  }

  private void matchArguments(DeclaredType declared, DeclaredType actual) {
    if (declared == null || actual == null) return;
    int count = Math.min(declared.getTypeArguments().size(), actual.getTypeArguments().size());
    for (int at = 0; at < count; at++) match(declared.getTypeArguments().get(at), actual.getTypeArguments().get(at));
  }

  /** Takes the type arguments that the source spells out. */
  public void fix(List<TypeMirror> arguments) {
    for (int at = 0; at < Math.min(arguments.size(), variables.size()); at++) found.put(
      variables.get(at),
      arguments.get(at)
    );
  }

  private void widen(Element variable, TypeMirror actual) {
    if (actual.getKind() == TypeKind.NULL || actual.getKind() == TypeKind.VOID) return;
    TypeMirror boxed = actual.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) actual).asType() : actual;
    TypeMirror earlier = found.get(variable);
    if (earlier == null || types.isSubtype(earlier, boxed)) found.put(variable, boxed);
    else if (!types.isSubtype(boxed, earlier)) found.put(variable, types.erasure(variable.asType()));
  }

  private static TypeMirror boundOf(WildcardType wildcard) {
    return wildcard.getExtendsBound() == null ? wildcard.getSuperBound() : wildcard.getExtendsBound();
  }

  private boolean isVariable(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR && variables.contains(types.asElement(type));
  }

  public List<TypeMirror> applyToAll(List<? extends TypeMirror> declared) {
    return declared.stream().map(this::applyTo).toList();
  }

  /** A variable of which nothing is known becomes its erasure. */
  public TypeMirror applyTo(TypeMirror type) {
    if (type == null || variables.isEmpty()) return type;
    if (isVariable(type)) return found.getOrDefault(types.asElement(type), types.erasure(type));
    try {
      return switch (type.getKind()) {
        case ARRAY -> types.getArrayType(applyTo(((ArrayType) type).getComponentType()));
        case WILDCARD -> applyToWildcard((WildcardType) type);
        case DECLARED -> applyToClass((DeclaredType) type);
        default -> type;
      };
    } catch (IllegalArgumentException inexpressible) {
      // The API builds fewer types than javac does, and none with an intersection in it.
      return types.erasure(type);
    }
  }

  private TypeMirror applyToWildcard(WildcardType type) {
    return types.getWildcardType(applyTo(type.getExtendsBound()), applyTo(type.getSuperBound()));
  }

  private TypeMirror applyToClass(DeclaredType type) {
    if (type.getTypeArguments().isEmpty()) return type;
    TypeMirror[] arguments = applyToAll(type.getTypeArguments()).toArray(TypeMirror[]::new);
    DeclaredType outer = applyTo(type.getEnclosingType()) instanceof DeclaredType enclosing ? enclosing : null;
    return types.getDeclaredType(outer, (TypeElement) type.asElement(), arguments);
  }
}
