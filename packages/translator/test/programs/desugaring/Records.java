public class Records {

  interface Named {
    String name();
  }

  record Point(double x, float y) {}

  record Pair<A, B>(A first, B second) {}

  record Person(String name, int age, char grade) implements Named {
    Person {
      if (age < 0) throw new IllegalArgumentException("Not an age: " + age);
      name = name.trim();
    }

    Person(String name) {
      this(name, 0, '-');
    }

    @Override
    public int age() {
      return age + 1;
    }
  }

  record Nothing() {}

  public static String run() {
    Named named = new Person(" Ada ", 36, 'A');
    Pair<Integer, Double> pair = new Pair<>(1, 2.0);
    return String.join(
      "\n",
      named + " " + named.name() + " " + named.hashCode() + " " + new Person("Bo").age(),
      new Point(0.0, Float.NaN).equals(new Point(-0.0, Float.NaN)) +
        " " +
        new Point(1, Float.NaN).equals(new Point(1, Float.NaN)),
      pair + " " + pair.hashCode() + " " + pair.equals(new Pair<>(1L, 2.0)) + " " + pair.first() / pair.second(),
      new Nothing() + " " + new Point(1e10, 0.1f)
    );
  }
}
