public class Constructors {

  static class Amount {

    final String text;
    int calls;

    /** From cents. */
    Amount(int cents) {
      text = "int " + cents;
    }

    Amount(double whole) {
      text = "double " + whole;
      if (whole < 0) return;
      calls++;
    }

    Amount(String text) {
      this(Double.parseDouble(text));
      calls += 10;
    }

    Amount() {
      this("-1");
      calls *= 2;
    }
  }

  static class Price extends Amount {

    private final StringBuilder notes = new StringBuilder("price ");

    Price(int cents) {
      super(cents);
    }

    Price(long whole, char mark) {
      super(whole);
      notes.append(mark);
    }
  }

  static class Mask {

    final int bits;

    Mask(int bits, long more) {
      bits |= (int) more;
      bits *= bits;
      this.bits = bits;
    }

    Mask() {
      this(70000, 1);
    }
  }

  @SuppressWarnings("serial")
  static class Overdue extends Exception {

    Overdue() {}

    Overdue(String message) {
      super(message);
    }

    Overdue(Throwable cause) {
      super(cause);
    }
  }

  public static String run() {
    Amount[] amounts = {
      new Amount(1),
      new Amount(1.0),
      new Amount("2"),
      new Amount(),
      new Price(3),
      new Price(4, '!'),
    };
    String text = "";
    for (Amount amount : amounts)
      text += amount.text + " " + amount.calls + (amount instanceof Price price ? price.notes : "") + "\n";
    return text + new Mask().bits + new Overdue() + " " + new Overdue(new Overdue("late"));
  }
}
