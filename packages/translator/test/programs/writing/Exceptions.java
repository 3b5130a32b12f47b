public class Exceptions {

  private static final StringBuilder LOG = new StringBuilder();

  record Resource(String name, boolean fails) implements AutoCloseable {
    @Override
    public void close() {
      LOG.append("close ").append(name).append('\n');
      if (fails) throw new IllegalStateException(name);
    }
  }

  @SuppressWarnings("finally")
  static int overruled() {
    try {
      throw new ArithmeticException();
    } finally {
      return 1;
    }
  }

  static void use(int[] values) {
    try (Resource a = new Resource("a", true); Resource b = new Resource("b", false); Resource none = null) {
      LOG.append(a.name() + b.name() + none + values[0] / values[1]).append('\n');
    } catch (ArithmeticException | NullPointerException e) {
      LOG.append(e.getClass().getSimpleName()).append(" before ").append(e.getSuppressed()[0]).append('\n');
    } catch (RuntimeException e) {
      LOG.append(e).append('\n');
    }
  }

  public static String run() {
    use(new int[] { 4, 2 });
    use(new int[2]);
    use(null);
    try {
      Object text = "text";
      LOG.append((Integer) text);
    } catch (ClassCastException e) {
      LOG.append("no Integer");
    }
    if (false) {
      try {
        use(null);
      } catch (IllegalStateException e) {
        LOG.append(e.getMessage());
      }
    }
    return LOG.toString() + overruled();
  }
}
