package javanumerics.bytecode;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javanumerics.calls.Member;
import javanumerics.values.Constants;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Reads constants and parameter names from the user's class files. */
final class ClassReading {

  private static final int DEEPEST_CALL = 3;

  private final ClassNodes classes;

  ClassReading(ClassNodes classes) {
    this.classes = classes;
  }

  /** Returns the names from the debugging information, or none. */
  List<String> parameterNames(Member member) {
    MethodRef method = classes.resolve(member);
    List<String> names = new ArrayList<>();
    if (method == null || method.node.localVariables == null) return names;
    for (int slot : parameterSlots(method.node)) {
      for (LocalVariableNode local : method.node.localVariables) if (local.index == slot) names.add(local.name);
    }
    return names;
  }

  private static List<Integer> parameterSlots(MethodNode method) {
    List<Integer> slots = new ArrayList<>();
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      slots.add(slot);
      slot += parameter.getSize();
    }
    return slots;
  }

  /** Returns the constants of a member and of what it calls. */
  Constants constantsOf(Member member) {
    Constants constants = new Constants();
    Set<MethodNode> seen = new HashSet<>();
    List<MethodRef> level = Collections.singletonList(classes.resolve(member));
    for (int depth = 0; depth <= DEEPEST_CALL; depth++) {
      List<MethodRef> called = new ArrayList<>();
      for (MethodRef method : level)
        if (method != null && seen.add(method.node)) collect(method.node, constants, called);
      level = called;
    }
    return constants;
  }

  /** Returns the constants of all the methods that a class has, inherited ones included. */
  Constants constantsOf(Class<?> type) {
    Constants constants = new Constants();
    for (String owner : classes.lineageOf(Type.getInternalName(type))) {
      for (MethodNode method : classes.get(owner).methods) collect(method, constants, new ArrayList<>());
    }
    return constants;
  }

  private void collect(MethodNode method, Constants constants, List<MethodRef> called) {
    for (AbstractInsnNode place : method.instructions) {
      int opcode = place.getOpcode();
      if (opcode == BIPUSH || opcode == SIPUSH) constants.add(((IntInsnNode) place).operand);
      if (opcode == ISHR || opcode == IUSHR) constants.addShift(intPushedBy(place.getPrevious()));
      if (opcode == IFNULL || opcode == IFNONNULL) constants.testsForNull = true;
      if (opcode == INSTANCEOF || opcode == CHECKCAST) collectClass(method, (TypeInsnNode) place, constants);
      if (place instanceof LdcInsnNode && !isMessage(place)) constants.add(((LdcInsnNode) place).cst);
      if (!TraceRewriter.isStringHash(place.getPrevious())) TraceRewriter.labelsOf(place).forEach(constants::add);
      if (place instanceof MethodInsnNode) {
        MethodInsnNode call = (MethodInsnNode) place;
        constants.testsForNull |= call.name.matches("requireNonNull\\w*|ofNullable|isNull|nonNull");
        // Java's replace takes this as it is, and JavaScript's expands it.
        if (Code.nameOf(call).startsWith("java/lang/String.replace(Ljava")) constants.add("$&");
        called.add(classes.resolve(call.owner, call.name, call.desc));
      } else if (place instanceof InvokeDynamicInsnNode) {
        for (Object argument : ((InvokeDynamicInsnNode) place).bsmArgs) {
          if (!(argument instanceof Handle)) continue;
          Handle handle = (Handle) argument;
          called.add(classes.resolve(handle.getOwner(), handle.getName(), handle.getDesc()));
        }
      }
    }
  }

  /** Returns the small constant that an instruction pushes, or 0 for any other instruction. */
  private static int intPushedBy(AbstractInsnNode place) {
    if (place.getOpcode() == BIPUSH) return ((IntInsnNode) place).operand;
    return place.getOpcode() >= ICONST_0 && place.getOpcode() <= ICONST_5 ? place.getOpcode() - ICONST_0 : 0;
  }

  /** javac casts whatever comes out of a generic collection, so only a cast of a parameter says what to pass. */
  private static void collectClass(MethodNode method, TypeInsnNode test, Constants constants) {
    AbstractInsnNode operand = test.getPrevious();
    boolean isOfParameter =
      operand.getOpcode() == ALOAD && parameterSlots(method).contains(((VarInsnNode) operand).var);
    String className = ClassNodes.binaryName(test.desc);
    if (isOfParameter) constants.parameterClasses.add(className);
    if (isOfParameter || test.getOpcode() == INSTANCEOF) constants.testedClasses.add(className);
  }

  private static boolean isMessage(AbstractInsnNode constant) {
    AbstractInsnNode next = constant.getNext();
    return next instanceof MethodInsnNode && ((MethodInsnNode) next).owner.endsWith("Exception");
  }
}
