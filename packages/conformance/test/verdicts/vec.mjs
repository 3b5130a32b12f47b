const fault = process.env.FAULTY;

export class Vec {
  static ZERO = new Vec(0, 0);

  constructor(x, y) {
    [this.x, this.y] = fault === 'new' ? [y, x] : [x, y];
  }

  static random = () => new Vec(Math.floor(Math.random() * 1e9), 0);
  born = () => BigInt(Date.now());

  randomize() {
    this.x = Math.floor(Math.random() * 100);
  }

  jitter() {
    this.y += Math.floor(Math.random() * 1000);
  }

  scramble() {
    this.x ^= Math.random() * 1e9;
  }

  dot(other) {
    return (Math.imul(this.x, other.x) + (fault === 'others' ? 0 : Math.imul(this.y, other.y))) | 0;
  }

  add(other) {
    this.x = (this.x + other.x) | 0;
    this.y = (this.y + other.y) | 0;
    return this;
  }

  copyTo(target) {
    [target.x, target.y] = [this.x, this.y];
  }

  compareTo(other) {
    return Math.sign(fault === 'others' ? this.x - other.x : this.y - other.y);
  }
}
