// Shop.java, ported with java-numerics.
import { BigDecimal, RoundingMode } from '@java-numerics/java-bignum';
import { asFloat, asInt, intMultiply, intUnsignedShiftRight, NullPointerException } from '@java-numerics/java-lang';
import { floorMod } from '@java-numerics/java-math';

export function partition(key, partitions) {
  if (key === null) throw new NullPointerException();
  let hash = 0x9747b28c | 0;
  for (let i = 0; i < key.length; i++) {
    hash = intMultiply(hash ^ key.charCodeAt(i), 0x5bd1e995);
    hash ^= intUnsignedShiftRight(hash, 15);
  }
  return floorMod(hash, partitions);
}

export function percentBucket(part, whole) {
  const share = asFloat(asFloat(part) / asFloat(whole));
  return asInt(asFloat(share * 100));
}

export function price(amount) {
  return new BigDecimal(amount).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
}
