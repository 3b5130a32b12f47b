package javanumerics.bytecode;

import java.util.regex.Pattern;
import javanumerics.standins.Chance;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Points a method's clocks and unseeded generators at their stand-ins. */
final class ChanceRewriter {

  private static final Pattern REPLACED = Pattern.compile(
    "java/lang/(System\\.(currentTimeMillis|nanoTime|identityHashCode)|(Strict)?Math\\.random)\\("
  );
  private static final Pattern UNSEEDED = Pattern.compile("java/util/(Splittable)?Random\\.<init>\\(\\)");
  private static final Pattern NOW = Pattern.compile("java/time/\\w+\\.now\\((Ljava/time/ZoneId;)?\\)");
  private static final Pattern ONLY_NOTED = Pattern.compile(
    "java/time/Clock\\.system|java/util/(UUID\\.randomUUID|Calendar\\.getInstance|GregorianCalendar\\.<init>\\(\\))"
  );
  private static final Pattern GENERATOR = Pattern.compile(
    "java/(util/((Splittable)?Random|concurrent/ThreadLocalRandom|random/\\w*Generator)|security/SecureRandom)"
  );
  private static final Pattern SEEDED = Pattern.compile("java/util/(Splittable)?Random\\.<init>\\(J\\)");
  private static final String SETS_SEED = "java/util/Random.setSeed(J)V";
  private static final String SHUFFLES_UNSEEDED = "java/util/Collections.shuffle(Ljava/util/List;)V";
  private static final Pattern UNORDERED = Pattern.compile("java/util/(Set|Map)\\.(of|ofEntries|copyOf)\\(");

  private ChanceRewriter() {}

  static void rewrite(ClassNode owner, Code code, AbstractInsnNode[] original) {
    for (AbstractInsnNode place : original) {
      if (!(place instanceof MethodInsnNode) || !((MethodInsnNode) place).owner.startsWith("java/")) continue;
      MethodInsnNode call = (MethodInsnNode) place;
      String name = Code.nameOf(call);
      if (REPLACED.matcher(name).lookingAt()) {
        call.owner = Code.hook(Chance.class, call.name).owner;
      } else if (UNSEEDED.matcher(name).lookingAt() || name.equals("java/util/Date.<init>()V")) {
        code.before(call, Code.hook(Chance.class, call.owner.endsWith("Date") ? "currentTimeMillis" : "seed"));
        call.desc = "(J)V";
      } else if (NOW.matcher(name).lookingAt() && call.getOpcode() == Opcodes.INVOKESTATIC) {
        code.before(call, Code.hook(Chance.class, call.desc.startsWith("()") ? "clock" : "clockIn"));
        call.desc = "(Ljava/time/Clock;" + call.desc.substring(call.desc.indexOf(')'));
      } else if (ONLY_NOTED.matcher(name).lookingAt()) {
        code.before(call, Code.hook(Chance.class, "use"));
      } else if (UNORDERED.matcher(name).lookingAt()) {
        code.after(call, Code.hook(Chance.class, call.owner.endsWith("Set") ? "set" : "map"));
      } else {
        watchGenerators(owner, code, call);
      }
    }
  }

  private static void watchGenerators(ClassNode owner, Code code, MethodInsnNode call) {
    String name = Code.nameOf(call);
    if (name.equals(SHUFFLES_UNSEEDED)) code.before(call, Code.hook(Chance.class, "draw"));
    // A subclass's call of its superclass's constructor leaves nothing on the stack.
    if (SEEDED.matcher(name).lookingAt() && !call.owner.equals(owner.superName)) {
      code.after(call, new InsnNode(Opcodes.DUP), Code.hook(Chance.class, "seeded"));
    }
    Type[] operands = Code.operandsOf(call);
    for (int i = 0; i < operands.length; i++) {
      String type = i == 0 && Code.hasReceiver(call) ? call.owner : operands[i].getInternalName();
      if (!GENERATOR.matcher(type).matches()) continue;
      code.showOperands(
        call,
        operands,
        new int[] { i },
        Code.hook(Chance.class, name.equals(SETS_SEED) ? "seeded" : "drawFrom")
      );
    }
  }
}
