import { type Cell, CELL } from '../cells.ts';
import { type Execute, type InstructionSpec, row, type Shape, type Uses } from '../instruction.ts';
import { controlRegister, MACHINE_ENABLE, USER_ENABLE } from './control-registers.ts';
import { csr, csrImm, encoding, predecessors, rd, rs1, successors } from './fields.ts';

const A0 = 10;
const A7 = 17;
const SYSTEM = 0x73;

const bare: Shape = { format: 'I', kind: 'alu', operands: [], uses: () => ({}) };
const service: Shape = { ...bare, kind: 'service', uses: () => ({ a: A7, b: A0 }) };

/** `csrrs` and `csrrc` write nothing when their source field is 0. */
const writesCsr = (word: number): boolean => ((word >> 12) & 3) === 1 || rs1.get(word) !== 0;

function csrUses(word: number): Uses {
  const register = controlRegister(csr.get(word));
  return { b: register?.source, dest: rd.get(word), moreDests: writesCsr(word) ? register?.dests : [] };
}

const csrByRegister: Shape = {
  ...bare,
  kind: 'system',
  operands: [rd, csr, rs1],
  uses: (w) => ({ ...csrUses(w), a: rs1.get(w) }),
};
const csrByImmediate: Shape = { ...csrByRegister, operands: [rd, csr, csrImm], uses: csrUses };

function exchange(update: (old: number, operand: number) => number): Execute {
  return (x) => {
    const { word, imm } = x.instruction;
    const register = controlRegister(csr.get(word));
    if (!register || (writesCsr(word) && register.dests.length === 0)) {
      x.raise('undefined-instruction');
      return 0;
    }
    const old = register.read(x);
    // One of the two is always 0: a form has either a source register or an immediate.
    register.write(x, update(old, x.a | imm));
    return old;
  };
}

const csrWrite = exchange((_, operand) => operand);
const csrSet = exchange((old, operand) => old | operand);
const csrClear = exchange((old, operand) => old & ~operand);

const breakpoint: Execute = (x) => {
  x.raise('breakpoint');
  return 0;
};

const leave = (epc: Cell, status: Cell): Shape => ({
  ...bare,
  kind: 'return',
  uses: () => ({ a: epc, b: status, dest: status }),
});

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
const nothing: Execute = () => 0;

// prettier-ignore
export const systemInstructions: readonly InstructionSpec[] = [
  row('ecall',   0x00000073,          service,        nothing),
  row('ebreak',  0x00100073,          bare,           breakpoint),
  row('uret',    0x00200073,          leave(CELL.uepc, CELL.ustatus), userReturn),
  row('mret',    0x30200073,          leave(CELL.mepc, CELL.mstatus), machineReturn),
  row('wfi',     0x10500073,          bare,           nothing),
  row('fence',   encoding(0x0f, 0),   { ...bare, operands: [predecessors, successors] }, nothing),
  row('fence.i', encoding(0x0f, 1),   bare,           nothing),
  row('csrrw',   encoding(SYSTEM, 1), csrByRegister,  csrWrite),
  row('csrrs',   encoding(SYSTEM, 2), csrByRegister,  csrSet),
  row('csrrc',   encoding(SYSTEM, 3), csrByRegister,  csrClear),
  row('csrrwi',  encoding(SYSTEM, 5), csrByImmediate, csrWrite),
  row('csrrsi',  encoding(SYSTEM, 6), csrByImmediate, csrSet),
  row('csrrci',  encoding(SYSTEM, 7), csrByImmediate, csrClear),
];
