import type { Limit } from './notes.ts';
import type { Path } from './problems.ts';
import type { Written } from './question.ts';
import type { MisconceptionCode } from './verdict.ts';

export type MarkupSlip =
  'emphasis' | 'unclosed' | 'backslash' | 'image' | 'link' | 'joined-code' | 'formula' | 'parameter';

/** What an author may well not have meant. It fails nothing. */
export type Warning = { readonly path: Path } & (
  | {
      readonly code:
        'already-best' | 'constant-passes' | 'counts-to-limit' | 'not-straight' | 'joined-program';
    }
  | { readonly code: 'unproven'; readonly limit: Limit }
  | { readonly code: 'unreached-answer'; readonly stated: number; readonly found: number }
  | { readonly code: 'rough-answer'; readonly stated: string; readonly actual: string }
  | { readonly code: 'partial-answer'; readonly names: readonly string[] }
  | { readonly code: 'omitted-gap'; readonly row: number; readonly cycle: number }
  /** `line` is in the program. */
  | { readonly code: 'expands'; readonly name: string; readonly count: number; readonly line: number }
  | { readonly code: 'wide-tolerance'; readonly percent: number; readonly low: string; readonly high: string }
  | { readonly code: 'tolerance-admits'; readonly answer: string; readonly misconception: MisconceptionCode }
  /** `beside` is the key that takes its place. */
  | { readonly code: 'no-effect'; readonly name: string; readonly beside?: string }
  | {
      readonly code:
        'never-happens' | 'repeated' | 'untouched' | 'dead-is-read' | 'high-half' | 'foreign-instruction';
      readonly name: string;
    }
  | {
      readonly code: 'bases-meet' | 'breaks-dependence' | 'harmless-hazard';
      readonly first: string;
      readonly second: string;
    }
  | { readonly code: 'figure-missing' | 'figure-in-ns'; readonly name: string; readonly value: number }
  | { readonly code: 'five-stage-penalty'; readonly name: string }
  | { readonly code: 'empty-earns'; readonly percent: number }
  | { readonly code: 'option-number'; readonly option: number; readonly claimed: string }
  | { readonly code: 'shuffled-reference'; readonly option: number }
  | { readonly code: 'markup'; readonly slip: MarkupSlip; readonly excerpt: string }
  | { readonly code: 'cut-text'; readonly rest: string }
  | { readonly code: 'machine-replaced'; readonly names: readonly string[] }
  | { readonly code: 'one-sided'; readonly name: string; readonly missing: string }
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
