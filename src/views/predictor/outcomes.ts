import type { BranchOutcome } from '../../../sim-core/predictors/trace.ts';

const MAX_OUTCOMES = 200;

export interface NamedOutcome extends BranchOutcome {
  /** The name of its branch, or nothing in a plain list. */
  readonly branch: string;
}

export type OutcomeList =
  | { readonly ok: true; readonly outcomes: readonly NamedOutcome[] }
  | { readonly ok: false; readonly problem: 'character' | 'empty' | 'length'; readonly detail: string };

const TOKEN = /([a-z]\w*):|([TN01])|(\()|\)(?:\s*[*×x]\s*(\d+))?|[\s,;、]+|(.)/giu;

/**
 * Reads outcomes such as `TTTN`, `T, NT`, `1101`, `(TTN)*3` or `a:T b:N`. Named branches lie in consecutive words,
 * in the order in which they first appear. In a list of separate `T`s and `NT`s, `NT` is one outcome.
 */
export function readOutcomes(written: string): OutcomeList {
  const plain = written.normalize('NFKC');
  const runs = plain.match(/[a-z]+/gi) ?? [];
  const text =
    runs.length > 1 && !plain.includes(':') && runs.every((run) => /^N?T$/i.test(run))
      ? plain.replace(/NT/gi, 'N')
      : plain;
  const outcomes: NamedOutcome[] = [];
  const branches: string[] = [];
  const opened: number[] = [];
  let branch = '';
  const tooMany = { ok: false, problem: 'length', detail: `${MAX_OUTCOMES}` } as const;
  for (const [token, name, outcome, open, times, other] of text.matchAll(TOKEN)) {
    if (other) return { ok: false, problem: 'character', detail: other };
    if (name) branch = name;
    if (open) opened.push(outcomes.length);
    if (outcome) {
      if (!branches.includes(branch)) branches.push(branch);
      outcomes.push({ taken: /[T1]/i.test(outcome), branch, address: 4 * branches.indexOf(branch) });
    }
    if (token.startsWith(')')) {
      const start = opened.pop();
      if (start === undefined) return { ok: false, problem: 'character', detail: ')' };
      const group = outcomes.splice(start);
      const count = group.length > 0 ? Number(times ?? 1) : 0;
      if (start + group.length * count > MAX_OUTCOMES) return tooMany;
      for (let i = 0; i < count; i++) outcomes.push(...group);
    }
    if (outcomes.length > MAX_OUTCOMES) return tooMany;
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
