export const valid = [
  'i &= j; i |= j; i ^= j; i <<= j; i >>= j; i >>>= 1;',
  'l ^= m; l >>= 3n; l /= 10n;',
  'b &= 0x0f; b >>= 1;',
  'd += f; d *= i; d++; f %= g;',
  'i32[i] += j; i32[i]++; i8[i] -= 1; u8[i] ^= j; singles[i] *= f; singles[i] += d; i64[i] *= l;',
  'i = i32[i]++;',
  'ints[i++] = ints[--j];',
  'n++; n *= 2; i ^= n; d += n;',
  'for (let k = 0; k < i; k++) next();',
  'for (let k = 0; k < n; k++) next();',
  'for (let k = ints.length - 1; k >= 0; k--) next();',
  'for (let k = 0; k <= 100; k += 10) next();',
  'for (let k = 0n; k < l; k++) next();',
  'for (let x = 0, y = i; x < y; x++, y--) next();',
  'function count(k: int) { while (yes && k < j) { next(); k++; } }',
  'function repeat(k: int) { while (k-- > 0) next(); }',
  'let sum = asInt(d); sum = asInt(sum + d);',
];

export const fixed = [
  ['i *= 0x5bd1e995;', 'i = Math.imul(i, 0x5bd1e995);'],
  ['i += d;', 'i = asInt(i + d);'],
  ['i *= f;', 'i = asInt(f32(f32(i) * f));'],
  ['i += l;', 'i = Number(BigInt.asIntN(32, BigInt(i) + l));'],
  ['l *= 1.5;', 'l = asLong(asDouble(l) * 1.5);'],
  ['l ^= i; l >>= 3;', 'l ^= BigInt(i); l >>= 3n;'],
  ['l >>>= 3; l <<= m;', 'l = BigInt.asUintN(64, l) >> 3n; l = longShiftLeft(l, Number(BigInt.asIntN(32, m)));'],
  ['b += 1; s -= i; b >>>= 1;', 'b = asByte(b + 1); s = asShort((s - i) | 0); b = asByte(b >>> 1);'],
  ['f *= d + e; f -= g * g;', 'f = f32(f * (d + e)); f = f32(f - f32(g * g));'],
  ['singles[0] += i; d -= l;', 'singles[0] += f32(i); d -= asDouble(l);'],
  ['i32[0] *= j; i8[0] += d;', 'i32[0] = Math.imul(i32[0], j); i8[0] = asByte(i8[0] + d);'],
  ['u8[0] >>= 1;', 'u8[0] = asByte(u8[0]) >> 1;'],
  ['i = chars[0] += 1;', 'i = chars[0] = asChar(chars[0] + 1);'],
  ['i /* a */ += /* b */ j;', 'i /* a */ = /* b */ (i + j) | 0;'],
  ['i++; --l; f++;', 'i = (i + 1) | 0; l = BigInt.asIntN(64, l - 1n); f = f32(f + 1);'],
  ['j = ++i ^ 1;', 'j = (i = (i + 1) | 0) ^ 1;'],
  ['j = i++;', 'j = i;\ni = (i + 1) | 0;'],
  ['j = b--;', 'j = b;\nb = asByte(b - 1);'],
  ['g = f++;', 'g = f;\nf = f32(f + 1);'],
  // Loops that can overflow
  ['for (let k = 0; k <= i; k++) next();', 'for (let k = 0; k <= i; k = (k + 1) | 0) next();'],
  ['for (let k = 0; k < l; k++) next();', 'for (let k = 0; k < l; k = (k + 1) | 0) next();'],
  ['for (let k: byte = 0; k < i; k++) next();', 'for (let k: byte = 0; k < i; k = asByte(k + 1)) next();'],
  ['for (let k = 0; k < i; k++) k = j;', 'for (let k = 0; k < i; k = (k + 1) | 0) k = j;'],
  ['(k: int) => { if (k < i) while (yes) k++; };', '(k: int) => { if (k < i) while (yes) k = (k + 1) | 0; };'],
  // Each operand once, and in order
  ['grid[i][j] += i++;', 'grid[i][j] = (grid[i][j] + (((i = (i + 1) | 0) - 1) | 0)) | 0;'],
  ['ints[i++] += j;', 'const index = i++;\nints[index] = (ints[index] + j) | 0;'],
  [
    'ints[next()]++; ints[next()]--;',
    'const index = next();\nints[index] = (ints[index] + 1) | 0; const index2 = next();\nints[index2] = (ints[index2] - 1) | 0;',
  ],
  ['if (yes) grid[next()][0] *= 2;', 'if (yes) { const array = grid[next()]; array[0] = Math.imul(array[0], 2); }'],
  ['j = ints[next()] *= 2;', 'j = ((index) => (ints[index] = Math.imul(ints[index], 2)))(next());'],
  [
    'class A { x: int = 0; get self(): A { return this; } add() { this.self.x += 1; } }',
    'class A { x: int = 0; get self(): A { return this; } add() { const owner = this.self;\nowner.x = (owner.x + 1) | 0; } }',
  ],
  [
    'class A { all = ints; add() { this.all[next()] += 1; } }',
    'class A { all = ints; add() { const array = this.all;\nconst index = next();\narray[index] = (array[index] + 1) | 0; } }',
  ],
  ['(k: int) => { while (k-- > 0) next(); return k; };', '(k: int) => { while (k-- > 0) next();\nk |= 0; return k; };'],
  [
    '(k: byte) => { while (k-- > 0) next(); };',
    '(k: byte) => { while (asByte((k = asByte(k - 1)) + 1) > 0) next(); };',
  ],
  ['i = u8[0] ^= b;', 'i = u8[0] = asByte(u8[0]) ^ b;'],
  ['b %= 3; b /= 2;', 'b = (b % 3) | 0; b = (b / 2) | 0;'],
  ['l ^= l >>> 7;', 'l = BigInt.asIntN(64, l ^ (BigInt.asUintN(64, l) >> 7n));'],
  ['let sum = asInt(d); sum += d;', 'let sum = asInt(d); sum = asInt(sum + d);'],
  // The value of a step
  ['(k: int) => { ints.push(k++); return k; };', '(k: int) => { ints.push(k);\nk = (k + 1) | 0; return k; };'],
  ['ints.push(i++);', 'const oldI = i;\ni = (i + 1) | 0;\nints.push(oldI);'],
  [
    'class A { #id: int = 0; next() { return this.#id++; } }',
    'class A { #id: int = 0; next() { const oldId = this.#id;\nthis.#id = (this.#id + 1) | 0;\nreturn oldId; } }',
  ],
  ['if (yes) j = i++;', 'if (yes) { j = i; i = (i + 1) | 0; }'],
  ['if (i++ === 0) next();', 'const oldI = i;\ni = (i + 1) | 0;\nif (oldI === 0) next();'],
  // It stays where moving it could be noticed
  ['j = next() ^ i++;', 'j = next() ^ (((i = (i + 1) | 0) - 1) | 0);'],
  ['j = yes ? i++ : 0;', 'j = yes ? ((i = (i + 1) | 0) - 1) | 0 : 0;'],
  ['g = yes ? f++ : 0;', 'g = yes ? [f, (f = f32(f + 1))][0] : 0;'],
  ['ints[next()] *= i++;', 'const index = next();\nints[index] = Math.imul(ints[index], ((i = (i + 1) | 0) - 1) | 0);'],
  // A char
  [
    'c++; c -= i; c *= d;',
    'c = String.fromCharCode(c.charCodeAt(0) + 1); c = String.fromCharCode(c.charCodeAt(0) - i); c = String.fromCharCode(asChar(c.charCodeAt(0) * d));',
  ],
];

export const reported = [['async () => (ints[next()] += await i);', 'Java computes this `+=` in int arithmetic.']];
