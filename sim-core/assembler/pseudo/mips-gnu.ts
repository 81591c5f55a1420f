import { each, type Form, plus, same, type Site, type Step } from './form.ts';
import { AT, inAt, isSigned, loadImmediate, NOP } from './mips-constants.ts';

/** The bits of the last operand as a float of `size` bytes, low word first. */
function floatWords({ operands }: Site, size: 4 | 8): number[] {
  const { float, expression } = operands[1];
  const value = float ?? Number(expression?.()?.value);
  return [...new Int32Array((size === 4 ? Float32Array.of(value) : Float64Array.of(value)).buffer)];
}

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
  ...each({ 'li.s': '4', 'li.d': '8' }, (name, size) => [
    [
      name,
      'fn',
      ([f], site) =>
        floatWords(site, size === '4' ? 4 : 8).flatMap((word, i): Step[] => [
          ...loadImmediate(AT, word, true),
          ['mtc1', AT, plus(f, i)],
        ]),
    ],
  ]),
];
