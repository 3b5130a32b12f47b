package javanumerics.bytecode;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javanumerics.trace.Entries;
import javanumerics.trace.Site;
import javanumerics.trace.Site.Kind;
import javanumerics.trace.Trace;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Makes a method show the operands of its comparisons. */
final class TraceRewriter {

  /** Calls into the JDK that compare, with the hook for each and the operands that it gets. */
  private enum Comparer {
    INTS("java/lang/((Strict)?Math\\.(min|max)|Integer\\.compare)\\(II", Kind.NUMBERS, "ints", 0, 1),
    LONGS("java/lang/((Strict)?Math\\.(min|max)|Long\\.compare)\\(JJ", Kind.NUMBERS, "longs", 0, 1),
    FLOATS("java/lang/((Strict)?Math\\.(min|max)|Float\\.compare)\\(FF", Kind.NUMBERS, "floats", 0, 1),
    DOUBLES("java/lang/((Strict)?Math\\.(min|max)|Double\\.compare)\\(DD", Kind.NUMBERS, "doubles", 0, 1),
    ROUND("java/lang/(Strict)?Math\\.(round|rint)\\(D", Kind.TIE, "tie", 0),
    ROUND_FLOAT("java/lang/(Strict)?Math\\.round\\(F", Kind.TIE, "floatTie", 0),
    SET_SCALE("java/math/BigDecimal\\.setScale\\(I[IL]", Kind.TIE, "decimalTie", 0, 1),
    DIVIDE("java/math/BigDecimal\\.divide\\(Ljava/math/BigDecimal;I[IL]", Kind.TIE, "quotientTie", 0, 1, 2),
    FORMAT("java/lang/String\\.(format\\(Ljava/lang/String;|formatted)", Kind.TIE, "formatTies", 0, 1),
    LOCAL_FORMAT("java/lang/String\\.format\\(Ljava/util/Locale;", Kind.TIE, "formatTies", 1, 2),
    NUMBER_FORMAT("java/text/(Decimal|Number)Format\\.format\\(D", Kind.TIE, "numberFormatTie", 0, 1),
    OBJECTS(
      "java/(lang/\\w+|math/Big\\w+)\\.(equals|equalsIgnoreCase|contentEquals|compareTo|min|max)\\(L[\\w/]+;\\)" +
        "|java/util/Objects\\.equals",
      Kind.EQUALITY,
      "objects",
      0,
      1
    ),
    PREFIX("java/lang/String\\.startsWith", Kind.PREFIX, "piece", 0, 1),
    SUFFIX("java/lang/String\\.endsWith", Kind.SUFFIX, "piece", 0, 1),
    PIECE("java/lang/String\\.(contains|indexOf|lastIndexOf|replace)\\(L", Kind.PIECE, "piece", 0, 1),
    CHARACTER("java/lang/String\\.(indexOf\\(I|lastIndexOf\\(I|replace\\(C)", Kind.PIECE, "character", 0, 1),
    MATCHES("java/lang/String\\.matches", Kind.PATTERN, "piece", 0, 1),
    SPLITS("java/lang/String\\.(split|replaceAll|replaceFirst)\\(", Kind.SEPARATOR, "piece", 0, 1),
    PARSES(
      "java/(lang/(Integer|Long|Short|Byte|Double|Float)\\.(parse\\w+|valueOf)|math/Big\\w+\\.<init>)\\(Ljava/lang/String;",
      Kind.PATTERN,
      "numeral",
      0
    ),
    MATCHER("java/util/regex/Pattern\\.matche(r|s)\\(", Kind.PATTERN, "pattern", 0, 1),
    LOOKUP(
      "java/util/(concurrent/)?(\\w*Map\\.(get|getOrDefault|containsKey)|(\\w*(Set|List)|Collection)\\.(contains|indexOf))\\(L",
      Kind.LOOKUP,
      "lookup",
      0,
      1
    );

    final Pattern calls;
    final Kind kind;
    final String hook;
    final int[] operands;

    Comparer(String calls, Kind kind, String hook, int... operands) {
      this.calls = Pattern.compile(calls);
      this.kind = kind;
      this.hook = hook;
      this.operands = operands;
    }
  }

  private final Code code;
  private final boolean isOwn;

  private TraceRewriter(Code code, boolean isOwn) {
    this.code = code;
    this.isOwn = isOwn;
  }

  static void rewrite(Code code, AbstractInsnNode[] original, boolean isOwn) {
    TraceRewriter rewriter = new TraceRewriter(code, isOwn);
    AbstractInsnNode previous = new InsnNode(NOP);
    for (AbstractInsnNode place : original) {
      if (place.getOpcode() < 0) continue;
      rewriter.trace(place, previous, original);
      previous = place;
    }
  }

  /** Makes a method say when it is entered. */
  static void showEntry(ClassNode owner, Code code) {
    String key = MethodRef.key(owner.name, code.method.name, code.method.desc);
    code.before(code.method.instructions.getFirst(), new LdcInsnNode(key), Code.hook(Entries.class, "enter"));
  }

  private void trace(AbstractInsnNode place, AbstractInsnNode previous, AbstractInsnNode[] original) {
    int opcode = place.getOpcode();
    if (opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE) {
      show(place, DUP2, "ints", Kind.NUMBERS, null);
    } else if (opcode >= IFEQ && opcode <= IFLE && (previous.getOpcode() < LCMP || previous.getOpcode() > DCMPG)) {
      show(place, DUP, "sign", givesFlag(previous) ? Kind.FLAG : Kind.NUMBERS, null);
    } else if (opcode == IFNULL || opcode == IFNONNULL) {
      show(place, DUP, "nullness", Kind.FLAG, null);
    } else if (opcode >= LCMP && opcode <= DCMPG) {
      Type type = opcode == LCMP ? Type.LONG_TYPE : opcode <= FCMPG ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
      code.showOperands(
        place,
        new Type[] { type, type },
        new int[] { 0, 1 },
        site(Kind.NUMBERS, null),
        hook(type.getClassName() + "s")
      );
    } else if (isSwitch(place) && isStringHash(previous)) {
      show(previous, DUP, "label", Kind.LOOKUP, stringLabels(original));
    } else if (isSwitch(place)) {
      show(place, DUP, "intSwitch", Kind.LOOKUP, labelsOf(place));
    } else if (place instanceof MethodInsnNode && ((MethodInsnNode) place).owner.startsWith("java/")) {
      MethodInsnNode call = (MethodInsnNode) place;
      Type[] operands = Code.operandsOf(call);
      for (Comparer comparer : Comparer.values()) {
        if (
          operands.length < comparer.operands.length || !comparer.calls.matcher(Code.nameOf(call)).lookingAt()
        ) continue;
        code.showOperands(call, operands, comparer.operands, site(comparer.kind, null), hook(comparer.hook));
      }
    }
  }

  private void show(AbstractInsnNode place, int copy, String hook, Kind kind, List<?> labels) {
    code.before(place, new InsnNode(copy), site(kind, labels), hook(hook));
  }

  private AbstractInsnNode site(Kind kind, List<?> labels) {
    return new LdcInsnNode(Site.register(kind, isOwn, labels));
  }

  private static AbstractInsnNode hook(String name) {
    return Code.hook(Trace.class, name);
  }

  private static boolean givesFlag(AbstractInsnNode place) {
    if (place instanceof FieldInsnNode) return ((FieldInsnNode) place).desc.equals("Z");
    if (!(place instanceof MethodInsnNode)) return place.getOpcode() == INSTANCEOF;
    MethodInsnNode call = (MethodInsnNode) place;
    return call.desc.endsWith(")Z") || call.name.startsWith("compare");
  }

  private static boolean isSwitch(AbstractInsnNode place) {
    return place instanceof LookupSwitchInsnNode || place instanceof TableSwitchInsnNode;
  }

  static boolean isStringHash(AbstractInsnNode place) {
    return (
      place instanceof MethodInsnNode && Code.nameOf((MethodInsnNode) place).equals("java/lang/String.hashCode()I")
    );
  }

  /** Returns the labels of a switch, and none for any other instruction. */
  static List<Long> labelsOf(AbstractInsnNode place) {
    List<Long> labels = new ArrayList<>();
    if (place instanceof LookupSwitchInsnNode) {
      for (int key : ((LookupSwitchInsnNode) place).keys) labels.add((long) key);
    } else if (place instanceof TableSwitchInsnNode) {
      for (long key = ((TableSwitchInsnNode) place).min; key <= ((TableSwitchInsnNode) place).max; key++) labels.add(
        key
      );
    }
    return labels;
  }

  /**
   * A switch on a string first switches on its hash, and then calls {@code equals} with the label.
   */
  private static List<Object> stringLabels(AbstractInsnNode[] original) {
    List<Object> labels = new ArrayList<>();
    for (int i = 1; i < original.length; i++) {
      boolean isEquals = original[i] instanceof MethodInsnNode && ((MethodInsnNode) original[i]).name.equals("equals");
      if (isEquals && original[i - 1] instanceof LdcInsnNode) labels.add(((LdcInsnNode) original[i - 1]).cst);
    }
    return labels;
  }
}
