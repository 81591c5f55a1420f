import { SETUP_COMMENT } from '../../../sim-core/run/setup-comments.ts';

const KINDS = ['comment', 'string', 'label', 'number', 'word'] as const;
const TOKEN =
  /(#.*)|("(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?)|([\p{L}\d_.$]+\s*:)|(-?\b\d[\w.]*)|([\p{L}_.$%][\p{L}\d_.$]*)|\s+|./gu;

export interface Token {
  readonly text: string;
  readonly kind?: 'comment' | 'setup' | 'string' | 'label' | 'number' | 'mnemonic' | 'directive';
}

/** Splits a line for colouring, by position alone, so that text that does not assemble is coloured too. */
export function highlight(line: string): Token[] {
  if (SETUP_COMMENT.test(line)) return [{ text: line, kind: 'setup' }];
  const tokens: Token[] = [];
  let started = false;
  for (const [text, ...groups] of line.matchAll(TOKEN)) {
    const found = KINDS.find((_, i) => groups[i] !== undefined);
    const head = text.startsWith('.') ? 'directive' : 'mnemonic';
    const kind = found !== 'word' ? found : started ? undefined : head;
    started ||= found === 'word';
    const last = tokens.at(-1);
    if (!kind && last && !last.kind) tokens[tokens.length - 1] = { text: last.text + text };
    else tokens.push({ text, kind });
  }
  return tokens;
}
