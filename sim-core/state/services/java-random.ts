const MULTIPLIER = 0x5deece66dn;

/** The generator that `java.util.Random` specifies, so that a seed gives the numbers of MARS and RARS. */
export class JavaRandom {
  private state: bigint;

  private constructor(state: bigint) {
    this.state = state;
  }

  static seeded(seed: bigint): JavaRandom {
    return new JavaRandom(BigInt.asUintN(48, seed ^ MULTIPLIER));
  }

  copy(): JavaRandom {
    return new JavaRandom(this.state);
  }

  private bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count));
  }

  int(): number {
    return this.bits(32) | 0;
  }

  below(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((bound * this.bits(31)) / 2 ** 31);
    for (;;) {
      const drawn = this.bits(31);
      const value = drawn % bound;
      if (drawn - value + bound <= 2 ** 31) return value;
    }
  }

  float(): number {
    return this.bits(24) / 2 ** 24;
  }

  double(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }
}
