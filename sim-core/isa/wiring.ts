import { type RegisterId, floatId, highId } from './register-ids.ts';
import type { Field } from './field.ts';
import type { Shape } from './instruction.ts';

/** Where an operand or a result lives: in the register that a field names, or in a fixed one. */
export type SourceSpan = Field | RegisterId | ((word: number) => RegisterId);

interface Wiring {
  readonly a?: SourceSpan;
  readonly b?: SourceSpan;
  readonly more?: readonly SourceSpan[];
  readonly dest?: SourceSpan;
  readonly moreDests?: readonly SourceSpan[];
}

function registerAt(place: SourceSpan, word: number): RegisterId {
  if (typeof place === 'function') return place(word);
  if (typeof place !== 'object') return place;
  return place.type === 'gpr' ? place.get(word) : floatId(place.get(word));
}

/** The high half of the 64-bit value that a field names. */
export const highOf =
  (register: Field): SourceSpan =>
  (word) =>
    register.type === 'fpr-pair' ? registerAt(register, word) + 1 : highId(registerAt(register, word));

const wired =
  ({ a, b, more, dest, moreDests }: Wiring): Shape['uses'] =>
  (word) => ({
    a: a === undefined ? undefined : registerAt(a, word),
    b: b === undefined ? undefined : registerAt(b, word),
    more: more?.map((place) => registerAt(place, word)),
    dest: dest === undefined ? undefined : registerAt(dest, word),
    moreDests: moreDests?.map((place) => registerAt(place, word)),
  });

export const shape = (
  format: string,
  kind: Shape['kind'],
  operands: readonly Field[],
  wiring: Wiring = {},
): Shape => ({ format, kind, operands, uses: wired(wiring) });
