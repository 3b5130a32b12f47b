/** Prints each code point that has a numeric value but is no digit in any radix, and that value. */
public final class NumericValues {

  public static void main(String[] args) {
    for (int code = 0; code <= Character.MAX_CODE_POINT; code++) {
      int value = Character.getNumericValue(code);
      if (value != Character.digit(code, Character.MAX_RADIX)) System.out.println(code + " " + value);
    }
  }
}
