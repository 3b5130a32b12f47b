package javanumerics.messages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An object of JSON, which is what a package's TypeScript and its Java side say to each other. Its values are strings,
 * numbers, booleans, collections of values, and other messages.
 */
public class Message {

  final Map<String, Object> fields = new LinkedHashMap<>();

  public Message() {}

  protected Message(Message original) {
    fields.putAll(original.fields);
  }

  public static Message parse(String json) {
    return (Message) Json.read(json);
  }

  /** Sets a field, unless the value is null, and returns this message. */
  public final Message with(String name, Object value) {
    if (value != null) fields.put(name, value);
    return this;
  }

  public final boolean has(String name) {
    return fields.containsKey(name);
  }

  private <T> T get(String name, Class<T> type) {
    Object value = fields.get(name);
    if (!type.isInstance(value)) throw new IllegalArgumentException(
      name + " is no " + type.getSimpleName() + " in " + this
    );
    return type.cast(value);
  }

  public final String text(String name) {
    return get(name, String.class);
  }

  public final BigDecimal number(String name) {
    return get(name, BigDecimal.class);
  }

  public final int integer(String name) {
    return number(name).intValueExact();
  }

  public final boolean flag(String name) {
    return get(name, Boolean.class);
  }

  public final Message message(String name) {
    return get(name, Message.class);
  }

  public final <T> List<T> list(String name, Class<T> type) {
    List<T> items = new ArrayList<>();
    for (Object item : get(name, List.class)) items.add(type.cast(item));
    return items;
  }

  public final List<String> texts(String name) {
    return list(name, String.class);
  }

  /** Returns the JSON, in ASCII and on one line. */
  @Override
  public final String toString() {
    return Json.write(this);
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Message && toString().equals(other.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }
}
