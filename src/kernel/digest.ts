/** A running 64-bit hash that tells two runs apart. It is no defence against forgery. */
export class Digest {
  private high = 0x811c9dc5;
  private low = 0x9e3779b9;

  add(data: string): void {
    let { high, low } = this;
    for (let index = 0; index < data.length; index++) {
      const code = data.charCodeAt(index);
      high = Math.imul(high ^ code, 0x01000193);
      low = Math.imul(low ^ code, 0x5bd1e995);
      low ^= low >>> 15;
    }
    this.high = high;
    this.low = low;
  }

  copy(): Digest {
    return Object.assign(new Digest(), { high: this.high, low: this.low });
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
