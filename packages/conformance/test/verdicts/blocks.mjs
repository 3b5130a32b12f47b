// Each member has a mistake.
export class Blocks {
  #ring = new Int32Array(300);
  #count = 0;
  add = (value) => void (this.#ring[Math.min(this.#count++, 299)] = value);
  sum = () => this.#ring.reduce((sum, value) => (sum + value) | 0);

  static digest = (data) => data?.reduce((sum, byte, i) => (sum + byte * (i < 2048 ? 1 + (i >> 10) : 2)) | 0, 0) ?? 0;
  static weight = (name) => (name === null || name.trim() === '' ? 0 : 1);
  static isPaid = (status) => status?.toLowerCase() === 'paid';
  static isSame = (a, b) => a !== null && a.toLowerCase() === b?.toLowerCase();
}
