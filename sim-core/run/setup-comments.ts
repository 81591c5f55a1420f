import type { InterruptRequest, Setup } from '../records/setup.ts';

const SETUP_COMMENTS = ['registers', 'memory', 'input', 'interrupt', 'page-fault', 'seed'] as const;
export type SetupComment = (typeof SETUP_COMMENTS)[number];

/** A setup comment that does not have its form. */
export interface CommentProblem {
  readonly comment: SetupComment;
  readonly line: number;
}

/** Any other word after the at sign, such as `@author`, is an ordinary comment. */
export const SETUP_COMMENT = new RegExp(
  `^\\s*#\\s*@(${SETUP_COMMENTS.join('|')})(?![\\w-])[ \\t]?(.*)$`,
  'i',
);

const wordsOf = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const wholeNumbers = (text: string): number[] =>
  wordsOf(text).map((word) => (/^\d+$/.test(word) ? Number(word) : NaN));

/** Reads `a = 1, b = 2 3` as names, each with its values. */
function assignments(text: string): [name: string, values: string[]][] | undefined {
  const [before, ...parts] = text.split(/([^\s,=]+)\s*=/);
  const pairs = parts.flatMap((name, i): [string, string[]][] =>
    i % 2 ? [] : [[name, wordsOf(parts[i + 1])]],
  );
  const sound = before.trim() === '' && pairs.length > 0 && pairs.every(([, values]) => values.length > 0);
  return sound ? pairs : undefined;
}

function read(comment: SetupComment, written: string): Setup | undefined {
  const text = written.replace(/#.*/, '').normalize('NFKC');
  switch (comment) {
    case 'input':
      return { input: `${written}\n` };
    case 'registers': {
      const pairs = assignments(text);
      if (!pairs?.every(([, values]) => values.length === 1)) return undefined;
      return { registers: Object.fromEntries(pairs.map(([name, [value]]) => [name, value])) };
    }
    case 'memory': {
      const pairs = assignments(text);
      return pairs && { memory: Object.fromEntries(pairs) };
    }
    case 'interrupt': {
      const [cycle, line = 1, ...extra] = wholeNumbers(text);
      const request: InterruptRequest = { cycle, line };
      return Number.isInteger(cycle + line) && extra.length === 0 ? { interrupts: [request] } : undefined;
    }
    case 'page-fault':
      return text.trim() ? { pageFaults: wordsOf(text) } : undefined;
    case 'seed': {
      const [seed, ...extra] = wholeNumbers(text);
      return Number.isInteger(seed) && extra.length === 0 ? { seed } : undefined;
    }
  }
}

/** Both setups. Where they give the same register, word or seed, the second wins. */
export const joinSetups = (first: Setup, second: Setup): Setup => ({
  registers: { ...first.registers, ...second.registers },
  memory: { ...first.memory, ...second.memory },
  input: (first.input ?? '') + (second.input ?? ''),
  interrupts: [...(first.interrupts ?? []), ...(second.interrupts ?? [])],
  pageFaults: [...(first.pageFaults ?? []), ...(second.pageFaults ?? [])],
  seed: second.seed ?? first.seed,
});

/**
 * The setup that a program gives itself in comments such as `# @registers $s0 = 0x100`. It travels with the
 * text, and other assemblers pass over it.
 */
export function readSetupComments(source: string): { setup: Setup; problems: CommentProblem[] } {
  let setup: Setup = {};
  const problems: CommentProblem[] = [];
  source.split(/\r\n?|\n/).forEach((text, index) => {
    const match = SETUP_COMMENT.exec(text);
    if (!match) return;
    const comment = match[1].toLowerCase() as SetupComment;
    const part = read(comment, match[2]);
    if (part) setup = joinSetups(setup, part);
    else problems.push({ comment, line: index + 1 });
  });
  return { setup, problems };
}
