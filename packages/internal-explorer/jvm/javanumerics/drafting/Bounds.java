package javanumerics.drafting;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javanumerics.calls.Call;
import javanumerics.calls.Containers;
import javanumerics.calls.TokenReader;
import javanumerics.calls.TokenWriter;
import javanumerics.values.Numbers;

/** The limits that the user has put on arguments. An index counts the receiver too. */
public final class Bounds {

  /**
   * A list of tokens, or else the range of a number, or of the length of a string or a container.
   */
  static final class Bound {

    List<String> tokens;
    BigDecimal least;
    BigDecimal greatest;

    boolean allows(String token) {
      if (tokens != null) return tokens.contains(token);
      if (Containers.kindOf(token) != null) return holds(BigDecimal.valueOf(Containers.sizeOf(token)));
      Object value = TokenReader.readPlain(token);
      if (value == null) return false;
      if (value instanceof String) return holds(BigDecimal.valueOf(((String) value).length()));
      if (value.getClass().isArray()) return holds(BigDecimal.valueOf(TokenWriter.membersOf(value).size()));
      // An end such as 0.1 means the double or the float that the literal does.
      boolean isEnd =
        Numbers.isFloating(value) &&
        (value.equals(Numbers.nearest(least, value.getClass())) ||
          value.equals(Numbers.nearest(greatest, value.getClass())));
      return isEnd || holds(Numbers.exact(value));
    }

    boolean holds(BigDecimal number) {
      return number != null && number.compareTo(least) >= 0 && number.compareTo(greatest) <= 0;
    }
  }

  private final Map<String, Map<Integer, Bound>> bySignature = new HashMap<>();

  private Bound add(String signature, int index) {
    Bound bound = new Bound();
    bySignature.computeIfAbsent(signature, key -> new HashMap<>()).put(index, bound);
    return bound;
  }

  public void addValues(String signature, int index, List<String> tokens) {
    add(signature, index).tokens = tokens;
  }

  public void addRange(String signature, int index, BigDecimal least, BigDecimal greatest) {
    Bound bound = add(signature, index);
    bound.least = least;
    bound.greatest = greatest;
  }

  Bound of(String signature, int index) {
    return bySignature.containsKey(signature) ? bySignature.get(signature).get(index) : null;
  }

  public boolean allow(List<Call> calls) {
    for (Call call : calls) {
      for (int i = 0; bySignature.containsKey(call.signature) && i < call.arguments.size(); i++) {
        Bound bound = of(call.signature, i);
        if (bound == null) continue;
        String token = call.arguments.get(i);
        Call source = token.startsWith("$") ? calls.get(Call.indexOf(token)) : null;
        if (source != null && !source.signature.startsWith("value:")) return false;
        if (!bound.allows(source == null ? token : source.arguments.get(0))) return false;
      }
    }
    return true;
  }
}
