package javanumerics.translate.sources;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A class that was asked for, by its name or as that of a file, and the file in which it should be. */
record AskedClass(String name, Source source, boolean standsForFile) {
  /** Takes `shop.Invoice$Line` and `shop.Invoice.Line` alike. */
  static AskedClass named(String name, SourcePath sourcePath) {
    for (int end = name.length(); end > 0; end = lastSeparator(name, end)) {
      Source source = sourcePath.find(name.substring(0, end));
      if (source != null) return new AskedClass(name, source, false);
    }
    throw new Refusal("noSource", name);
  }

  private static int lastSeparator(String name, int end) {
    return Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('$', end - 1));
  }

  /** A file that has no class of its own name stands for all its top-level classes. */
  List<TypeElement> resolve(CompilationUnitTree unit, Trees trees) {
    List<TypeElement> topLevel = unit
      .getTypeDecls()
      .stream()
      .filter(ClassTree.class::isInstance)
      .map(tree -> trees.getElement(new TreePath(new TreePath(unit), tree)))
      .filter(TypeElement.class::isInstance)
      .map(TypeElement.class::cast)
      .toList();
    List<TypeElement> found = topLevel
      .stream()
      .flatMap(AskedClass::withMembers)
      .filter(this::isMeant)
      .limit(1)
      .toList();
    if (!found.isEmpty()) return found;
    if (!standsForFile) throw new Refusal("fault", name + " is not declared in " + source.getName());
    if (topLevel.isEmpty()) throw new Refusal("noClass", source.getName());
    return topLevel;
  }

  private boolean isMeant(TypeElement type) {
    return type.getQualifiedName().toString().replace('$', '.').equals(name.replace('$', '.'));
  }

  private static Stream<TypeElement> withMembers(TypeElement type) {
    Stream<TypeElement> members = ElementFilter.typesIn(type.getEnclosedElements()).stream();
    return Stream.concat(Stream.of(type), members.flatMap(AskedClass::withMembers));
  }
}
