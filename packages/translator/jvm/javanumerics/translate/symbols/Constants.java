package javanumerics.translate.symbols;

/** Writes the `Constant` of `symbols.ts`. */
public final class Constants {

  private Constants() {}

  /** Takes a box, a string or null. What a number of JSON could not hold exactly becomes text. */
  public static Object write(Object value) {
    if (value instanceof Float narrow) return Double.toString(narrow.doubleValue());
    if (value instanceof Double || value instanceof Long || value instanceof Character) return value.toString();
    return value;
  }
}
