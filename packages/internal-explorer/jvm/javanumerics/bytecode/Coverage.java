package javanumerics.bytecode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import javanumerics.trace.Entries;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.tools.ExecFileLoader;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * JaCoCo's probes, of those cases alone that were compared or stored. They pass from the running code to the member's
 * account when a case is kept, and from there to the total when the runner has accepted the member's cases.
 */
public final class Coverage {

  private static final Map<Long, ExecutionData> RUNNING = new ConcurrentHashMap<>();

  /** The totals are kept in the scratch folder, so that they outlive a JVM that has to be restarted. */
  private final File probesFile = new File("../coverage.exec");

  private final Path enteredFile = new File("../entered.txt").toPath();

  /** The keys of the methods that have run inside a checked call. */
  final Set<String> entered = new TreeSet<>();

  private final ExecFileLoader total = new ExecFileLoader();
  private ExecutionDataStore account = new ExecutionDataStore();
  private final Instrumenter instrumenter = new Instrumenter(Coverage::fetchProbes);

  Coverage() throws IOException {
    if (probesFile.exists()) total.load(probesFile);
    if (Files.exists(enteredFile)) entered.addAll(Files.readAllLines(enteredFile));
  }

  /** Called by the instrumented classes. */
  public static boolean[] probes(long classId, String className, int count) {
    return RUNNING.computeIfAbsent(classId, id -> new ExecutionData(id, className, count)).getProbes();
  }

  private static int fetchProbes(long classId, String className, int count, MethodVisitor code) {
    code.visitLdcInsn(classId);
    code.visitLdcInsn(className);
    code.visitLdcInsn(count);
    code.visitMethodInsn(
      Opcodes.INVOKESTATIC,
      Type.getInternalName(Coverage.class),
      "probes",
      "(JLjava/lang/String;I)[Z",
      false
    );
    return 4;
  }

  byte[] instrument(String className, byte[] bytes) throws IOException {
    return instrumenter.instrument(bytes, className);
  }

  void beginMember() {
    account = new ExecutionDataStore();
    Entries.entered().clear();
  }

  void beginCase() {
    RUNNING.values().forEach(ExecutionData::reset);
  }

  void keepCase() {
    for (ExecutionData data : RUNNING.values()) {
      account.get(data.getId(), data.getName(), data.getProbes().length).merge(data);
    }
  }

  /** Returns a number for each probe that has fired since the case began. It has 52 bits, and is the same in every JVM. */
  List<Long> probesOfCase() {
    List<Long> fired = new ArrayList<>();
    for (ExecutionData data : RUNNING.values()) {
      boolean[] probes = data.getProbes();
      for (int i = 0; i < probes.length; i++) if (probes[i]) fired.add((data.getId() >>> 12) ^ i);
    }
    return fired;
  }

  void keepMember() throws IOException {
    account.accept(total.getExecutionDataStore());
    total.save(probesFile, false);
    if (entered.addAll(Entries.entered())) Files.write(enteredFile, entered);
  }

  ExecutionDataStore total() {
    return total.getExecutionDataStore();
  }
}
