package javanumerics.calls;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;

/** The calls of one case so far, with what each gave. */
public final class Execution {

  /** What one call gave. */
  public static final class Step {

    /** The call as it was made, which may spell an argument in another order than it was asked for. */
    public Call call;

    public JavaType type = JavaType.ANYTHING;
    public Object value;
    public Throwable thrown;
    public boolean hasValue;
    public boolean isSkipped;

    /** The result as it was when the call returned. Null if tokens are not kept. */
    public String token;

    private boolean isUnusedLiteral;

    Step(Call call) {
      this.call = call;
    }
  }

  /** An argument refers to a call that threw, or was not made. */
  private static final class NoValue extends RuntimeException {

    private static final long serialVersionUID = 1;

    NoValue() {
      super(null, null, false, false);
    }
  }

  private static final Map<String, JavaType> BUILT_IN_TYPES = new ConcurrentHashMap<>();

  public final List<Step> steps = new ArrayList<>();
  private final Members members;
  private final TokenReader reader;
  private final boolean keepsTokens;
  private final Map<Object, Iterator<?>> iterators = new IdentityHashMap<>(2);

  public Execution(Members members, boolean keepsTokens) {
    this.members = members;
    this.keepsTokens = keepsTokens;
    reader = new TokenReader(members, this::valueAt);
  }

  private Object valueAt(int index, JavaType type) throws ReflectiveOperationException {
    Step step = steps.get(index);
    if (!step.hasValue) throw new NoValue();
    // Only the first parameter that takes a named container says whether it is, say, a TreeSet or
    // an array of lines.
    if (step.isUnusedLiteral && type.isContainer()) {
      step.value = argumentOf(step, 0, type);
      step.type = type;
    }
    step.isUnusedLiteral = false;
    return step.value;
  }

  /**
   * Makes the next call. What the called code throws is its result, but for running out of stack or
   * memory and a missing class: those say something of this JVM and nothing of the code, so they
   * are thrown on.
   */
  public Step run(Call call) throws ReflectiveOperationException {
    Step step = new Step(call);
    try {
      step.value = TokenWriter.withoutOptional(call.isBuiltIn() ? runBuiltIn(step) : runMember(step));
      step.hasValue = step.type.kind != JavaType.Kind.VOID;
      if (keepsTokens) step.token = tokenOf(step);
    } catch (NoValue skipped) {
      step.token = "skipped";
      step.isSkipped = true;
    } catch (InvocationTargetException wrapper) {
      step.thrown = wrapper.getCause();
      if (
        step.thrown instanceof NoAnswer ||
        step.thrown instanceof VirtualMachineError ||
        step.thrown instanceof LinkageError
      ) throw (Error) step.thrown;
      if (keepsTokens) step.token = TokenWriter.write(step.thrown);
    }
    steps.add(step);
    return step;
  }

  private static String tokenOf(Step step) {
    boolean isArgument = step.call.signature.startsWith("value:");
    return isArgument ? TokenWriter.writeWithoutOrder(step.value, step.type) : TokenWriter.write(step.value, step.type);
  }

  private Object runMember(Step step) throws ReflectiveOperationException {
    Member member = members.find(step.call.signature);
    if (member == null) throw new NoSuchMethodException(step.call.signature);
    step.type = member.result;
    Object[] values = new Object[step.call.arguments.size()];
    for (int i = 0; i < values.length; i++) values[i] = argumentOf(step, i, member.arguments.get(i));
    if (member.hasReceiver && values[0] == null) throw new NoValue();
    return member.call(values);
  }

  private Object argumentOf(Step step, int index, JavaType type) throws ReflectiveOperationException {
    String asked = step.call.arguments.get(index);
    String token = reader.inJavasOrder(asked, type);
    if (!token.equals(asked)) step.call = step.call.withArgument(index, token);
    return reader.read(token, type);
  }

  private Object runBuiltIn(Step step) throws ReflectiveOperationException {
    String[] nameAndType = step.call.signature.split(":", 2);
    List<String> arguments = step.call.arguments;
    step.type = BUILT_IN_TYPES.computeIfAbsent(nameAndType[1], JavaType::named);
    boolean isLiteral = nameAndType[0].equals("value") && !arguments.get(0).startsWith("$");
    step.isUnusedLiteral = isLiteral && !step.type.isFlatArray();
    Object first = reader.read(arguments.get(0), isLiteral ? step.type : JavaType.ANYTHING);
    if (nameAndType[0].equals("value")) return first;
    if (first == null) throw new NoValue();
    Object second = reader.read(arguments.get(1), JavaType.ANYTHING);
    try {
      return nameAndType[0].equals("item") ? item(first, second) : take(first, (Integer) second);
    } catch (RuntimeException thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  private static Object item(Object container, Object key) {
    if (container instanceof Map) return ((Map<?, ?>) container).get(key);
    return container.getClass().isArray()
      ? Array.get(container, (Integer) key)
      : TokenWriter.membersOf(container).get((Integer) key);
  }

  private Object[] take(Object source, int most) {
    // A stream gives its iterator only once.
    Iterator<?> iterator =
      source instanceof Iterator ? (Iterator<?>) source : iterators.computeIfAbsent(source, Execution::iteratorOf);
    List<Object> taken = new ArrayList<>();
    while (taken.size() < most && iterator.hasNext()) taken.add(iterator.next());
    return taken.toArray();
  }

  private static Iterator<?> iteratorOf(Object source) {
    return source instanceof Iterable ? ((Iterable<?>) source).iterator() : ((BaseStream<?, ?>) source).iterator();
  }

  /** Returns the value that a token such as {@code $1} refers to, and null for any other token. */
  public Object referredTo(String token) {
    return token.startsWith("$") ? steps.get(Call.indexOf(token)).value : null;
  }

  public ClassLoader loader() {
    return members.loader;
  }

  public List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    for (Step step : steps) calls.add(step.call);
    return calls;
  }

  /** Returns a token for each call, with a tab between each. */
  public String results() {
    StringJoiner line = new StringJoiner("\t");
    for (Step step : steps) line.add(step.token);
    return line.toString();
  }
}
