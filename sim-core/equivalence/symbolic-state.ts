import { type RegisterId, FLOAT_BASE, HIGH_BASE, isFloatId, NO_REGISTER } from '../isa/register-ids.ts';
import { BOX } from '../isa/riscv/float-operands.ts';
import type { Decoded } from '../state/decoded.ts';
import type { Term, Terms } from '../proof/terms.ts';
import { MEANINGS } from './meanings.ts';
import { accruedBy, type Rule, spaceOf } from './rule.ts';
import { type Span, SymbolicMemory } from './symbolic-memory.ts';

/** An RV64 register is one term, which its low half holds. */
export const holdsTerm = (register: RegisterId): boolean =>
  register !== NO_REGISTER && (register < HIGH_BASE || register >= HIGH_BASE + FLOAT_BASE);

/** What tells an instruction's function from every other: its word, less the registers that it names. */
const functionOf = ({ spec, word }: Decoded): string =>
  `${spec.name} ${spec.operands.reduce((rest, { type, mask }) => (/^[gf]pr/.test(type) ? rest & ~mask : rest), word)}`;

/** Registers and memory as formulas over what they held at `origin`. */
export class SymbolicState {
  origin: string;
  memory: SymbolicMemory;
  /** That each access so far was aligned. */
  aligned: readonly Term[] = [];
  private registers = new Map<RegisterId, Term>();
  private readonly terms: Terms;
  private readonly rule: Rule;

  constructor(terms: Terms, rule: Rule, origin: string) {
    this.terms = terms;
    this.rule = rule;
    this.origin = origin;
    this.memory = new SymbolicMemory(terms, origin);
  }

  copy(): SymbolicState {
    return Object.assign(new SymbolicState(this.terms, this.rule, ''), this, {
      registers: new Map(this.registers),
    });
  }

  read(register: RegisterId): Term {
    if (!holdsTerm(register)) return this.terms.zero;
    return (
      this.registers.get(register) ??
      this.terms.unknown(`${this.origin} register ${register}`, [], this.bitsIn(register))
    );
  }

  write(register: RegisterId, value: Term): void {
    if (holdsTerm(register)) this.registers.set(register, value);
  }

  /** Does all but move the PC. Gives whether a branch is taken, or where a jump through a register goes. */
  execute(instruction: Decoded): Term {
    const t = this.terms;
    const { spec, srcA, srcB, moreSources, dest, moreDests, imm, address, link } = instruction;
    const [a, b] = [this.read(srcA), this.read(srcB)];
    if (instruction.isMemory) return (this.access(instruction, t.plus(a, imm), b), t.zero);

    const kept = spec.conditional && !instruction.isTransfer ? instruction.dests : [];
    const operands = (): Term[] => [
      a,
      b,
      ...[...moreSources, ...kept].map((register) => this.read(register)),
    ];
    const unknown = (part: number | string, bits: number): Term =>
      t.unknown(`${functionOf(instruction)} ${part}`, operands(), bits);
    const old = this.read(spec.conditional ? dest : NO_REGISTER);
    const output =
      spec.name === 'auipc'
        ? t.constant((address + (imm << 12)) | 0)
        : MEANINGS[this.rule.isa][spec.name]?.(t, { a, b, imm: t.constant(imm), old });

    if (instruction.isBranch || spec.kind === 'jump') {
      const taken = instruction.isBranch ? (output ?? unknown('taken', 1)) : t.one;
      this.write(dest, t.choose(taken, t.constant(link), old));
      return taken;
    }
    if (spec.kind === 'jump-register') {
      this.write(dest, t.constant(link));
      return this.rule.isa === 'mips32' ? a : t.bitwise('and', t.plus(a, imm), t.constant(~1));
    }
    const results = [
      ...[dest, ...moreDests].map((register, i): [RegisterId, Term] => [
        register,
        holdsTerm(register) ? ((i === 0 ? output : undefined) ?? unknown(i, this.bitsIn(register))) : t.zero,
      ]),
      ...accruedBy(instruction).map((register): [RegisterId, Term] => [
        register,
        t.bitwise('or', this.read(register), unknown('accrued', 5)),
      ]),
    ];
    for (const [register, value] of results) this.write(register, value);
    return t.zero;
  }

  private bitsIn(register: RegisterId): number {
    return register < FLOAT_BASE ? this.terms.width : 32;
  }

  private access(instruction: Decoded, address: Term, data: Term): void {
    const t = this.terms;
    const { spec, isLoad, srcB, moreSources, dest, moreDests } = instruction;
    const spanAt = (at: Term, size = 4): Span => ({
      space: spaceOf(this.rule, instruction),
      address: at,
      size,
    });
    const store = (span: Span, value: Term): void => void (this.memory = this.memory.with(span, value));
    const aligned = t.equal(
      t.times(address, t.constant(2n ** BigInt(t.width) / BigInt(spec.alignment))),
      t.zero,
    );
    if (!this.aligned.includes(aligned)) this.aligned = [...this.aligned, aligned];

    if (/^[ls]w[lr]$/.test(spec.name)) {
      const word = spanAt(t.bitwise('and', address, t.constant(~3)));
      const merged = t.unknown(spec.name, [this.memory.load(word), data, t.lowBits(address, 2)]);
      if (isLoad) this.write(dest, merged);
      else store(word, merged);
    } else if (isFloatId(isLoad ? dest : srcB)) {
      const [low, high] = [spanAt(address), spanAt(t.plus(address, 4))];
      if (isLoad) {
        this.write(dest, this.memory.load(low));
        for (const register of moreDests)
          this.write(register, spec.size === 8 ? this.memory.load(high) : t.constant(BOX >>> 0));
      } else {
        store(low, data);
        for (const register of moreSources) store(high, this.read(register));
      }
    } else if (isLoad) {
      const value = this.memory.load(spanAt(address, spec.size));
      this.write(dest, spec.name.endsWith('u') ? value : t.signExtended(value, 8 * spec.size));
    } else {
      store(spanAt(address, spec.size), data);
      this.write(dest, t.one);
    }
  }
}
