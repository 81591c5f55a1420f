import { type RegisterId, REGISTER, highId, NO_REGISTER } from '../register-ids.ts';
import { breakpoint, fault, nothing } from '../effects.ts';
import { type Execute, type InstructionSpec, row, type Shape, type Uses } from '../instruction.ts';
import { shape } from '../wiring.ts';
import { controlRegister, MACHINE_ENABLE, USER_ENABLE } from './control-registers.ts';
import { csr, csrImm, encoding, predecessors, rd, rs1, successors } from './fields.ts';

const A0 = 10;
const A7 = 17;
const SYSTEM = 0x73;

const bare = shape('I', 'alu', []);
const service = shape('I', 'service', [], { a: A7, b: A0 });

/** `csrrs` and `csrrc` write nothing when their source field is 0. */
const writesCsr = (word: number): boolean => ((word >> 12) & 3) === 1 || rs1.get(word) !== 0;

function csrUses(word: number): Uses {
  const register = controlRegister(csr.get(word));
  return { b: register?.source, dest: rd.get(word), moreDests: writesCsr(word) ? register?.dests : [] };
}

/** On RV64 the high halves of `rd` and of the register follow its own results, of which there may be two. */
const RD_HIGH = 2;
const CSR_HIGH = 3;

function csrUses64(word: number, a: RegisterId): Uses {
  const uses = csrUses(word);
  const high = controlRegister(csr.get(word))?.high ?? NO_REGISTER;
  const [first = NO_REGISTER, second = NO_REGISTER] = uses.moreDests ?? [];
  const moreDests = [first, second, highId(rd.get(word)), writesCsr(word) ? high : NO_REGISTER];
  return { ...uses, a, more: [highId(a), high], moreDests };
}

type Update = (old: number, operand: number) => number;

function exchange(update: Update, xlen: 32 | 64): Execute {
  return (x) => {
    const { word, imm } = x.instruction;
    const register = controlRegister(csr.get(word));
    if (!register || (writesCsr(word) && register.dests.length === 0))
      return fault(x, 'undefined-instruction');
    const old = register.read(x);
    // One of the two is always 0: a form has either a source register or an immediate.
    register.write(x, update(old, x.a | imm));
    if (xlen === 64) {
      x.moreResults[RD_HIGH] = register.high ? x.more[1] : old >> 31;
      x.moreResults[CSR_HIGH] = update(x.more[1], x.more[0]);
    }
    return old;
  };
}

/** The form that takes a register, and the one that takes an immediate. */
function csrRows(name: string, funct3: number, xlen: 32 | 64, update: Update): InstructionSpec[] {
  return [rs1, csrImm].map((source) => {
    const immediate = source === csrImm;
    const uses = (w: number): Uses => {
      const a = immediate ? NO_REGISTER : rs1.get(w);
      return xlen === 64 ? csrUses64(w, a) : { ...csrUses(w), a };
    };
    const form: Shape = { format: 'I', kind: 'system', operands: [rd, csr, source], uses };
    return row(
      immediate ? `${name}i` : name,
      encoding(SYSTEM, funct3 + 4 * +immediate),
      form,
      exchange(update, xlen),
    );
  });
}

const leave = (epc: RegisterId, status: RegisterId): Shape =>
  shape('I', 'return', [], { a: epc, b: status, dest: status });

/** RARS clears the saved bit on return; the privileged architecture sets it. */
const userReturn: Execute = (x) => {
  x.result = x.b & USER_ENABLE.saved ? USER_ENABLE.current : 0;
  return x.a;
};

const machineReturn: Execute = (x) => {
  const { current, saved } = MACHINE_ENABLE;
  x.result = (x.b & ~current) | (x.b & saved ? current : 0) | saved;
  return x.a;
};

/** With one processor, no caches and no sleep state, the fences and `wfi` have nothing to do. */
// prettier-ignore
export const systemInstructions = (xlen: 32 | 64): InstructionSpec[] => [
  row('ecall',   0x00000073,          service,        nothing),
  row('ebreak',  0x00100073,          bare,           breakpoint),
  row('uret',    0x00200073,          leave(REGISTER.uepc, REGISTER.ustatus), userReturn),
  row('mret',    0x30200073,          leave(REGISTER.mepc, REGISTER.mstatus), machineReturn),
  row('wfi',     0x10500073,          bare,           nothing),
  row('fence',   encoding(0x0f, 0),   { ...bare, operands: [predecessors, successors] }, nothing),
  row('fence.i', encoding(0x0f, 1),   bare,           nothing),
  ...csrRows('csrrw', 1, xlen, (_, operand) => operand),
  ...csrRows('csrrs', 2, xlen, (old, operand) => old | operand),
  ...csrRows('csrrc', 3, xlen, (old, operand) => old & ~operand),
];
