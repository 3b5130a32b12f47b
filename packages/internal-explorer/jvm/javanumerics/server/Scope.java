package javanumerics.server;

import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;

/** Tells the code that is being checked from the libraries that it calls. Classes go by their binary names. */
public final class Scope {

  public final ClassPath classPath;

  /** The classes that the user named, and those nested in them. */
  public final Set<String> named = new TreeSet<>();

  /** The named classes and those that they inherit members from. */
  private final Set<String> declaring = new HashSet<>();

  private final Set<String> packages = new HashSet<>();
  private final Set<File> entries = new HashSet<>();

  Scope(ClassPath classPath, List<String> classNames, List<Member> subjects) {
    this.classPath = classPath;
    for (String name : classNames) {
      if (classPath.entryOf(name) != null) named.add(name);
      named.addAll(classPath.classNames().subSet(name + "$", name + "%"));
    }
    declaring.addAll(named);
    for (Member subject : subjects) declaring.add(subject.declaration.getDeclaringClass().getName());
    for (String name : declaring) {
      packages.add(packageOf(name));
      entries.add(classPath.entryOf(name));
    }
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.') + 1);
  }

  /** Whether a class is the user's: it lies in a folder, or in a jar that also holds a checked member. */
  public boolean isUsers(String className) {
    File entry = classPath.entryOf(className);
    return entry != null && (entry.isDirectory() || entries.contains(entry));
  }

  /** Whether the search works as hard on a class as on the named ones. A whole jar would be too much for that. */
  public boolean isNear(String className) {
    return (
      isUsers(className) && (classPath.entryOf(className).isDirectory() || packages.contains(packageOf(className)))
    );
  }
}
