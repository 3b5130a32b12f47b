import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Makes the calls in a file, and prints each trace as a JSON string on a line. */
public class Runner {

  /** A char or a string comes as the numbers of its code units, with commas between. */
  private static String textOf(String units) {
    StringBuilder text = new StringBuilder();
    if (!units.isEmpty()) for (String unit : units.split(",")) text.append((char) Integer.parseInt(unit));
    return text.toString();
  }

  private static Object parse(Class<?> type, String text) {
    return switch (type.getSimpleName()) {
      case "byte" -> Byte.valueOf(text);
      case "short" -> Short.valueOf(text);
      case "char" -> Character.valueOf(textOf(text).charAt(0));
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "float" -> Float.valueOf((float) Double.parseDouble(text));
      case "double" -> Double.valueOf(text);
      default -> textOf(text);
    };
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
      else json.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    return json.append('"').toString();
  }

  /** Each line holds a class and the arguments of its method {@code run}, with spaces between. */
  public static void main(String[] args) throws Exception {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] parts = line.split(" ", -1);
      Method run = Arrays.stream(Class.forName(parts[0]).getMethods())
        .filter(method -> method.getName().equals("run"))
        .findFirst()
        .orElseThrow();
      Class<?>[] types = run.getParameterTypes();
      Object[] values = new Object[types.length];
      for (int i = 0; i < types.length; i++) values[i] = parse(types[i], parts[i + 1]);
      System.out.println(quoted((String) run.invoke(null, values)));
    }
  }
}
