import { type RegisterId, REGISTER, highId } from '../isa/register-ids.ts';
import type { DataPort } from '../isa/instruction.ts';
import type { Decoded } from '../state/decoded.ts';
import { InFlight } from '../state/in-flight.ts';
import { CONVENTIONS } from '../state/services/conventions.ts';
import {
  TRACKED_REGISTERS,
  endOf,
  after,
  fetchFrom,
  idles,
  INPUT_SPACE,
  INPUTS_READ,
  type Location,
  roleOfService,
  type Rule,
  spaceOf,
  type Start,
  TRAPPED,
  type Version,
  wordAt,
} from './rule.ts';

const MAX_TEXT = 1000;
const x = new InFlight();

/** Runs code on plain numbers, by the instructions' own rows. An overflow wraps round, and any address can be used. */
export class Interpreter implements DataPort {
  registers = new Int32Array(TRACKED_REGISTERS);
  written = new Map<Location, number>();
  /** What the services were asked to print. */
  readonly printed: (number | string)[] = [];
  /** The first access that the real machine would refuse. */
  misaligned: Decoded | undefined;
  overflowed = false;
  steps = 0;
  private space = 0;
  private readonly rule: Rule;
  private readonly start: Start;

  constructor(rule: Rule, start: Start, registers: readonly RegisterId[]) {
    this.rule = rule;
    this.start = start;
    for (const register of registers) this.registers[register] = register < TRAPPED ? start(register) : 0;
  }

  at(location: Location): number {
    return location < TRACKED_REGISTERS
      ? this.registers[location]
      : (this.written.get(location) ?? this.start(location));
  }

  /** Gives the address of an access. */
  execute(instruction: Decoded): number {
    const { registers } = this;
    x.start(instruction, 0, false);
    x.readOperands(registers);
    x.accruedFlags = registers[REGISTER.fflags];
    x.execute();
    if (instruction.isMemory) {
      if (x.output & (instruction.spec.alignment - 1)) this.misaligned ??= instruction;
      this.space = spaceOf(this.rule, instruction);
      instruction.spec.access?.(x, this);
    }
    if (x.fault === 'overflow') this.overflowed = true;
    else if (x.fault) registers[TRAPPED] = 1;
    if (!x.kept) for (const register of instruction.dests) registers[register] = x.resultFor(register);
    registers[REGISTER.fflags] |= x.flags;
    this.steps++;
    return x.output;
  }

  /**
   * How a run ends: 0 at the end of the code, or the address at which it leaves with bit 0 set. It is `void` if it meets
   * what cannot be followed here, or is not one of those that the rule speaks of.
   */
  run(version: Version, maxSteps: number, unrolled?: Rule['unrolled']): number | 'endless' | 'void' {
    let passes = 0;
    for (let pc = version.entry | 0; this.steps < maxSteps;) {
      const next = fetchFrom(version, pc);
      if (!next) return pc === endOf(version) ? 0 : pc | 1;
      if (next.fault || next.spec.kind === 'return') return 'void';
      const ending = next.isService ? this.serve(next) : undefined;
      if (ending !== undefined) return ending;
      this.execute(next);
      if (!next.isTransfer) {
        pc = after(pc, next);
        continue;
      }
      const { taken, target } = x;
      if (pc === unrolled?.branch && ++passes % unrolled.passes !== 0 && !taken) return 'void';
      const slot = next.hasSlot ? fetchFrom(version, after(pc, next)) : undefined;
      if (slot?.isTransfer || slot?.isService) return 'void';
      if (slot) this.execute(slot);
      if ((next.hasSlot && !slot) || (taken && idles(next, pc, slot))) return 0;
      pc = taken ? target : after(pc, next, slot);
    }
    return 'endless';
  }

  loadByte(address: number): number {
    return (this.at(wordAt(this.space, address)) >>> (8 * (address & 3))) & 0xff;
  }

  loadHalf(address: number): number {
    return this.loadByte(address) | (this.loadByte(address + 1) << 8);
  }

  loadWord(address: number): number {
    if (address & 3) return this.loadHalf(address) | (this.loadHalf(address + 2) << 16);
    return this.at(wordAt(this.space, address));
  }

  storeByte(address: number, value: number): void {
    const [word, shift] = [wordAt(this.space, address), 8 * (address & 3)];
    this.written.set(word, (this.at(word) & ~(0xff << shift)) | ((value & 0xff) << shift));
  }

  storeHalf(address: number, value: number): void {
    this.storeByte(address, value);
    this.storeByte(address + 1, value >> 8);
  }

  storeWord(address: number, value: number): void {
    if ((address & 3) === 0) return void this.written.set(wordAt(this.space, address), value | 0);
    this.storeHalf(address, value);
    this.storeHalf(address + 2, value >> 16);
  }

  /** Gives the run's ending, if this is it. */
  private serve({ srcA, srcB }: Decoded): 0 | 'void' | undefined {
    const { registers, rule } = this;
    const role = roleOfService(rule, registers[srcA]);
    if (!role || (role === 'print-text' && rule.distinctBases)) return 'void';
    if (role === 'print' || role === 'exit-with-code') this.printed.push(registers[srcB]);
    if (role === 'print-text') {
      let text = '';
      for (let at = registers[srcB]; text.length < MAX_TEXT && this.loadByte(at) !== 0; at++)
        text += String.fromCharCode(this.loadByte(at));
      this.printed.push(text);
    }
    if (role === 'read') {
      const { result } = CONVENTIONS[rule.isa];
      registers[result] = this.start(wordAt(INPUT_SPACE, 4 * registers[INPUTS_READ]++));
      if (rule.isa === 'rv64') registers[highId(result)] = registers[result] >> 31;
    }
    return role === 'exit' || role === 'exit-with-code' ? 0 : undefined;
  }
}
