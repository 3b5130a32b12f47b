package javanumerics.drafting;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;
import javanumerics.calls.Members;
import javanumerics.guard.Reason;
import javanumerics.isolation.ClassPath;

/** The members by which objects of each class can be built, changed and looked at. */
public final class Repertoire {

  /** How many objects deep the arguments of a call may be built. */
  static final int DEPTH = 4;

  private static final int MOST_TROUBLES = 10;
  private static final int MOST_IMPLEMENTATIONS = 12;
  private static final Pattern OUTSIDE_WORLD = Pattern.compile(
    "java\\.(lang\\.(Thread\\w*|Process\\w*|ClassLoader)|io\\.(File\\w*|RandomAccessFile)|net\\..*|nio\\.(file|channels)\\..*" +
      "|util\\.(Timer|concurrent\\.\\w*(Executor\\w*|Pool)))"
  );
  private static final Pattern GETTER = Pattern.compile("(get|is|has|to|as)[A-Z].*|size|length|count|\\w+Value");
  private static final Map<Member, Boolean> GETTERS = new HashMap<>();

  public final Members members;
  private final ClassPath classPath;
  private final List<Class<?>> named;
  public final Set<String> avoided = new HashSet<>();
  private final Map<String, Integer> troubles = new HashMap<>();
  private final Map<String, List<Member>> known = new HashMap<>();
  private final Map<Class<?>, List<Class<?>>> implementations = new HashMap<>();

  public Repertoire(Members members, ClassPath classPath, List<Class<?>> named) {
    this.members = members;
    this.classPath = classPath;
    this.named = named;
  }

  /** Stops using a member to build, change or look at objects. Returns whether that is news. */
  public boolean avoid(String signature) {
    known.clear();
    return avoided.add(signature);
  }

  /** Notes that an accessor gave no answer. One that keeps doing so would spoil every case. */
  public void noteTrouble(String signature) {
    if (troubles.merge(signature, 1, Integer::sum) == MOST_TROUBLES) avoid(signature);
  }

  public boolean avoids(String signature) {
    return avoided.contains(signature);
  }

  private boolean isUsers(Class<?> type) {
    return type.getClassLoader() == members.loader || named.contains(type);
  }

  private static boolean reachesOutside(Class<?> type) {
    return type != null && (OUTSIDE_WORLD.matcher(type.getName()).matches() || reachesOutside(type.getSuperclass()));
  }

  /** Whether a string can be passed for this type, as for {@code Comparable}. */
  static boolean takesScalars(JavaType type) {
    return type.kind == Kind.ANY || (type.kind == Kind.OBJECT && type.raw.isAssignableFrom(String.class));
  }

  /** Returns why no call of a member can be made up, or null if one can. */
  public Reason obstacleTo(Member member) {
    if (member.signature.contains("\\")) return Reason.NOT_ASCII;
    for (JavaType argument : member.arguments) {
      JavaType type = unbuildablePart(argument, DEPTH);
      if (type == null) continue;
      if (reachesOutside(type.raw)) return Reason.needsOutsideWorld(type.raw);
      return isUsers(type.raw) ? Reason.noBuilder(type.raw) : Reason.needsJdkObject(type.raw);
    }
    return null;
  }

  private JavaType unbuildablePart(JavaType type, int depth) {
    if (type.kind == Kind.ENUM) return constantsOf(type.raw).isEmpty() ? type : null;
    if (type.kind == Kind.OBJECT) return takesScalars(type) || !builders(type.raw, depth).isEmpty() ? null : type;
    return type.members
      .stream()
      .map(member -> unbuildablePart(member, depth))
      .filter(Objects::nonNull)
      .findFirst()
      .orElse(null);
  }

  static List<String> constantsOf(Class<?> enumClass) {
    return Arrays.stream(enumClass.getFields())
      .filter(it -> it.isEnumConstant())
      .map(it -> it.getName())
      .filter(name -> name.matches("[\\w$]+"))
      .sorted()
      .collect(Collectors.toList());
  }

  public boolean canCall(Member member) {
    return canCall(member, DEPTH);
  }

  boolean canCall(Member member, int depth) {
    if (avoids(member.signature) || member.signature.contains("\\")) return false;
    if (member.isConstructor() && Modifier.isAbstract(member.owner.getModifiers())) return false;
    return member.arguments.stream().allMatch(type -> unbuildablePart(type, depth) == null);
  }

  /**
   * A port is unlikely to have the JDK's streams or dates, and a case that needs one would only be
   * skipped.
   */
  private boolean isPortable(JavaType type) {
    return type.kind == Kind.OBJECT
      ? isUsers(type.raw) || takesScalars(type)
      : type.members.stream().allMatch(this::isPortable);
  }

  private boolean isPortable(Member member) {
    return member.parameters.stream().allMatch(this::isPortable);
  }

  private List<Member> membersOf(Collection<Class<?>> types, Predicate<Member> isWanted) {
    List<Member> found = new ArrayList<>();
    for (Class<?> type : types) {
      try {
        members.of(type).stream().filter(isWanted).forEach(found::add);
      } catch (LinkageError | TypeNotPresentException incomplete) {
        if (named.stream().anyMatch(it -> mentions(it, type))) throw incomplete;
      }
    }
    return found;
  }

  private boolean mentions(Class<?> owner, Class<?> type) {
    return members
      .of(owner)
      .stream()
      .anyMatch(member -> member.signature.contains(type.getName()));
  }

  /**
   * Returns the calls that give an object of a class, from arguments that are less than {@code
   * depth} objects deep.
   */
  List<Member> builders(Class<?> type, int depth) {
    if (depth == 0 || reachesOutside(type)) return Collections.emptyList();
    String key = type.getName() + depth;
    if (!known.containsKey(key)) known.put(key, findBuilders(type, depth - 1));
    return known.get(key);
  }

  /** Returns those of the named classes that are the user's, fit a type and can be built. */
  List<JavaType> buildable(Set<String> classNames, JavaType wanted, int depth) {
    List<JavaType> types = new ArrayList<>();
    for (String name : classNames) {
      try {
        JavaType type = JavaType.of(members.load(name));
        boolean fits = isUsers(type.raw) && wanted.raw.isAssignableFrom(type.raw);
        if (fits && unbuildablePart(type, depth) == null) types.add(type);
      } catch (ClassNotFoundException | LinkageError unusable) {
        // If a case needs the class, it will meet this error itself.
      }
    }
    return types;
  }

  /** Whether a call gives objects that nothing else can, constants and the {@code unusable} signatures aside. */
  public boolean isOnlyBuilder(String signature, Set<String> unusable) {
    Member member = members.find(signature);
    if (member == null || member.result.kind != Kind.OBJECT) return false;
    if (member.hasReceiver && member.result.raw.isAssignableFrom(member.owner)) return false;
    return builders(member.result.raw, DEPTH)
      .stream()
      .allMatch(
        it ->
          it.isField() ||
          it.signature.equals(signature) ||
          unusable.contains(it.signature) ||
          needsOne(it, member.result.raw)
      );
  }

  private static boolean needsOne(Member builder, Class<?> type) {
    return builder.arguments.stream().anyMatch(argument -> argument.raw == type);
  }

  int leastDepth(Class<?> type) {
    int depth = 1;
    while (depth < DEPTH && builders(type, depth).isEmpty()) depth++;
    return depth;
  }

  private List<Member> findBuilders(Class<?> type, int depth) {
    Predicate<Member> gives = member ->
      member.result.kind == Kind.OBJECT &&
      type.isAssignableFrom(member.result.raw) &&
      !reachesOutside(member.result.raw) &&
      !(member.hasReceiver && type.isAssignableFrom(member.owner)) &&
      canCall(member, depth);
    if (!isUsers(type)) {
      return JdkObjects.BUILDERS.keySet()
        .stream()
        .map(members::find)
        .filter(Objects::nonNull)
        .filter(gives)
        .collect(Collectors.toList());
    }
    Set<Class<?>> near = new LinkedHashSet<>(Collections.singleton(type));
    near.addAll(nestedIn(type));
    if (Modifier.isAbstract(type.getModifiers())) near.addAll(implementationsOf(type));
    List<Member> found = membersOf(near, gives);
    if (found.isEmpty()) {
      if (type.getEnclosingClass() != null) near.add(type.getEnclosingClass());
      near.addAll(named);
      found = membersOf(near, gives);
    }
    if (found.isEmpty()) found = membersOf(classesNear(type, 0), gives);
    List<Member> portable = found.stream().filter(this::isPortable).collect(Collectors.toList());
    return portable.isEmpty() ? found : portable;
  }

  private static List<Class<?>> nestedIn(Class<?> type) {
    return Arrays.stream(type.getClasses()).sorted(Comparator.comparing(Class::getName)).collect(Collectors.toList());
  }

  /**
   * Returns the public classes of a class's package and those below it, after going up so many
   * packages.
   */
  private List<Class<?>> classesNear(Class<?> type, int levelsUp) {
    String prefix = type.getName();
    for (int i = 0; i <= levelsUp; i++) prefix = prefix.substring(0, prefix.lastIndexOf('.', prefix.length() - 2) + 1);
    List<Class<?>> classes = new ArrayList<>();
    for (String name : classPath.classNames().subSet(prefix, prefix + Character.MAX_VALUE)) {
      try {
        if (prefix.isEmpty() && name.contains(".")) continue;
        Class<?> found = members.load(name);
        if (Modifier.isPublic(found.getModifiers()) || !Modifier.isPublic(type.getModifiers())) classes.add(found);
      } catch (ClassNotFoundException | LinkageError unusable) {
        // Nobody asked for this class.
      }
    }
    return classes;
  }

  private List<Class<?>> implementationsOf(Class<?> type) {
    return implementations.computeIfAbsent(type, key -> {
      Predicate<Class<?>> fits = it -> type.isAssignableFrom(it) && !Modifier.isAbstract(it.getModifiers());
      List<Class<?>> found = named.stream().filter(fits).collect(Collectors.toList());
      for (int levelsUp = 0; found.isEmpty() && levelsUp < 2; levelsUp++) {
        found = classesNear(type, levelsUp)
          .stream()
          .filter(fits)
          .limit(MOST_IMPLEMENTATIONS)
          .collect(Collectors.toList());
      }
      return found;
    });
  }

  /** Returns the methods that may be called on an object before or after the call being checked. */
  List<Member> actions(Class<?> type) {
    String key = type.getName() + "#";
    if (!known.containsKey(key)) {
      Predicate<Member> fits = member ->
        member.hasReceiver &&
        !member.isField() &&
        isPortable(member) &&
        !member.isImplicit() &&
        !isInheritedFromJdk(member) &&
        !member.name.matches("equals|hashCode|compareTo|clone") &&
        canCall(member, DEPTH - 1);
      known.put(key, isUsers(type) ? membersOf(Collections.singleton(type), fits) : Collections.emptyList());
    }
    return known.get(key);
  }

  /**
   * Returns the fields and the methods without parameters that give something, the plain getters
   * first.
   */
  public List<Member> accessorsOf(Class<?> inAnyWorld) throws ClassNotFoundException {
    String key = inAnyWorld.getName() + "?";
    if (!known.containsKey(key)) {
      Class<?> type = members.load(inAnyWorld.getName());
      List<String> listed = JdkObjects.ACCESSORS.getOrDefault(type.getName(), Collections.emptyList());
      Predicate<Member> fits = member ->
        member.hasReceiver &&
        member.parameters.isEmpty() &&
        member.result.kind != Kind.VOID &&
        !avoids(member.signature) &&
        !member.signature.contains("\\") &&
        (isUsers(type) ? !isInheritedFromJdk(member) && !member.isImplicit() : listed.contains(member.name));
      List<Member> found = membersOf(Collections.singleton(type), fits);
      // Such a method makes another object, as negate and toBuilder do, and shows nothing by
      // itself.
      found.removeIf(
        member ->
          member.result.kind == Kind.OBJECT &&
          ((member.result.raw.isAssignableFrom(type) && !isGetter(member)) ||
            member.name.matches("(to|as)[A-Z].*|iterator|stream"))
      );
      found.sort(Comparator.comparing(member -> !isGetter(member)));
      known.put(key, found);
    }
    return known.get(key);
  }

  private boolean isInheritedFromJdk(Member member) {
    return !isUsers(member.declaration.getDeclaringClass()) && !member.name.matches("getMessage|size");
  }

  /** Whether an accessor looks as if it only reads. */
  public static boolean isGetter(Member member) {
    return GETTERS.computeIfAbsent(
      member,
      key ->
        member.isField() ||
        GETTER.matcher(member.name).matches() ||
        Arrays.stream(member.declaration.getDeclaringClass().getDeclaredFields()).anyMatch(field ->
          field.getName().equals(member.name)
        )
    );
  }
}
