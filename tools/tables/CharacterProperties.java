import java.util.function.IntUnaryOperator;

/** Prints a line for each property: its name, and then its value for every code point. */
public final class CharacterProperties {

  public static void main(String[] args) {
    print("category", Character::getType);
    print("upper", code -> Character.toUpperCase(code) - code);
    print("lower", code -> Character.toLowerCase(code) - code);
    print("title", code -> Character.toTitleCase(code) - Character.toUpperCase(code));
    print("isUpperCase", code -> Character.isUpperCase(code) ? 1 : 0);
    print("isLowerCase", code -> Character.isLowerCase(code) ? 1 : 0);
    print("isAlphabetic", code -> Character.isAlphabetic(code) ? 1 : 0);
    print("isIdeographic", code -> Character.isIdeographic(code) ? 1 : 0);
    print("isUnicodeIdentifierStart", code -> Character.isUnicodeIdentifierStart(code) ? 1 : 0);
    print("isUnicodeIdentifierPart", code -> isVisibleIdentifierPart(code) ? 1 : 0);
  }

  private static boolean isVisibleIdentifierPart(int code) {
    return Character.isUnicodeIdentifierPart(code) && !Character.isIdentifierIgnorable(code);
  }

  private static void print(String name, IntUnaryOperator property) {
    StringBuilder line = new StringBuilder(name);
    for (int code = 0; code <= Character.MAX_CODE_POINT; code++) line.append(' ').append(property.applyAsInt(code));
    System.out.println(line);
  }
}
