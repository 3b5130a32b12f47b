import java.io.BufferedOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;

/**
 * Given a count of seeds and a seed of its own, makes 100 mixed calls on each of three generators for each seed. A line
 * is "new", a kind and a seed; or a method, its arguments, its results, and the calls that a subclass saw.
 */
public final class Generators {

  private static final String[] THIRD_KINDS = { "logging", "extreme", "unmasked", "wrapped" };
  private static final StringBuilder seen = new StringBuilder();
  private static SplittableRandom choices;

  /** Logs its calls. An extreme one often gives all ones or all zeros, and an unmasked one more bits than asked for. */
  @SuppressWarnings("serial")
  private static final class Subclass extends Random {

    private final String kind;

    Subclass(long seed, String kind) {
      super(seed);
      this.kind = kind;
    }

    @Override
    protected int next(int bits) {
      seen.append(bits).append(',');
      int value = super.next(kind.equals("unmasked") ? 32 : bits);
      if (!kind.equals("extreme")) return value;
      return super.next(2) == 0 ? -1 >>> (32 - bits) : super.next(3) == 0 ? 0 : value;
    }

    @Override
    public int nextInt() {
      seen.append("I0");
      return super.nextInt();
    }

    @Override
    public int nextInt(int b) {
      seen.append("I1");
      return super.nextInt(b);
    }

    @Override
    public int nextInt(int a, int b) {
      seen.append("I2");
      return super.nextInt(a, b);
    }

    @Override
    public long nextLong() {
      seen.append("L0");
      return super.nextLong();
    }

    @Override
    public long nextLong(long b) {
      seen.append("L1");
      return super.nextLong(b);
    }

    @Override
    public long nextLong(long a, long b) {
      seen.append("L2");
      return super.nextLong(a, b);
    }

    @Override
    public float nextFloat() {
      seen.append("F0");
      return super.nextFloat();
    }

    @Override
    public float nextFloat(float b) {
      seen.append("F1");
      return super.nextFloat(b);
    }

    @Override
    public float nextFloat(float a, float b) {
      seen.append("F2");
      return super.nextFloat(a, b);
    }

    @Override
    public double nextDouble() {
      seen.append("D0");
      return super.nextDouble();
    }

    @Override
    public double nextDouble(double b) {
      seen.append("D1");
      return super.nextDouble(b);
    }

    @Override
    public double nextDouble(double a, double b) {
      seen.append("D2");
      return super.nextDouble(a, b);
    }
  }

  public static void main(String[] args) throws IllegalAccessException {
    choices = new SplittableRandom(Long.parseLong(args[1]));
    PrintStream out = new PrintStream(new BufferedOutputStream(System.out, 1 << 16));
    for (int count = Integer.parseInt(args[0]); count > 0; count--) {
      long seed = anyInteger(64);
      for (String kind : List.of("Random", "SplittableRandom", THIRD_KINDS[count % 4])) {
        RandomGenerator generator = switch (kind) {
          case "Random" -> new Random(seed);
          case "SplittableRandom" -> new SplittableRandom(seed);
          case "wrapped" -> Random.from(new SplittableRandom(seed));
          default -> new Subclass(seed, kind);
        };
        out.println("new\t" + kind + "\t" + seed);
        List<Method> methods = portedMethods(kind);
        for (int i = 0; i < 100; i++) out.println(call(generator, methods.get(choices.nextInt(methods.size()))));
      }
    }
    out.flush();
  }

  private static List<Method> portedMethods(String kind) {
    boolean usesZiggurat = kind.equals("SplittableRandom") || kind.equals("wrapped");
    return Arrays.stream((kind.equals("SplittableRandom") ? SplittableRandom.class : Random.class).getMethods())
      .filter(it -> it.getDeclaringClass() != Object.class && !it.isBridge())
      .filter(it -> !it.getName().equals("from") && !it.getName().equals("nextExponential"))
      .filter(it -> !it.getName().equals("nextGaussian") || (!usesZiggurat && it.getParameterCount() == 0))
      .sorted(Comparator.comparing(Method::toString))
      .toList();
  }

  private static String call(RandomGenerator generator, Method method) throws IllegalAccessException {
    Class<?>[] types = method.getParameterTypes();
    boolean isSized =
      BaseStream.class.isAssignableFrom(method.getReturnType()) &&
      (types.length % 2 == 1 || method.getName().equals("splits"));
    Object[] args = new Object[types.length];
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      if (types[i] == byte[].class) {
        int length = choices.nextInt(20);
        args[i] = new byte[length];
        texts.add("bytes:" + length);
      } else if (!types[i].isPrimitive()) {
        long seed = choices.nextLong();
        args[i] = new SplittableRandom(seed);
        texts.add("source:" + seed);
      } else {
        args[i] = isSized && i == 0 ? (Object) choices.nextLong(-1, 6) : anyPrimitive(types[i]);
        texts.add(text(args[i]));
      }
    }
    seen.setLength(0);
    String result;
    try {
      Object value = method.invoke(generator, args);
      result = text(method.getName().equals("nextBytes") ? args[0] : value);
    } catch (InvocationTargetException failure) {
      result = "throws " + failure.getCause().getClass().getSimpleName() + ": " + failure.getCause().getMessage();
    }
    return String.join("\t", method.getName(), String.join(" ", texts), result, seen);
  }

  /** Shows a stream by its first three values, and a generator by one draw and one of a split. */
  private static String text(Object value) {
    List<Object> parts = new ArrayList<>();
    switch (value) {
      case null -> {
      }
      case Long number -> {
        return number + "n";
      }
      case Float number -> {
        return text(number.doubleValue());
      }
      case byte[] bytes -> {
        for (byte part : bytes) parts.add(part);
      }
      case SplittableRandom child -> parts.addAll(List.of(child.nextLong(), child.split().nextLong()));
      case BaseStream<?, ?> stream -> {
        for (Iterator<?> rest = stream.iterator(); parts.size() < 3 && rest.hasNext(); ) parts.add(rest.next());
      }
      default -> {
        return value.toString();
      }
    }
    return parts.stream().map(Generators::text).collect(Collectors.joining(" "));
  }

  private static Object anyPrimitive(Class<?> type) {
    if (type == int.class) return (int) anyInteger(32);
    if (type == long.class) return anyInteger(64);
    if (type == float.class) return (float) anyFloating(Float.MIN_VALUE, 0x1p-24, Float.MAX_VALUE);
    if (type == double.class) return anyFloating(Double.MIN_VALUE, 0x1p-53, Double.MAX_VALUE);
    return choices.nextBoolean();
  }

  private static long anyInteger(int bits) {
    return switch (choices.nextInt(6)) {
      case 0 -> choices.nextInt(-3, 20);
      case 1 -> (1L << choices.nextInt(bits)) + choices.nextInt(-1, 2);
      case 2 -> (1L << (bits - 1)) + choices.nextInt(-3, 3);
      case 3 -> choices.nextLong() >>> (64 - choices.nextInt(1, bits));
      case 4 -> -(1L << choices.nextInt(bits));
      default -> choices.nextLong();
    };
  }

  private static double anyFloating(double least, double halfUlp, double greatest) {
    double size = switch (choices.nextInt(8)) {
      case 0 -> new double[] { 0, 1, least, greatest, Double.POSITIVE_INFINITY, Double.NaN }[choices.nextInt(6)];
      case 1 -> greatest * choices.nextDouble();
      case 2 -> least * choices.nextInt(9);
      case 3 -> Math.scalb(choices.nextDouble(), choices.nextInt(Math.getExponent(least), Math.getExponent(greatest)));
      case 4, 5 -> (1 + choices.nextInt(-4, 5) * halfUlp) * choices.nextInt(1, 3);
      case 6 -> choices.nextInt(20);
      default -> choices.nextDouble(100);
    };
    return choices.nextInt(3) == 0 ? -size : size;
  }
}
