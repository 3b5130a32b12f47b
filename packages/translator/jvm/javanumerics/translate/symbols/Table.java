package javanumerics.translate.symbols;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import javanumerics.messages.Message;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Holds each symbol and each type once. All else refers to them as `{"$": index}`, so they may form cycles. */
public final class Table {

  private record Unwritten(Element element, int index) {}

  public final Hierarchy hierarchy;

  private final SymbolWriter symbolWriter;
  private final TypeWriter typeWriter;
  private final List<Message> entries = new ArrayList<>();
  private final Map<Element, Message> symbols = new HashMap<>();
  private final Map<String, Message> typesByJson = new HashMap<>();
  private final Map<TypeMirror, Message> typesByMirror = new IdentityHashMap<>();
  private final Queue<Unwritten> unwritten = new ArrayDeque<>();

  public Table(Elements elements, Types types) {
    hierarchy = new Hierarchy(elements, types);
    symbolWriter = new SymbolWriter(this, elements);
    typeWriter = new TypeWriter(this, types);
  }

  /** Returns the reference to a new entry. */
  public Message add(Message entry) {
    entries.add(entry);
    return new Message().with("$", entries.size() - 1);
  }

  /** Takes a class, a method, a variable or a type parameter. Its entry is written later, in place of a recursion. */
  public Message symbol(Element element) {
    return symbols.computeIfAbsent(element, added -> {
      unwritten.add(new Unwritten(added, entries.size()));
      return add(null);
    });
  }

  public List<Message> symbols(List<? extends Element> elements) {
    return elements.stream().map(this::symbol).toList();
  }

  public Message type(TypeMirror type) {
    Message known = typesByMirror.get(type);
    if (known != null) return known;
    Message reference = typeWriter.write(type);
    typesByMirror.put(type, reference);
    return reference;
  }

  public List<Message> types(List<? extends TypeMirror> types) {
    return types.stream().map(this::type).toList();
  }

  Message shared(Message type) {
    return typesByJson.computeIfAbsent(type.toString(), json -> add(type));
  }

  /** Writes entries until one is that of a top-level class, and returns the class. Returns null once all are written. */
  public TypeElement nextTopLevelClass() {
    while (!unwritten.isEmpty()) {
      Unwritten next = unwritten.remove();
      entries.set(next.index(), symbolWriter.write(next.element()));
      if (next.element() instanceof TypeElement type && type.getNestingKind() == NestingKind.TOP_LEVEL) return type;
    }
    return null;
  }

  public List<Message> entries() {
    return entries;
  }
}
