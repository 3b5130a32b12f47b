package javanumerics.bytecode;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javanumerics.guard.Guard;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * Makes a method count its steps, and ask the guard before it does what is costly or reaches
 * outside.
 */
final class GuardRewriter {

  private static final Pattern EXITS = Pattern.compile("java/lang/(System|Runtime)\\.(exit|halt)\\(");
  private static final Pattern STARTS_PROCESS = Pattern.compile("java/lang/(Runtime\\.exec|ProcessBuilder\\.start)");
  private static final Pattern USES_NETWORK = Pattern.compile(
    "java/net/(\\w*(Socket|Connection|Address)\\.|http/|URL\\.(<init>|of)|URI\\.toURL)|javax/(net|naming)/|java/rmi/" +
      "|java/nio/channels/\\w*(Socket|Datagram)|java/sql/DriverManager"
  );
  private static final Pattern NAMES_FILE = Pattern.compile(
    "(java/io/(File\\w*|RandomAccessFile|Print(Writer|Stream))\\.<init>|java/util/Formatter\\.<init>" +
      "|java/nio/file/(Paths\\.get|Path\\.(of|resolve\\w*)|FileSystem\\.getPath))\\((Ljava/io/File;)?Ljava/lang/String;"
  );
  private static final Pattern TAKES_DIGITS = Pattern.compile(
    "java/math/(Big\\w+\\.(setScale|pow|movePoint\\w+|scaleByPowerOfTen|shift\\w+|(set|clear|flip)Bit|probablePrime)\\(I" +
      "|BigDecimal\\.divide\\(Ljava/math/BigDecimal;I[IL]|MathContext\\.<init>\\(I|BigInteger\\.<init>\\(II?Ljava/util)" +
      "|java/text/\\w+Format\\.setMinimum\\w+Digits"
  );
  private static final Pattern TAKES_LENGTH = Pattern.compile(
    "java/lang/String(Builder|Buffer)?\\.(repeat|indent|<init>|setLength|ensureCapacity)\\(I" +
      "|java/util/(Arrays\\.copyOf\\(|Collections\\.nCopies|(\\w+(List|Map|Set|Deque|Queue)|Vector)\\.<init>\\(I)" +
      "|java/nio/\\w+Buffer\\.allocate|java/util/stream/\\w+\\.(range|limit)"
  );
  private static final Pattern GIVES_BIG_NUMBER = Pattern.compile(
    "java/math/Big(Decimal|Integer)\\.(<init>.*|.*\\)Ljava/math/Big\\w+;)$"
  );

  private GuardRewriter() {}

  static void rewrite(ClassNode owner, Code code, AbstractInsnNode[] original) {
    Set<LabelNode> passed = new HashSet<>();
    code.method.instructions.insert(Code.hook(Guard.class, "enter"));
    for (AbstractInsnNode place : original) {
      if (place instanceof LabelNode) {
        passed.add((LabelNode) place);
      } else if (place instanceof JumpInsnNode && passed.contains(((JumpInsnNode) place).label)) {
        code.before(place, Code.hook(Guard.class, "step"));
      } else if (place.getOpcode() == Opcodes.NEWARRAY || place.getOpcode() == Opcodes.ANEWARRAY) {
        code.before(place, new InsnNode(Opcodes.DUP), Code.hook(Guard.class, "allocate"));
      } else if (place instanceof MultiANewArrayInsnNode) {
        Type[] lengths = Collections.nCopies(((MultiANewArrayInsnNode) place).dims, Type.INT_TYPE).toArray(new Type[0]);
        for (int i = 0; i < lengths.length; i++) code.showOperands(
          place,
          lengths,
          new int[] { i },
          Code.hook(Guard.class, "digits")
        );
      } else if (place instanceof InvokeDynamicInsnNode) {
        for (Object argument : ((InvokeDynamicInsnNode) place).bsmArgs) {
          if (!(argument instanceof Handle)) continue;
          Handle reference = (Handle) argument;
          refuseIfOutside(code, place, reference.getOwner() + "." + reference.getName() + reference.getDesc());
        }
      } else if (place instanceof MethodInsnNode && ((MethodInsnNode) place).owner.startsWith("java")) {
        guardCall(owner, code, (MethodInsnNode) place);
      }
    }
  }

  private static void refuseIfOutside(Code code, AbstractInsnNode place, String name) {
    if (EXITS.matcher(name).lookingAt()) code.before(place, Code.hook(Guard.class, "exit"));
    if (STARTS_PROCESS.matcher(name).lookingAt()) code.before(place, Code.hook(Guard.class, "process"));
    if (USES_NETWORK.matcher(name).lookingAt()) code.before(place, Code.hook(Guard.class, "network"));
  }

  private static void guardCall(ClassNode owner, Code code, MethodInsnNode call) {
    String name = Code.nameOf(call);
    Type[] operands = Code.operandsOf(call);
    refuseIfOutside(code, call, name);
    if (name.startsWith("java/lang/Thread.sleep(J")) show(code, call, Type.LONG_TYPE, "sleep");
    if (name.startsWith("java/security/") || name.startsWith("javax/crypto/")) code.before(
      call,
      Code.hook(Guard.class, "cryptography")
    );
    if (NAMES_FILE.matcher(name).lookingAt()) show(code, call, Type.getType(String.class), "path");
    if (TAKES_DIGITS.matcher(name).lookingAt()) show(code, call, Type.INT_TYPE, "digits");
    if (TAKES_LENGTH.matcher(name).lookingAt()) {
      int last = operands.length - 1;
      if (operands[last].equals(Type.LONG_TYPE)) {
        code.showOperands(call, operands, new int[] { last }, Code.hook(Guard.class, "stream"));
      } else {
        show(code, call, Type.INT_TYPE, "allocate");
      }
    }
    // A subclass's call of its superclass's constructor leaves nothing on the stack.
    if (GIVES_BIG_NUMBER.matcher(name).matches() && !call.owner.equals(owner.superName)) {
      code.after(call, new InsnNode(Opcodes.DUP), Code.hook(Guard.class, "bigNumber"));
    }
  }

  /** Shows the guard each operand of a type. */
  private static void show(Code code, MethodInsnNode call, Type type, String hook) {
    Type[] operands = Code.operandsOf(call);
    for (int i = 0; i < operands.length; i++) {
      if (operands[i].equals(type)) code.showOperands(call, operands, new int[] { i }, Code.hook(Guard.class, hook));
    }
  }
}
