package javanumerics.bytecode;

import static org.objectweb.asm.Opcodes.*;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javanumerics.calls.Member;
import javanumerics.isolation.ClassPath;
import javanumerics.server.Tools;
import javanumerics.values.Constants;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Reads constants and parameter names from the user's class files. */
final class ClassReading {

  private static final int DEEPEST_CALL = 3;

  private final ClassPath classPath;
  private final Map<String, ClassNode> classes = new HashMap<>();

  ClassReading(ClassPath classPath) {
    this.classPath = classPath;
  }

  static ClassReader readerOf(byte[] classFile) {
    try {
      return new ClassReader(classFile);
    } catch (IllegalArgumentException unknownVersion) {
      throw new Tools.TooNew(unknownVersion);
    }
  }

  private List<MethodNode> methodsOf(String internalName) {
    return classes
      .computeIfAbsent(internalName, name -> {
        ClassNode node = new ClassNode();
        byte[] bytes = classPath.bytesOf(name.replace('/', '.'));
        if (bytes != null) readerOf(bytes).accept(node, ClassReader.SKIP_FRAMES);
        return node;
      })
      .methods;
  }

  private MethodNode find(String owner, String name, String descriptor) {
    for (MethodNode method : methodsOf(owner))
      if (method.name.equals(name) && method.desc.equals(descriptor)) return method;
    return null;
  }

  private MethodNode find(Member member) {
    if (member.isField()) return null;
    String owner = Type.getInternalName(member.declaration.getDeclaringClass());
    return member.isConstructor()
      ? find(owner, "<init>", Type.getConstructorDescriptor((Constructor<?>) member.declaration))
      : find(owner, member.name, Type.getMethodDescriptor((Method) member.declaration));
  }

  /** Returns the names from the debugging information, or none. */
  List<String> parameterNames(Member member) {
    MethodNode method = find(member);
    List<String> names = new ArrayList<>();
    if (method == null || method.localVariables == null) return names;
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      for (LocalVariableNode local : method.localVariables) if (local.index == slot) names.add(local.name);
      slot += parameter.getSize();
    }
    return names;
  }

  /** Returns the constants of a member and of what it calls. */
  Constants constantsOf(Member member) {
    Constants constants = new Constants();
    Set<MethodNode> seen = new HashSet<>();
    List<MethodNode> level = Collections.singletonList(find(member));
    for (int depth = 0; depth <= DEEPEST_CALL; depth++) {
      List<MethodNode> called = new ArrayList<>();
      for (MethodNode method : level) if (method != null && seen.add(method)) collect(method, constants, called);
      level = called;
    }
    return constants;
  }

  Constants constantsOf(Class<?> type) {
    Constants constants = new Constants();
    for (MethodNode method : methodsOf(Type.getInternalName(type))) collect(method, constants, new ArrayList<>());
    return constants;
  }

  private void collect(MethodNode method, Constants constants, List<MethodNode> called) {
    for (AbstractInsnNode place : method.instructions) {
      int opcode = place.getOpcode();
      if (opcode == BIPUSH || opcode == SIPUSH) constants.add(((IntInsnNode) place).operand);
      if (opcode == IFNULL || opcode == IFNONNULL) constants.testsForNull = true;
      if (opcode == INSTANCEOF) constants.testedClasses.add(((TypeInsnNode) place).desc.replace('/', '.'));
      if (place instanceof LdcInsnNode && !isMessage(place)) constants.add(((LdcInsnNode) place).cst);
      if (!TraceRewriter.isStringHash(place.getPrevious())) TraceRewriter.labelsOf(place).forEach(constants::add);
      if (place instanceof MethodInsnNode) {
        MethodInsnNode call = (MethodInsnNode) place;
        constants.testsForNull |= call.name.matches("requireNonNull\\w*|ofNullable|isNull|nonNull");
        called.add(find(call.owner, call.name, call.desc));
      } else if (place instanceof InvokeDynamicInsnNode) {
        for (Object argument : ((InvokeDynamicInsnNode) place).bsmArgs) {
          if (argument instanceof Handle) called.add(
            find(((Handle) argument).getOwner(), ((Handle) argument).getName(), ((Handle) argument).getDesc())
          );
        }
      }
    }
  }

  private static boolean isMessage(AbstractInsnNode constant) {
    AbstractInsnNode next = constant.getNext();
    return next instanceof MethodInsnNode && ((MethodInsnNode) next).owner.endsWith("Exception");
  }
}
