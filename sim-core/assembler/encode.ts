import { floatId } from '../isa/register-ids.ts';
import type { Field } from '../isa/field.ts';
import type { IsaName } from '../isa/instruction.ts';
import { registerName } from '../isa/lookup/registers.ts';
import { type SourceSpan, type Problem, refuse } from './diagnostics/diagnostic.ts';
import { type BasicForm, mnemonicsOf } from './mnemonics.ts';
import type { Step } from './pseudo/form.ts';

export function formOf(isa: IsaName, step: Step): BasicForm | undefined {
  return mnemonicsOf(isa)
    .get(step[0])
    ?.basic.find(({ fields }) => fields.length === step.length - 1);
}

/** What the field stores for a value, or why it cannot. */
function stored(
  isa: IsaName,
  { type, min, max, step }: Field,
  value: number,
  address: number,
): number | Problem {
  if (type === 'relative' || type === 'region') {
    const target = value >>> 0;
    const distance = type === 'relative' ? (value - address) | 0 : (value - ((address + 4) & 0xf0000000)) | 0;
    if (distance % step !== 0) return { code: 'misaligned', address: target, multiple: step };
    return distance >= min && distance <= max ? distance : { code: 'target-too-far', target };
  }
  if (value < min || value > max) {
    const wrapped = value - (max - min + 1);
    return {
      code: 'out-of-range',
      value: `${value}`,
      min,
      max,
      hint: min < 0 && wrapped >= min && wrapped < 0 ? wrapped : undefined,
    };
  }
  return value % step === 0 ? value : { code: 'odd-register', name: registerName(isa, floatId(value)) };
}

/** The word for one step at `address`. `blame` finds the operand that a field's value came from. */
export function encode(
  isa: IsaName,
  { spec, fields }: BasicForm,
  step: Step,
  address: number,
  blame: (field: Field, value: number) => SourceSpan,
): number {
  let word = spec.match;
  let next = 0;
  for (const field of spec.operands) {
    const given = fields[next] === field ? step[++next] : (field.omitted ?? 0);
    const value = typeof given === 'function' ? given() : Number(given);
    const bits = stored(
      isa,
      field.maxAfter ? { ...field, max: field.maxAfter(word) } : field,
      value,
      address,
    );
    word |= field.put(typeof bits === 'number' ? bits : refuse(blame(field, value), bits), word);
  }
  return word;
}
