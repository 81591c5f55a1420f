import type { BranchOutcome } from '../../../../sim-core/predictors/trace.ts';

export const MOST_OUTCOMES = 200;

export interface NamedOutcome extends BranchOutcome {
  /** The name of its branch, or nothing in a plain list. */
  readonly branch: string;
}

export type OutcomeList =
  | { readonly ok: true; readonly outcomes: readonly NamedOutcome[] }
  | { readonly ok: false; readonly problem: 'character' | 'empty' | 'length'; readonly detail: string };

const TOKEN = /([a-z]\w*):|(NT\b(?<![a-z]NT)|[TN01])|(\()|\)(?:\s*[*×x]\s*(\d+))?|[\s,;、]+|(.)/giu;

/**
 * Reads outcomes such as `TTTN`, `T, NT`, `1101`, `(TTN)*3` or `a:T b:N`. Named branches lie in consecutive words,
 * in the order in which they first appear. `NT` alone is one outcome only where no `N` is written otherwise.
 */
export function readOutcomes(written: string): OutcomeList {
  const text = written.normalize('NFKC');
  const spelled = !/N(?!T\b)|[TN]NT/i.test(text.replace(/[a-z]\w*:/gi, '')) && /\bT\b/i.test(text);
  const outcomes: NamedOutcome[] = [];
  const branches: string[] = [];
  const opened: number[] = [];
  let branch = '';
  const tooMany = { ok: false, problem: 'length', detail: `${MOST_OUTCOMES}` } as const;
  for (const [token, name, outcome, open, times, other] of text.matchAll(TOKEN)) {
    if (other) return { ok: false, problem: 'character', detail: other };
    if (name) branch = name;
    if (open) opened.push(outcomes.length);
    for (const letter of outcome?.length === 2 && spelled ? 'N' : (outcome ?? '')) {
      if (!branches.includes(branch)) branches.push(branch);
      outcomes.push({ taken: /[T1]/i.test(letter), branch, address: 4 * branches.indexOf(branch) });
    }
    if (token.startsWith(')')) {
      const start = opened.pop();
      if (start === undefined) return { ok: false, problem: 'character', detail: ')' };
      const group = outcomes.splice(start);
      const count = group.length > 0 ? Number(times ?? 1) : 0;
      if (start + group.length * count > MOST_OUTCOMES) return tooMany;
      for (let i = 0; i < count; i++) outcomes.push(...group);
    }
    if (outcomes.length > MOST_OUTCOMES) return tooMany;
  }
  if (opened.length > 0) return { ok: false, problem: 'character', detail: '(' };
  return outcomes.length > 0 ? { ok: true, outcomes } : { ok: false, problem: 'empty', detail: '' };
}

export const writeOutcomes = (outcomes: readonly NamedOutcome[]): string =>
  outcomes
    .map(
      ({ taken, branch }, i) =>
        (branch === (outcomes[i - 1]?.branch ?? '') ? '' : ` ${branch}:`) + (taken ? 'T' : 'N'),
    )
    .join('')
    .trim();
