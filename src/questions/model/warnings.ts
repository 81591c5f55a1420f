import type { Messages } from '../../locales/index.ts';
import type { FactOf } from '../../locales/phrasing/by-code.ts';
import type { Path } from './problems.ts';
import type { Written } from './question.ts';

type Sentences = Messages['warnings'];

/** What an author may well not have meant. It fails nothing. */
export type Warning = { readonly path: Path } & (
  | FactOf<Omit<Sentences, 'expands'>>
  /** `line` is in the program. */
  | (FactOf<Pick<Sentences, 'expands'>> & { readonly line: number })
);

export const warnIf = (condition: unknown, warning: Warning): Warning[] => (condition ? [warning] : []);

/** For a list whose items each carry a share of the marks. */
export const repeatsIn = (names: readonly string[] = [], key: string): Warning[] =>
  names.flatMap((name, i) => warnIf(names.indexOf(name) < i, { code: 'repeated', name, path: [key, i] }));

/** For the parts of a question that a stated answer does not cover. */
export const leftOut = (names: readonly string[]): Warning[] =>
  warnIf(names.length > 0, { code: 'partial-answer', names, path: ['answer'] });

/** For the key at the end of `path`. */
export const noEffectIf = (condition: unknown, path: Path, beside?: string): Warning[] =>
  warnIf(condition, { code: 'no-effect', name: `${path.at(-1)}`, beside, path });

/** For a kind whose key `name` says whether it compares with `against`. */
export function unusedBaseline({ against, ...written }: Written, name: string): Warning[] {
  const asked = written[name];
  const isUnused =
    against !== undefined && typeof asked === 'string' && !/^(speedup|saved|<<.*)$/.test(asked);
  return isUnused ? noEffectIf(true, ['against'], `${name}: ${asked}`) : [];
}
