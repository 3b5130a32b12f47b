import { IllegalArgumentException } from '../../exceptions/illegal-argument.js';
import { nonNull } from '../casts.js';
import { stringOf } from '../text.js';
import { watch } from './changes.js';
import { EntryView, KeyView, MapEntry, ValueView } from './map-views.js';
import { checkAttempt, override, restricted, viewOf } from './restrictions.js';

/** Stores what `compute` gives, or removes the key if that is `null`. */
function update<Key, Value, Result extends Value | null>(
  map: Map<Key, Value>,
  key: Key,
  compute: () => Result,
): Result {
  const checkUnchanged = watch(map);
  const value = compute();
  checkUnchanged();
  if (value === null) map.delete(key);
  else map.set(key, value as Value);
  return value;
}

/**
 * The methods of `java.util.Map`, for keys that JavaScript compares as Java does. They throw an
 * `UnsupportedOperationException` for a change of an unmodifiable map, and a `ConcurrentModificationException` if a
 * function that they are given adds or removes a key.
 */
export const Maps = {
  /**
   * Returns an unmodifiable map, as `Map.of` does.
   *
   * @throws IllegalArgumentException for a key that is there twice.
   * @throws NullPointerException for a `null` key or value, and from a search for one.
   */
  of<Key, Value>(...entries: [Key, Value][]): Map<Key, Value> {
    return Maps.copyOf(entries);
  },

  /** Returns the same for another map's entries. */
  copyOf<Key, Value>(entries: Iterable<[Key, Value]>): Map<Key, Value> {
    const map = new Map<Key, Value>();
    for (const [key, value] of entries) {
      nonNull(value);
      if (map.has(nonNull(key))) throw new IllegalArgumentException(`duplicate key: ${stringOf(key)}`);
      map.set(key, value);
    }
    override(map, 'has', (key: Key) => Map.prototype.has.call(map, nonNull(key)));
    override(map, 'get', (key: Key): unknown => Map.prototype.get.call(map, nonNull(key)));
    return restricted(map, 'immutable');
  },

  /** Returns what `Collections.emptyMap` does. */
  empty<Key, Value>(): Map<Key, Value> {
    return restricted(new Map<Key, Value>(), 'constant');
  },

  /** Returns a view that shows the map's later changes and allows none, as `Collections.unmodifiableMap` does. */
  unmodifiable<Key, Value>(map: Map<Key, Value>): Map<Key, Value> {
    return viewOf(map, 'unmodifiable');
  },

  /** Returns an unmodifiable entry of no map, as `Map.entry` does. */
  entry<Key, Value>(key: Key, value: Value): MapEntry<Key, Value> {
    return new MapEntry(Maps.of([key, value]), key);
  },

  /** Returns a view of the keys. */
  keySet<Key, Value>(map: Map<Key, Value>): Set<Key> {
    return new KeyView(map);
  },

  /** Returns a view of the values, in which one may be there twice. */
  values<Key, Value>(map: Map<Key, Value>): Set<Value> {
    return new ValueView(map);
  },

  /** Returns a view of the entries. */
  entrySet<Key, Value>(map: Map<Key, Value>): Set<MapEntry<Key, Value>> {
    return new EntryView(map);
  },

  /** Returns the key's value, even if that is `null`, or else the fallback. */
  getOrDefault<Key, Value, Fallback>(map: Map<Key, Value>, key: Key, fallback: Fallback): Value | Fallback {
    return map.has(key) ? (map.get(key) as Value) : fallback;
  },

  /** Stores the value, and returns the old one or `null`. */
  put<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value | null {
    checkAttempt(map);
    const old = map.get(key) ?? null;
    map.set(key, value);
    return old;
  },

  /** Stores the value if the key has none but `null`. Returns the old one or `null`. */
  putIfAbsent<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value | null {
    checkAttempt(map);
    return map.get(key) ?? Maps.put(map, key, value);
  },

  /** Stores each of the other map's entries. */
  putAll<Key, Value>(map: Map<Key, Value>, other: Map<Key, Value>): void {
    checkAttempt(map);
    for (const [key, value] of other) map.set(key, value);
  },

  /** Removes the key, and returns its value or `null`. */
  remove<Key, Value>(map: Map<Key, Value>, key: Key): Value | null {
    checkAttempt(map);
    const old = map.get(key) ?? null;
    map.delete(key);
    return old;
  },

  /** Returns the key's value, after storing what the function gives if there was none. `null` is not stored. */
  computeIfAbsent<Key, Value>(map: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
    checkAttempt(map);
    nonNull(make);
    const old = map.get(key);
    if (old != null) return old;
    const checkUnchanged = watch(map);
    const value = make(key);
    checkUnchanged();
    if (value !== null) map.set(key, value);
    return value;
  },

  /** Replaces the key's value, if it has one, with what the function gives, and returns that. `null` removes it. */
  computeIfPresent<Key, Value>(map: Map<Key, Value>, key: Key, remap: (key: Key, old: Value) => Value): Value | null {
    checkAttempt(map);
    nonNull(remap);
    const old = map.get(key);
    return old == null ? null : update(map, key, () => remap(key, old));
  },

  /** Stores what the function gives for the key's value or `null`, and returns that. `null` removes the key. */
  compute<Key, Value>(
    map: Map<Key, Value | null>,
    key: Key,
    remap: (key: Key, old: Value | null) => Value | null,
  ): Value | null {
    checkAttempt(map);
    return update(map, key, () => remap(key, map.get(key) ?? null));
  },

  /** Stores the value, or its combination with the key's old one, and returns that. `null` removes the key. */
  merge<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, combine: (old: Value, value: Value) => Value): Value {
    checkAttempt(map);
    nonNull(value);
    nonNull(combine);
    const old = map.get(key);
    return update(map, key, () => (old == null ? value : combine(old, value)));
  },

  /** Runs the action for each key and its value. */
  forEach<Key, Value>(map: Map<Key, Value>, action: (key: Key, value: Value) => void): void {
    nonNull(action);
    const checkUnchanged = watch(map);
    for (const [key, value] of map) {
      action(key, value);
      checkUnchanged();
    }
  },
};
