// A map's keys, values and entries, as collections that show its later changes.
import type { int } from '../../primitive-types.js';
import { equals, hashCodeOf } from '../object-methods.js';
import { stringOf } from '../text.js';
import { BACKING, checkAttempt, checkSought, refuseChange, RESTRICTION, restrictionOf } from './restrictions.js';

/** `java.util.Map.Entry`. It reads and writes through to its map, for as long as that has the key. */
export class MapEntry<Key, Value> {
  private value: Value;

  constructor(
    private readonly map: Map<Key, Value>,
    private readonly key: Key,
  ) {
    this.value = map.get(key) as Value;
  }

  /** Returns the key. */
  getKey(): Key {
    return this.key;
  }

  /** Returns the value. */
  getValue(): Value {
    if (this.map.has(this.key)) this.value = this.map.get(this.key) as Value;
    return this.value;
  }

  /**
   * Replaces the value, and returns the old one.
   *
   * @throws UnsupportedOperationException if the map is unmodifiable.
   */
  setValue(value: Value): Value {
    const old = this.getValue();
    if (this.map.has(this.key)) this.map.set(this.key, value);
    this.value = value;
    return old;
  }

  /** Returns whether the other is an entry with an equal key and an equal value. */
  equals(other: unknown): boolean {
    return other instanceof MapEntry && equals(this.key, other.getKey()) && equals(this.getValue(), other.getValue());
  }

  /** Returns the exclusive or of the two hash codes. */
  hashCode(): int {
    return hashCodeOf(this.key) ^ hashCodeOf(this.getValue());
  }

  /** Returns `key=value`. */
  toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.getValue())}`;
  }
}

/** It is a `Set` so that it is printed and compared as one, but it keeps nothing itself. */
export abstract class MapView<Key, Value, Element> extends Set<Element> {
  constructor(readonly map: Map<Key, Value>) {
    super();
    Object.defineProperties(this, { [BACKING]: { value: map }, [RESTRICTION]: { value: restrictionOf(map) } });
  }

  abstract elementFor(key: Key): Element;

  /** Returns the first key that gives the element, in an array since a key may be `null`. */
  protected keysFor(element: Element): Key[] {
    checkSought(this.map, element);
    for (const key of this.map.keys()) if (equals(element, this.elementFor(key))) return [key];
    return [];
  }

  override get size(): int {
    return this.map.size;
  }

  override has(element: Element): boolean {
    return this.keysFor(element).length > 0;
  }

  override add(): never {
    return refuseChange();
  }

  override delete(element: Element): boolean {
    checkAttempt(this.map);
    return this.keysFor(element).some((key) => this.map.delete(key));
  }

  override clear(): void {
    this.map.clear();
  }

  override *values(): SetIterator<Element> {
    for (const key of this.map.keys()) yield this.elementFor(key);
  }

  override keys(): SetIterator<Element> {
    return this.values();
  }

  override *entries(): SetIterator<[Element, Element]> {
    for (const element of this) yield [element, element];
  }

  override [Symbol.iterator](): SetIterator<Element> {
    return this.values();
  }

  override forEach(action: (element: Element, again: Element, set: Set<Element>) => void): void {
    for (const element of this) action(element, element, this);
  }
}

export class KeyView<Key, Value> extends MapView<Key, Value, Key> {
  elementFor(key: Key): Key {
    return key;
  }

  protected override keysFor(key: Key): Key[] {
    return this.map.has(key) ? [key] : [];
  }
}

export class ValueView<Key, Value> extends MapView<Key, Value, Value> {
  elementFor(key: Key): Value {
    return this.map.get(key) as Value;
  }

  // In Java it is no Set, and equals only the same map's values.
  equals(other: unknown): boolean {
    return other instanceof ValueView && other.map === this.map;
  }
}

export class EntryView<Key, Value> extends MapView<Key, Value, MapEntry<Key, Value>> {
  elementFor(key: Key): MapEntry<Key, Value> {
    return new MapEntry(this.map, key);
  }
}
