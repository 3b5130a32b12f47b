package javanumerics.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.util.function.IntConsumer;
import javanumerics.guard.Abandoned;
import javanumerics.guard.Guard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class GuardRewriterTest {

  /** None of these does any harm if the guard fails to stop it. */
  public static final class Subject {

    public static int sums() {
      int sum = 0;
      for (int i = 1; i <= 100; i++) sum += i;
      return sum;
    }

    public static void loops() {
      for (int i = 0; i < 10_000_000; i++) Math.abs(i);
    }

    public static void recurses() {
      recurses();
    }

    public static long[] allocates() {
      return new long[1_000_000];
    }

    public static BigDecimal scales() {
      return BigDecimal.ONE.setScale(5_000);
    }

    public static File names() {
      return new File("../a");
    }

    public static IntConsumer refersToExit() {
      return System::exit;
    }

    public static Process starts() throws IOException {
      return new ProcessBuilder().start();
    }

    public static InetAddress addresses() {
      return InetAddress.getLoopbackAddress();
    }
  }

  private static Class<?> guardedSubject() throws IOException {
    ClassNode node = new ClassNode();
    new ClassReader(Subject.class.getName()).accept(node, 0);
    for (MethodNode method : node.methods) GuardRewriter.rewrite(node, new Code(method), method.instructions.toArray());
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] bytes = writer.toByteArray();
    return new ClassLoader(Guard.class.getClassLoader()) {
      Class<?> define() {
        return defineClass(null, bytes, 0, bytes.length);
      }
    }.define();
  }

  private static Object call(String name) throws ReflectiveOperationException, IOException {
    Method method = guardedSubject().getMethod(name);
    Guard.allow(10_000);
    return method.invoke(null);
  }

  @AfterEach
  void allowAll() {
    Guard.allow(Guard.UNLIMITED);
  }

  @Test
  void countsTheCallAndEachTurnAndKeepsTheAnswer() throws Exception {
    assertEquals(5050, call("sums"));
    assertEquals(101, Guard.stepsTaken());
  }

  @ParameterizedTest
  @CsvSource({
    "loops,too-many-steps",
    "recurses,too-deep",
    "allocates,too-many-steps",
    "scales,too-many-digits",
    "names,names-file",
    "refersToExit,exits",
    "starts,starts-process",
    "addresses,uses-network",
  })
  void stops(String name, String code) {
    Throwable thrown = assertThrows(InvocationTargetException.class, () -> call(name)).getCause();
    assertEquals(code, assertInstanceOf(Abandoned.class, thrown).reason.text("code"));
  }
}
