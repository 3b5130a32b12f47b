import { BitSet, ByteBuffer, ByteOrder, CRC32, getBytes, newString, StandardCharsets } from '@java-numerics/java-bytes';
import type { Bindings } from '../../port/binding.js';

export const JAVA_BYTES_BINDINGS: Bindings = {
  'java.nio.ByteBuffer': { members: ByteBuffer },
  'java.nio.ByteOrder': { members: ByteOrder },
  'java.util.BitSet': { members: BitSet, typedArrays: true },
  'java.util.zip.CRC32': { members: CRC32 },
  'java.nio.charset.StandardCharsets': { members: StandardCharsets },
  'javanumerics.TextBytes': { members: { getBytes, newString } },
  // This one is only a type. Its calls show the constants.
  'java.nio.charset.Charset': { members: {} },
};
