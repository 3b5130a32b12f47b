// Shop.java, ported by the look of it. Every function is wrong for some inputs.

export function partition(key, partitions) {
  let hash = 0x9747b28c;
  for (let i = 0; i < key.length; i++) {
    hash = ((hash ^ key.charCodeAt(i)) * 0x5bd1e995) | 0;
    hash ^= hash >>> 15;
  }
  return ((hash % partitions) + partitions) % partitions;
}

export function percentBucket(part, whole) {
  return ((part / whole) * 100) | 0;
}

export function price(amount) {
  return amount.toFixed(2);
}
