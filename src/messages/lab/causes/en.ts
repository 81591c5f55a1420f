import type { Bug } from '../../../lab/faults/bugs.ts';
import type { ByCode } from '../../by-code.ts';

/** Where a bug strikes, already put into words. */
export interface Strike {
  /** The instruction that suffers, with its place; and the place of the other one involved. */
  readonly victim: string;
  readonly other: string;
  readonly register: string;
  readonly got: string;
  readonly wanted: string;
}

const OPERAND = { a: 'the first operand', b: 'the second operand', both: 'both operands' };

const read = ({ victim, register, got, wanted }: Strike): string =>
  `${victim} gets ${got} for ${register}, and should get ${wanted}.`;
const stale = (s: Strike): string => `${read(s)} This is the value from before ${s.other} wrote it`;
const early = ({ victim, other }: Strike): string =>
  `${victim} goes on before the result of ${other} can reach it`;

const symptoms: Record<Bug['code'], (strike: Strike) => string> = {
  'missing-bypass': stale,
  'store-data': stale,
  'no-decode-bypass': stale,
  'register-file': stale,
  priority: (s) => `${read(s)} This is the result of an older write than that of ${s.other}`,
  'zero-forwarded': (s) => `${read(s)} This is the result that ${s.other} throws away`,
  'zero-written': (s) => `${read(s)} This is the result that ${s.other} should have thrown away`,
  'no-write-check': (s) => `${read(s)} This is the ALU's output for ${s.other}, which writes no register`,
  'load-address-forwarded': (s) => `${read(s)} This is the address that ${s.other} loads from`,
  'immediate-replaced': (s) =>
    `${s.victim} uses ${s.got}, the result of ${s.other}, in place of its immediate ${s.wanted}`,
  'no-load-use-stall': early,
  'no-branch-stall': early,
  'no-stall': early,
  'no-bubble': (s) => `${s.victim} waits for ${s.other}, but enters EX as well, and so runs twice`,
  'pc-not-held': (s) => `${s.victim} is lost while ${s.other} waits in ID`,
  'if-id-not-held': (s) => `${s.victim} is lost while it waits in ID, and ${s.other} runs twice`,
  'no-flush': (s) => `${s.victim} runs, though ${s.other} sent fetch elsewhere`,
  'target-off': (s) => `${s.victim} is taken, and lands beside its target`,
};

const bugs: ByCode<Bug> = {
  'missing-bypass': ({ from, operand }) =>
    from === 'both'
      ? `nothing is forwarded to ${OPERAND[operand]}`
      : `the ${from} bypass to ${OPERAND[operand]} is missing`,
  'store-data': () => "a store's data is taken from before the forwarding multiplexer, and not from after it",
  'no-decode-bypass': () => 'the bypass into ID is missing',
  'register-file': () => 'the register file does not hand a value that WB writes to a read in the same cycle',
  priority: () => 'MEM/WB wins over EX/MEM when both hold the register, and it should lose',
  'zero-forwarded': () => 'the forwarding unit does not leave out register 0',
  'zero-written': () => 'register 0 can be written',
  'no-write-check': () => 'the forwarding unit compares register numbers without checking RegWrite',
  'load-address-forwarded': () =>
    'the MEM/WB bypass takes the ALU result, and not the output of the MemtoReg multiplexer',
  'immediate-replaced': () =>
    "the forwarding multiplexer comes after the immediate's, and it should come before",
  'no-load-use-stall': ({ operand }) =>
    `the load-use stall is missing${operand === 'both' ? '' : ` for ${OPERAND[operand]}`}`,
  'no-branch-stall': () => 'a transfer that resolves in ID does not stall for its operands',
  'no-stall': () => 'the hazard unit does not stall',
  'no-bubble': () => 'a stall does not put a bubble in ID/EX',
  'pc-not-held': () => 'a stall does not hold the PC',
  'if-id-not-held': () => 'a stall does not hold IF/ID',
  'no-flush': ({ kept }) =>
    ({
      all: 'the instructions behind a taken transfer are not flushed',
      oldest: 'the instruction just behind a taken transfer is not flushed',
      youngest: 'IF/ID is not flushed on a taken transfer',
    })[kept],
  'target-off': ({ by }) =>
    by > 0
      ? "a branch's offset is added to an address that is 4 too high"
      : "a branch's offset is added to an address that is 4 too low",
};

export const en = {
  line: (line: number): string => `line ${line}`,
  address: (address: string): string => `the instruction at ${address}`,
  instruction: (text: string, place: string): string => `${text} (${place})`,
  symptoms,
  bugs,
  diagnosis: (symptom: string, bug: string): string => `${symptom}: ${bug}.`,
  whole: 'A pipeline with just this bug gives exactly your log.',
  partial:
    'A pipeline with this bug follows your log further, though not to its end, so there may be a second one.',
  rival: (bug: string): string => `The log would be the same if ${bug}.`,
  convention: (signal: string): string =>
    `Everything else in the log is right, so your ${signal} probably means something other than the reference's. Leave that column out.`,
  unsetRegister: (register: string): string =>
    `It reads ${register}, which nothing has written yet. Your register file does not start at 0: clear it on reset, or set the register in the program.`,
  unsetMemory: (address: string): string =>
    `It loads from ${address}, where your memory holds nothing. Check that the data image is loaded, that the memory is cleared, and which address bits reach it.`,
  undriven: (signal: string): string =>
    `Something that feeds ${signal} is not reset or not connected. Follow the unknown value back: a pipeline register without a reset, a misspelt wire and an image that was not loaded are the usual sources.`,
  textBase: (base: string): string =>
    `The value is an address in the program, which starts at ${base} on your CPU and elsewhere in the reference. Begin the source with \`.text ${base}\`, or for 0 choose the platform \`lab\`.`,
  link: (logged: number, expected: number): string =>
    `Your CPU saves its own address plus ${logged} as the return address, and it should be plus ${expected}.`,
  otherOperation: (name: string, others: readonly string[]): string =>
    `This is what ${others.join(' or ')} would give with the same operands. Check how ${name} is decoded, and what it selects.`,
  extension: (name: string, used: 'sign' | 'zero'): string =>
    `This is the result with the immediate ${used}-extended, and ${name} needs it ${used === 'sign' ? 'zero' : 'sign'}-extended.`,
  destination:
    "The value is right and the register is wrong. Check the choice of destination, and that the register's number travels with the instruction as far as WB.",
  unloggedCycle:
    'The reference stays at this address for another cycle, and your log has no row for it. `$monitor` prints nothing for a cycle in which nothing changes: log the time too, or use `$display` on each clock edge.',
  pcStuck:
    "Your PC never leaves its first address. Check that the clock runs, that reset is released, and the polarity of the PC's enable.",
  writeEnable: (signal: string, logged: boolean): string =>
    `${signal} is ${logged ? 'high when nothing should be written' : 'low for an instruction that writes'}. Check its decoding, that it travels with its instruction, and that a bubble clears it.`,
  transfer: (transfer: string, taken: boolean, target: string): string =>
    `Your CPU seems to have gone another way after ${transfer}, which ${taken ? `goes to ${target}` : 'is not taken'}. Check its condition and its target.`,
  load: (address: string): string =>
    `The load reads ${address}. Check the address bits that reach the memory, the byte lanes, and that the data image is loaded.`,
  operands: (operands: readonly string[]): string =>
    `None of the usual pipeline bugs gives this value. ${operands.length > 0 ? `The instruction should read ${operands.join(' and ')}. If it does, look` : 'Look'} at its control lines, its immediate and the ALU.`,
  unexplained:
    'None of the usual bugs and none of the other machines gives this. Look at this cycle in your waveform, and at the one before.',
};
