package javanumerics.staticstate;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javanumerics.calls.Call;
import javanumerics.calls.JavaType;
import javanumerics.calls.Member;
import javanumerics.calls.TokenWriter;
import javanumerics.guard.Abandoned;
import javanumerics.isolation.World;
import javanumerics.isolation.Worlds;
import javanumerics.values.Scalars;

/**
 * Finds the calls that set static fields back, since a port keeps its own from one case to the
 * next.
 */
final class Restorer {

  private static final int MOST_TRIES = 60;
  private static final Pattern UNDOES = Pattern.compile("remove|unregister|delete|clear|reset|pop");

  private final Worlds worlds;
  private final List<Member> statics = new ArrayList<>();

  /** The names of the fields that each signature has been seen to change. */
  final Map<String, Set<String>> writes = new HashMap<>();

  boolean hasSucceeded;

  Restorer(Worlds worlds, List<Member> members) {
    this.worlds = worlds;
    for (Member member : members) {
      if (!member.hasReceiver && !member.isConstructor() && !member.isField()) statics.add(member);
    }
  }

  /**
   * Runs calls in the world until its fields are as at first, and returns those that helped.
   * Returns null if none do.
   */
  List<Call> restore(World world, StaticFields fields, List<Call> culprits, Set<String> avoided)
    throws ReflectiveOperationException {
    List<Field> changed = fields.changed();
    List<Call> restoring = new ArrayList<>();
    List<Call> candidates = candidates(fields, changed, culprits, avoided);
    for (Call candidate : candidates.subList(0, Math.min(candidates.size(), MOST_TRIES))) {
      try {
        worlds.run(worlds.begin(world, false, 0), candidate);
      } catch (Abandoned stopped) {
        continue;
      }
      List<Field> left = fields.changed();
      // Taking one of several entries out of a map mends no field yet.
      boolean mayUndo =
        UNDOES.matcher(world.members.find(candidate.signature).name).lookingAt() && !candidate.arguments.isEmpty();
      if (left.size() < changed.size() || mayUndo) restoring.add(candidate);
      changed = left;
      if (changed.isEmpty()) {
        hasSucceeded = true;
        return restoring;
      }
    }
    return null;
  }

  private List<Call> candidates(StaticFields fields, List<Field> changed, List<Call> culprits, Set<String> avoided)
    throws ReflectiveOperationException {
    // The first values of the changed fields, then those of the others, then what the case passed.
    Set<Field> sources = new LinkedHashSet<>(changed);
    sources.addAll(fields.watched());
    List<Object> initialValues = new ArrayList<>();
    for (Field field : sources) initialValues.add(fields.initialValueOf(field));

    List<Member> ordered = new ArrayList<>(statics);
    ordered.removeIf(
      member -> avoided.contains(member.signature) || member.parameters.size() > 3 || !mayRestore(member, changed)
    );
    ordered.sort(
      Comparator.comparing((Member it) -> it.result.kind != JavaType.Kind.VOID).thenComparing(it ->
        it.parameters.size()
      )
    );
    List<Call> candidates = new ArrayList<>();
    for (Member member : ordered) {
      List<List<String>> lists = Collections.singletonList(Collections.emptyList());
      for (JavaType type : member.parameters) lists = extended(lists, tokensFor(type, initialValues, culprits));
      for (List<String> arguments : lists) candidates.add(new Call(member.signature, arguments, false));
    }
    return candidates;
  }

  /**
   * A method such as {@code reset} or {@code remove} changes nothing where nothing has been
   * changed.
   */
  private boolean mayRestore(Member member, List<Field> changed) {
    Set<String> written = writes.get(member.signature);
    if (written == null) return member.result.kind == JavaType.Kind.VOID || UNDOES.matcher(member.name).lookingAt();
    return changed.stream().map(StaticFields::nameOf).anyMatch(written::contains);
  }

  private static Set<String> tokensFor(JavaType type, List<Object> initialValues, List<Call> culprits) {
    Set<String> tokens = new LinkedHashSet<>();
    for (Object value : initialValues) {
      boolean fits =
        value == null ? !type.raw.isPrimitive() : Scalars.boxOf(type.raw).getName().equals(value.getClass().getName());
      if (fits && type.kind != JavaType.Kind.OBJECT && tokens.size() < 4) tokens.add(TokenWriter.write(value, type));
    }
    for (Call call : culprits) {
      if (type.raw == String.class && !call.arguments.isEmpty() && call.arguments.get(0).startsWith("\"")) tokens.add(
        call.arguments.get(0)
      );
    }
    return tokens;
  }

  private static List<List<String>> extended(List<List<String>> lists, Set<String> tokens) {
    List<List<String>> longer = new ArrayList<>();
    for (List<String> list : lists) {
      for (String token : tokens) {
        longer.add(new ArrayList<>(list));
        longer.get(longer.size() - 1).add(token);
      }
    }
    return longer;
  }
}
