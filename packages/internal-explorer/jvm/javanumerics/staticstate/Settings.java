package javanumerics.staticstate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javanumerics.calls.JavaType.Kind;
import javanumerics.calls.Member;

/** The static settings that can be set back, and so may be changed within a case: who writes them, and who reads them. */
public final class Settings {

  /** Each member that changes a setting, with the members whose answers it was seen to alter. */
  private final Map<Member, Set<Member>> readersByWriter = new LinkedHashMap<>();

  private final List<Member> subjects;
  private final Predicate<Member> isUsable;

  Settings(List<Member> subjects, Predicate<Member> isUsable) {
    this.subjects = subjects;
    this.isUsable = isUsable;
  }

  void add(Member writer, Set<Member> readers) {
    readersByWriter.computeIfAbsent(writer, key -> new LinkedHashSet<>()).addAll(readers);
  }

  /** Returns the settings that are worth changing before a member is called. */
  public List<Member> writersFor(Member member) {
    List<Member> writers = new ArrayList<>(readersByWriter.keySet());
    if (!isSetter(member)) writers.removeIf(writer -> !readersOf(writer).contains(member));
    return usable(writers);
  }

  /** Returns the members that are worth calling after one that changes a setting. */
  public List<Member> readersAfter(Member member) {
    Set<Member> readers = new LinkedHashSet<>();
    if (isSetter(member)) readersByWriter.keySet().forEach(writer -> readers.addAll(readersOf(writer)));
    return usable(readers);
  }

  private boolean isSetter(Member member) {
    boolean mayReset = !member.hasReceiver && member.result.kind == Kind.VOID && member.parameters.isEmpty();
    return mayReset || readersByWriter.containsKey(member);
  }

  /** The samples can miss the readers of a setting such as a limit, and then any member may be one. */
  private Collection<Member> readersOf(Member writer) {
    return readersByWriter.get(writer).isEmpty() ? subjects : readersByWriter.get(writer);
  }

  private List<Member> usable(Collection<Member> members) {
    return members
      .stream()
      .filter(it -> !it.isField() && isUsable.test(it))
      .collect(Collectors.toList());
  }
}
