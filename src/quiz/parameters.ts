// Parameters are put into a question as plain text or values. Nothing in them is ever evaluated.
import { nearest } from '../../sim-core/assembler/diagnostics/nearest.ts';
import { SIDES } from '../questions/model/question.ts';
import type { Random } from '../questions/solving/random.ts';
import type { Path } from '../questions/model/problems.ts';
import { CannotVary } from './problems.ts';
import type { Range } from './schema.ts';

export type Parameters = Readonly<Record<string, readonly unknown[] | Range>>;
export type Values = ReadonlyMap<string, unknown>;

const PLACEHOLDER = /<<\s*([\p{L}_][\p{L}\d_.-]*)\s*>>/gu;
const ALONE = new RegExp(`^${PLACEHOLDER.source}$`, 'u');
const MAX_PARAMETERS = 50;
/** Characters that the variants of one file may come to. */
const MAX_TEXT = 32 * 2 ** 20;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

interface Domain {
  readonly size: number;
  at(index: number): unknown;
}

function domainOf(name: string, given: Parameters[string]): Domain {
  if (!('from' in given)) {
    const values = [...new Map(given.map((value) => [JSON.stringify(value), value])).values()];
    return { size: values.length, at: (index) => values[index] };
  }
  const { from, to, step = 1 } = given;
  if (to < from) throw new CannotVary({ code: 'empty-range', name, path: ['parameters', name] });
  // Steps such as 0.1 are not exact in binary.
  const size = Math.floor((to - from) / step + 1e-9) + 1;
  return { size, at: (index) => Number((from + index * step).toPrecision(14)) };
}

/** Every combination of values if there are at most `count`, and otherwise `count` different ones. */
export function combinations(parameters: Parameters, count: number, random: Random): Values[] {
  if (Object.keys(parameters).length > MAX_PARAMETERS)
    throw new CannotVary({
      code: 'out-of-range',
      name: 'parameters',
      side: 'max',
      bound: MAX_PARAMETERS,
      size: true,
      path: ['parameters'],
    });
  const domains = Object.entries(parameters).map(([name, given]) => ({ name, ...domainOf(name, given) }));
  const total = domains.reduce((product, { size }) => product * size, 1);
  const picks = new Map<string, number[]>();
  while (picks.size < Math.min(count, total)) {
    let rest = picks.size;
    const pick = domains.map(({ size }) => {
      if (total > count) return random.between(0, size - 1);
      const digit = rest % size;
      rest = Math.floor(rest / size);
      return digit;
    });
    picks.set(pick.join(), pick);
  }
  return [...picks.values()].map((pick) => new Map(domains.map(({ name, at }, i) => [name, at(pick[i])])));
}

export function labelOf(values: Values): string {
  const shown = (value: unknown): string =>
    isObject(value)
      ? Object.values(value)
          .slice(0, 'mips' in value || 'en' in value ? 1 : 3)
          .map(shown)
          .join(' / ')
      : `${value}`;
  return [...values]
    .map(([name, value]) => `${name} = ${shown(value).trim().split('\n')[0].slice(0, 40)}`)
    .join(', ');
}

/** Puts values into questions. One serves a whole file, so that its total size is bounded. */
export class Filler {
  #length = 0;

  spend(length: number): void {
    this.#length += length;
    if (this.#length > MAX_TEXT) throw new CannotVary({ code: 'variants-too-large', path: [] });
  }

  fill(template: Readonly<Record<string, unknown>>, values: Values): Record<string, unknown> {
    const unused = new Set(values.keys());

    const valueOf = (name: string, path: Path): unknown => {
      const [first, ...fields] = name.split('.');
      unused.delete(first);
      let [value, known] = [values.get(first), [...values.keys()]];
      for (const field of value === undefined ? [] : fields) {
        const row: Record<string, unknown> = isObject(value) ? value : {};
        known = Object.keys(row).map((key) => `${first}.${key}`);
        value = Object.hasOwn(row, field) ? row[field] : undefined;
      }
      if (value !== undefined) return value;
      throw new CannotVary({ code: 'unknown-parameter', name, nearest: nearest(name, known), path });
    };

    const inText = (text: string, path: Path): string =>
      text.replaceAll(PLACEHOLDER, (_, name: string) => {
        let value = valueOf(name, path);
        // Under `en` or `riscv`, a value that is given for each language or instruction set is that one.
        for (const side of path.filter((key) => SIDES.includes(`${key}`)))
          if (isObject(value) && side in value) value = value[side];
        if (typeof value === 'object') throw new CannotVary({ code: 'not-text', name, path });
        this.spend(`${value}`.length);
        return `${value}`;
      });

    const walk = (node: unknown, path: Path): unknown => {
      this.spend(typeof node === 'string' ? node.length : 4);
      if (Array.isArray(node)) return node.map((item, i) => walk(item, [...path, i]));
      if (isObject(node))
        return Object.fromEntries(
          Object.entries(node).map(([key, item]) => [
            inText(key, [...path, key]),
            walk(item, [...path, key]),
          ]),
        );
      if (typeof node !== 'string') return node;
      const name = ALONE.exec(node)?.[1];
      if (name === undefined) return inText(node, path);
      const value = valueOf(name, path);
      this.spend(JSON.stringify(value).length);
      const side = `${path.at(-1)}`;
      return isObject(value) && SIDES.includes(side) && side in value ? value[side] : value;
    };

    const filled = walk(template, []) as Record<string, unknown>;
    for (const name of unused)
      throw new CannotVary({ code: 'unused-parameter', name, path: ['parameters', name] });
    return filled;
  }
}
