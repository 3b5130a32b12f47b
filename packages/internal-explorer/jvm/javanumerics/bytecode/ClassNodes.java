package javanumerics.bytecode;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.server.Tools;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The class files of a class path as they were compiled, by their internal names. */
final class ClassNodes {

  private final ClassPath classPath;
  private final Map<String, ClassNode> nodes = new HashMap<>();

  ClassNodes(ClassPath classPath) {
    this.classPath = classPath;
  }

  static ClassReader readerOf(byte[] classFile) {
    try {
      return new ClassReader(classFile);
    } catch (IllegalArgumentException unknownVersion) {
      throw new Tools.TooNew(unknownVersion);
    }
  }

  static String binaryName(String internalName) {
    return internalName.replace('/', '.');
  }

  /** Returns a class. One that is not on the class path, such as the JDK's, has no name and no members. */
  ClassNode get(String internalName) {
    return nodes.computeIfAbsent(internalName, this::read);
  }

  private ClassNode read(String internalName) {
    ClassNode node = new ClassNode();
    byte[] bytes = classPath.bytesOf(binaryName(internalName));
    if (bytes != null) readerOf(bytes).accept(node, ClassReader.SKIP_FRAMES);
    return node;
  }

  /** Returns a class and its superclasses, the nearest first, and then all their interfaces. */
  Set<String> lineageOf(String internalName) {
    List<String> names = new ArrayList<>();
    for (String name = internalName; name != null; name = get(name).superName) names.add(name);
    for (int i = 0; i < names.size(); i++) names.addAll(get(names.get(i)).interfaces);
    return new LinkedHashSet<>(names);
  }

  /** Returns the method that runs if this one is called on an object of exactly that class, or null if it is not at hand. */
  MethodRef resolve(String owner, String name, String descriptor) {
    for (String declarer : lineageOf(owner)) {
      for (MethodNode method : get(declarer).methods) {
        boolean isWanted = method.name.equals(name) && method.desc.equals(descriptor);
        if (isWanted && method.instructions.size() > 0) return new MethodRef(declarer, method);
      }
    }
    return null;
  }

  /** Returns the code of a member, or null if it has none on the class path. */
  MethodRef resolve(Member member) {
    if (member.isField()) return null;
    String owner = Type.getInternalName(member.declaration.getDeclaringClass());
    return member.isConstructor()
      ? resolve(owner, "<init>", Type.getConstructorDescriptor((Constructor<?>) member.declaration))
      : resolve(owner, member.name, Type.getMethodDescriptor((Method) member.declaration));
  }

  /** Returns the method that {@link MethodRef#key} names. */
  MethodRef resolve(String key) {
    String[] parts = key.split(";", 3);
    return resolve(parts[0], parts[1], parts[2]);
  }
}
