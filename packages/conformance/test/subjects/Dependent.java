/** The tests delete the class file of its helper. */
public final class Dependent {

  public static int scaled(int n) {
    return n < 0 ? 0 : Helper.scale(n);
  }
}

final class Helper {

  static int scale(int n) {
    return n / 2;
  }
}
