/** Returns a value that an earlier pass has made sure of. */
export function present<Value>(value: Value | undefined, what = 'a value'): Value {
  if (value === undefined) throw new Error(`The translator has lost track of ${what}`);
  return value;
}

/** Returns the map's entry for the key, which `make` supplies the first time. */
export function entryOf<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Returns the items by their keys, each group in its original order. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Returns the starting points, and all that `next` leads to from them. */
export function closureOf<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(starts);
  // A set's iterator also visits what is added on the way.
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** Returns the items in their order, except that each comes after those among them that it needs. */
export function inOrderOfNeed<Item>(items: Item[], needsOf: (item: Item) => Iterable<Item>): Item[] {
  const waiting = new Set(items);
  const ordered: Item[] = [];
  const place = (item: Item): void => {
    if (!waiting.delete(item)) return;
    for (const needed of needsOf(item)) place(needed);
    ordered.push(item);
  };
  items.forEach(place);
  return ordered;
}
