import { type RegisterId, highId } from '../../isa/register-ids.ts';
import { hex } from '../../isa/lookup/disassemble.ts';
import { doubleOf, highBits, lowBits, singleBits, singleOf } from '../../isa/float/formats.ts';
import { type Convention, CONVENTIONS, type ServiceName, VENUS_NUMBERS } from './conventions.ts';
import { doubleText, floatText, parseInteger, parseReal } from './java-numbers.ts';
import { JavaRandom } from './java-random.ts';
import { Keyboard, type NoInput } from './keyboard.ts';
import { OUTPUT_LIMIT, Printer } from './printer.ts';
import type { ServiceFailure } from '../../records/result.ts';
import type { ServiceHost, ServiceOutcome, Services } from './service.ts';

/** The heap stops short of the stack. */
const HEAP_END = 0x70000000;
const STREAM_LIMIT = 1024;
const INSTRUCTIONS_PER_MILLISECOND = 1000;
/** How much of a bad line of input a failure quotes. */
const QUOTED = 40;

const failed = (failure: ServiceFailure): ServiceOutcome => ({ kind: 'failed', failure });
const DONE: ServiceOutcome = { kind: 'done' };
const CHANGED: ServiceOutcome = { kind: 'changed' };
const TOO_MUCH_OUTPUT = failed({ code: 'output-limit', limit: OUTPUT_LIMIT });
const NO_INPUT: Readonly<Record<NoInput, ServiceOutcome>> = {
  'not-yet': { kind: 'wait' },
  ended: failed({ code: 'input-ended' }),
};
const badArgument = (name: ServiceName, value: number): ServiceOutcome =>
  failed({ code: 'bad-argument', name, value });

const encoder = new TextEncoder();

/** The services of MARS and RARS that need nothing from the host but a console. */
export class StandardServices implements Services {
  private readonly host: ServiceHost;
  private readonly convention: Convention;
  private readonly printer = new Printer();
  private readonly keyboard: Keyboard;
  private allocated = 0;
  private slept = 0;
  private unseeded: JavaRandom;
  private streams = new Map<number, JavaRandom>();

  constructor(host: ServiceHost, seed: number) {
    this.host = host;
    this.unseeded = JavaRandom.seeded(BigInt(Math.trunc(seed)));
    this.convention = CONVENTIONS[host.isa];
    this.keyboard = new Keyboard(host.input);
  }

  get output(): string {
    return this.printer.text;
  }

  copyFrom(other: this): void {
    this.printer.copyFrom(other.printer);
    this.keyboard.copyFrom(other.keyboard);
    this.allocated = other.allocated;
    this.slept = other.slept;
    this.unseeded = other.unseeded.copy();
    this.streams = new Map([...other.streams].map(([id, random]) => [id, random.copy()]));
  }

  call(number: number, argument: number): ServiceOutcome {
    const { registers, isa } = this.host;
    const { names, argument: first, floatArgument } = this.convention;
    const second = registers[first + 1];
    const third = registers[first + 2];
    const name = names[number];
    // prettier-ignore
    switch (name) {
      case 'PrintInt':         return this.print(`${argument}`);
      case 'PrintIntUnsigned': return this.print(`${argument >>> 0}`);
      case 'PrintIntHex':      return this.print(hex(argument));
      case 'PrintIntBinary':   return this.print((argument >>> 0).toString(2).padStart(32, '0'));
      case 'PrintFloat':       return this.print(floatText(this.singleArgument()));
      case 'PrintDouble':      return this.print(doubleText(doubleOf(registers[floatArgument[0]], registers[floatArgument[1]])));
      case 'PrintChar':        return this.printer.printByte(argument & 0xff) ? DONE : TOO_MUCH_OUTPUT;
      case 'PrintString':      return this.printString(argument);
      case 'ReadInt':          return this.readNumber('integer', (value) => this.give(value));
      case 'ReadFloat':        return this.readNumber('float', (value) => this.giveSingle(value));
      case 'ReadDouble':       return this.readNumber('float', (value) => this.giveDouble(value));
      case 'ReadString':       return this.readString(argument, second);
      case 'ReadChar':         return this.readChar();
      case 'Read':             return this.read(argument, second, third);
      case 'Write':            return this.write(argument, second, third);
      case 'Close':            return DONE;
      case 'FStat':            return this.give(-1);
      case 'Sbrk':             return this.sbrk(argument);
      case 'Brk':              return this.brk(argument);
      case 'Exit':             return { kind: 'exit', code: 0 };
      case 'Exit2':            return { kind: 'exit', code: argument };
      case 'Time':             return this.time();
      case 'Sleep':            return this.sleep(argument);
      case 'RandSeed':         return this.seedStream(argument, second);
      case 'RandInt':          return this.give(this.stream(argument).int(), first);
      case 'RandFloat':        return this.giveSingle(this.stream(argument).float());
      case 'RandDouble':       return this.giveDouble(this.stream(argument).double());
      case 'RandIntRange':
        if (second <= 0) return badArgument(name, second);
        return this.give(this.stream(argument).below(second), first);
      case undefined:
        return failed({ code: 'unknown-service', number, inFirstArgument: isa !== 'mips32' && VENUS_NUMBERS.includes(argument) });
      default:
        return failed({ code: 'unsupported-service', number, name });
    }
  }

  private give(value: number, register: RegisterId = this.convention.result): ServiceOutcome {
    this.host.registers[register] = value;
    if (this.host.isa === 'rv64') this.host.registers[highId(register)] = value >> 31;
    return CHANGED;
  }

  /** RISC-V keeps a single in a 64-bit register whose high half is all ones. Anything else is a NaN. */
  private singleArgument(): number {
    const { registers, isa } = this.host;
    const [low, high] = this.convention.floatArgument;
    return isa === 'mips32' || registers[high] === -1 ? singleOf(registers[low]) : NaN;
  }

  private giveSingle(value: number): ServiceOutcome {
    const [low, high] = this.convention.floatResult;
    this.host.registers[low] = singleBits(value);
    if (this.host.isa !== 'mips32') this.host.registers[high] = -1;
    return CHANGED;
  }

  private giveDouble(value: number): ServiceOutcome {
    const [low, high] = this.convention.floatResult;
    this.host.registers[low] = lowBits(value);
    this.host.registers[high] = highBits(value);
    return CHANGED;
  }

  private print(text: string): ServiceOutcome {
    return this.printer.print(text) ? DONE : TOO_MUCH_OUTPUT;
  }

  /** The output limit bounds this loop, and the one in `write`. */
  private printString(address: number): ServiceOutcome {
    for (let at = address; ; at = (at + 1) | 0) {
      const byte = this.host.memory.loadByte(at);
      if (byte === 0) return DONE;
      if (!this.printer.printByte(byte)) return TOO_MUCH_OUTPUT;
    }
  }

  private write(descriptor: number, address: number, length: number): ServiceOutcome {
    if ((descriptor !== 1 && descriptor !== 2) || length < 0) return this.give(-1);
    for (let i = 0; i < length; i++) {
      if (!this.printer.printByte(this.host.memory.loadByte((address + i) | 0))) return TOO_MUCH_OUTPUT;
    }
    return this.give(length);
  }

  private store(address: number, bytes: Uint8Array): void {
    bytes.forEach((byte, i) => this.host.memory.storeByte((address + i) | 0, byte));
  }

  private readNumber(expected: 'integer' | 'float', give: (value: number) => ServiceOutcome): ServiceOutcome {
    const line = this.keyboard.line();
    if (typeof line === 'string') return NO_INPUT[line];
    const found = line.text.trim();
    const value = expected === 'integer' ? parseInteger(found) : parseReal(found);
    if (value === undefined) return failed({ code: 'bad-input', expected, found: found.slice(0, QUOTED) });
    return give(value);
  }

  /** Like `fgets`, but what does not fit is dropped. After the last line comes an empty one, as in RARS. */
  private readString(address: number, size: number): ServiceOutcome {
    const line = this.keyboard.line();
    if (line === 'not-yet') return NO_INPUT[line];
    if (size < 1) return CHANGED;
    const bytes = encoder.encode(`${line === 'ended' ? '' : line.text}\n`).subarray(0, size - 1);
    this.store(address, bytes);
    this.host.memory.storeByte((address + bytes.length) | 0, 0);
    return CHANGED;
  }

  private readChar(): ServiceOutcome {
    const key = this.keyboard.key();
    return typeof key === 'string' ? NO_INPUT[key] : this.give(key);
  }

  private read(descriptor: number, address: number, length: number): ServiceOutcome {
    if (descriptor !== 0 || length < 0) return this.give(-1);
    const bytes = length === 0 ? 'ended' : this.keyboard.bytes(length);
    if (bytes === 'not-yet') return NO_INPUT[bytes];
    if (bytes === 'ended') return this.give(0);
    this.store(address, bytes);
    return this.give(bytes.length);
  }

  private sbrk(size: number): ServiceOutcome {
    const address = this.host.heap + this.allocated;
    if (size < 0 || address + size > HEAP_END) return badArgument('Sbrk', size);
    this.allocated = (this.allocated + size + 3) & ~3;
    return this.give(address);
  }

  /** As on Linux, a request that cannot be met returns the end of the heap unchanged. */
  private brk(end: number): ServiceOutcome {
    if (end >= this.host.heap && end <= HEAP_END) this.allocated = end - this.host.heap;
    return this.give(this.host.heap + this.allocated);
  }

  private time(): ServiceOutcome {
    const milliseconds = Math.floor(this.host.retired / INSTRUCTIONS_PER_MILLISECOND) + this.slept;
    this.give(milliseconds | 0, this.convention.argument);
    return this.give((milliseconds / 2 ** 32) | 0, this.convention.argument + 1);
  }

  private sleep(milliseconds: number): ServiceOutcome {
    if (milliseconds < 0) return badArgument('Sleep', milliseconds);
    this.slept += milliseconds;
    return DONE;
  }

  private seedStream(id: number, seed: number): ServiceOutcome {
    if (this.streams.size === STREAM_LIMIT && !this.streams.has(id)) return badArgument('RandSeed', id);
    this.streams.set(id, JavaRandom.seeded(BigInt(seed)));
    return DONE;
  }

  /** Programs often leave a stale value as the stream's number, so all unseeded streams are one. */
  private stream(id: number): JavaRandom {
    return this.streams.get(id) ?? this.unseeded;
  }
}
