import { each, type Expand, type Form, plus, same, type Step } from './form.ts';
import { AT, inAt, isSigned, loadImmediate, NOP } from './mips-constants.ts';

/** Loads the bits of a number in one format, low word first. */
const loadFloat =
  (format: typeof Float32Array | typeof Float64Array): Expand =>
  ([f], { operands: [, { float, expression }] }) => {
    const words = new Int32Array(format.of(float ?? Number(expression?.()?.value)).buffer);
    return [...words].flatMap((word, i): Step[] => [
      ...loadImmediate(AT, word, true),
      ['mtc1', AT, plus(f, i)],
    ]);
  };

/** What SPIM and the GNU assembler accept and MARS does not. */
export const MIPS_GNU_FORMS: readonly Form[] = [
  ['j', 'r', ([s], { operands }) => (operands[0].expression ? undefined : [['jr', s]])],
  ['jal', 'r', ([s], { operands }) => (operands[0].expression ? undefined : [['jalr', 31, s]])],
  ['jal', 'rr', ([d, s]) => [['jalr', d, s]]],
  ['bal', 't', ([to]) => [['bgezal', 0, to]]],
  ...each(same('trunc.w.s trunc.w.d'), (name) => [[name, 'ffr', ([d, s]) => [[name, d, s]]]]),
  ['ssnop ehb', '', () => [NOP]],
  ...each(same('sll srl sra rotr'), (name) => [[name, 'rrr', ([d, s, t]) => [[`${name}v`, d, s, t]]]]),
  ...each({ slt: '', slti: '', sltu: 'u', sltiu: 'u' }, (name, u) => [
    [
      name,
      'rrv',
      ([d, s, v]) => (isSigned(v) ? [[`slti${u}`, d, s, v]] : [...inAt(v), [`slt${u}`, d, s, AT]]),
    ],
  ]),
  ['nor', 'rrv', ([d, s, v]) => [...inAt(v), ['nor', d, s, AT]]],
  ...each(same('add addu sub subu'), (name) => [[name, 'rr', ([d, s]) => [[name, d, d, s]]]]),
  ...each({ add: 'add', addi: 'add', addu: 'addu', addiu: 'addu' }, (name, basic) => [
    [
      name,
      'rv',
      ([d, v]) => (isSigned(v) ? [[basic.replace('add', 'addi'), d, d, v]] : [...inAt(v), [basic, d, d, AT]]),
    ],
  ]),
  ...each(same('sub subu'), (name) => [[name, 'rv', ([d, v]) => [...inAt(v), [name, d, d, AT]]]]),
  ['li.s', 'fn', loadFloat(Float32Array)],
  ['li.d', 'fn', loadFloat(Float64Array)],
];
