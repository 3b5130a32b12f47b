package javanumerics.translate.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What classes inherit, and what methods override. */
public final class Hierarchy {

  /** A method of a superclass, and the method of an interface that it implements. */
  public record Implementation(ExecutableElement method, ExecutableElement implemented) {}

  private final Elements elements;
  private final Types types;
  private final Map<TypeElement, List<TypeElement>> lineages = new HashMap<>();
  private final Map<TypeElement, Map<Name, List<ExecutableElement>>> methodsByName = new HashMap<>();
  private TypeElement object;

  Hierarchy(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  public TypeElement object() {
    if (object == null) object = elements.getTypeElement("java.lang.Object");
    return object;
  }

  /** Returns the class in whose body something is declared, or null. */
  static TypeElement classAround(Element element) {
    Element around = element.getEnclosingElement();
    while (around != null && !(around instanceof TypeElement)) around = around.getEnclosingElement();
    return (TypeElement) around;
  }

  private TypeElement classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? (TypeElement) types.asElement(type) : null;
  }

  /** Returns the class and all its supertypes, nearest first, and `Object` last. */
  private List<TypeElement> lineageOf(TypeElement type) {
    return lineages.computeIfAbsent(type, start -> {
      List<TypeElement> lineage = new ArrayList<>(List.of(start));
      for (int at = 0; at < lineage.size(); at++) {
        List<TypeMirror> direct = new ArrayList<>(lineage.get(at).getInterfaces());
        direct.add(0, lineage.get(at).getSuperclass());
        for (TypeMirror supertype : direct) {
          TypeElement found = classOf(supertype);
          if (found != null && !lineage.contains(found)) lineage.add(found);
        }
      }
      lineage.remove(object());
      lineage.add(object());
      return lineage;
    });
  }

  public boolean isSubclass(TypeElement type, Element other) {
    return lineageOf(type).contains(other);
  }

  /** Whether a class declares or inherits a field or a method. */
  public boolean hasMember(TypeElement type, Element member) {
    Element owner = member.getEnclosingElement();
    if (type.equals(owner)) return true;
    if (!isSubclass(type, owner) || has(member, Modifier.PRIVATE)) return false;
    if (has(member, Modifier.PUBLIC) || has(member, Modifier.PROTECTED)) return true;
    TypeElement superclass = classOf(type.getSuperclass());
    return (
      superclass != null &&
      elements.getPackageOf(type).equals(elements.getPackageOf(owner)) &&
      hasMember(superclass, member)
    );
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  private static List<ExecutableElement> methodsOf(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements());
  }

  /** Returns the methods of a name in a class and its supertypes, nearest first. */
  private List<ExecutableElement> namesakes(TypeElement type, Name name) {
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement owner : lineageOf(type)) {
      found.addAll(methodsByName.computeIfAbsent(owner, Hierarchy::groupByName).getOrDefault(name, List.of()));
    }
    return found;
  }

  private static Map<Name, List<ExecutableElement>> groupByName(TypeElement type) {
    Map<Name, List<ExecutableElement>> groups = new HashMap<>();
    for (ExecutableElement method : methodsOf(type)) {
      groups.computeIfAbsent(method.getSimpleName(), name -> new ArrayList<>()).add(method);
    }
    return groups;
  }

  List<ExecutableElement> overriddenBy(ExecutableElement method) {
    if (method.getKind() != ElementKind.METHOD) return List.of();
    // Going through those found so far also reaches a package-private method of another package.
    List<ExecutableElement> chain = new ArrayList<>(List.of(method));
    for (ExecutableElement other : namesakes(classAround(method), method.getSimpleName())) {
      if (chain.stream().anyMatch(nearer -> overrides(nearer, other))) chain.add(other);
    }
    return chain.subList(1, chain.size());
  }

  private boolean overrides(ExecutableElement method, ExecutableElement other) {
    TypeElement owner = classAround(method);
    if (owner.equals(other.getEnclosingElement())) return false;
    // An interface has only the public methods of Object.
    if (owner.getKind().isInterface() && !has(other, Modifier.PUBLIC)) return false;
    return elements.overrides(method, other, owner);
  }

  /** Returns null unless the class is a functional interface. */
  public ExecutableElement functionalMethodOf(TypeElement type) {
    if (type.getKind() != ElementKind.INTERFACE || !elements.isFunctionalInterface(type)) return null;
    for (TypeElement owner : lineageOf(type)) {
      for (ExecutableElement method : methodsOf(owner)) {
        if (has(method, Modifier.ABSTRACT) && !isOfObject(method) && !isOverriddenIn(type, method)) return method;
      }
    }
    return null;
  }

  private boolean isOfObject(ExecutableElement method) {
    return overriddenBy(method)
      .stream()
      .anyMatch(other -> other.getEnclosingElement().equals(object()));
  }

  private boolean isOverriddenIn(TypeElement type, ExecutableElement method) {
    return namesakes(type, method.getSimpleName())
      .stream()
      .anyMatch(other -> overrides(other, method));
  }

  /** Returns the method that a call without arguments would pick, or null. */
  public ExecutableElement methodWithoutParameters(TypeElement type, String name) {
    List<ExecutableElement> candidates = namesakes(type, elements.getName(name))
      .stream()
      .filter(method -> method.getParameters().isEmpty() && hasMember(type, method) && !isOverriddenIn(type, method))
      .toList();
    return candidates
      .stream()
      .filter(method -> !has(method, Modifier.ABSTRACT))
      .findFirst()
      .orElse(candidates.isEmpty() ? null : candidates.get(0));
  }

  /** Pairs the methods of the interfaces that a class adds with those that it inherits for them. */
  public List<Implementation> inheritedImplementationsOf(TypeElement type) {
    TypeElement superclass = classOf(type.getSuperclass());
    List<Implementation> found = new ArrayList<>();
    if (superclass == null) return found;
    for (TypeElement added : lineageOf(type)) {
      if (!added.getKind().isInterface() || isSubclass(superclass, added)) continue;
      for (ExecutableElement implemented : methodsOf(added)) {
        ExecutableElement method = implementationIn(type, implemented);
        boolean isInherited = method != null && !method.getEnclosingElement().equals(type);
        if (isInherited && !isOfObject(implemented)) found.add(new Implementation(method, implemented));
      }
    }
    return found;
  }

  private ExecutableElement implementationIn(TypeElement type, ExecutableElement implemented) {
    if (has(implemented, Modifier.STATIC) || has(implemented, Modifier.PRIVATE)) return null;
    return namesakes(type, implemented.getSimpleName())
      .stream()
      .filter(
        method -> method.getEnclosingElement().getKind().isClass() && elements.overrides(method, implemented, type)
      )
      .findFirst()
      .orElse(null);
  }
}
