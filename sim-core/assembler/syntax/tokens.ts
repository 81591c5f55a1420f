import type { SourceSpan } from '../diagnostics/diagnostic.ts';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface Token extends SourceSpan {
  /** A `string` or a `character` holds what stood between its quotes. `unclosed` holds a lone opening quote. */
  readonly kind: 'name' | 'number' | 'string' | 'character' | 'sign' | 'unclosed' | 'stray';
  readonly text: string;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
}

export interface Line {
  readonly tokens: readonly Token[];
  /** The line with textbook spellings made plain. Columns are those of the source. */
  readonly text: string;
}

export const isSign = (token: Token | undefined, sign: string): boolean =>
  token?.kind === 'sign' && token.text === sign;

/** The stretch from one token to another, or the first alone if a macro brought them together. */
export function span(first: SourceSpan, last: SourceSpan): SourceSpan {
  const { file, line, column } = first;
  if (last === first || last.line !== line || last.file !== file || last.column < column) return first;
  return { file, line, column, length: last.column + last.length - column };
}

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u2010-\u2015\u2212\ufe63]/g, '-'],
  [/[\u201c-\u201f\u2033]/g, '"'],
  [/[\u2018-\u201b\u2032]/g, "'"],
  [/\u3001/g, ','],
  [/\u3002/g, '.'],
  [/[\u00ad\u200b-\u200f\u2060]/g, ' '],
];
const FULL_WIDTH_OFFSET = 0xfee0;

/** Replaces what word processors and input methods put in place of ASCII, one character for one. */
function plain(line: string): string {
  if (!/[\u0080-\uffff]/.test(line)) return line;
  return LOOKALIKES.reduce(
    (text, [pattern, ascii]) => text.replace(pattern, ascii),
    line.replace(/[\uff01-\uff5e]/g, (c) => String.fromCharCode(c.charCodeAt(0) - FULL_WIDTH_OFFSET)),
  );
}

const SPACE = /[\s\p{Cc}]+/uy;
const NAME = /[%\\]?[\p{L}_$.][\p{L}\p{N}_$.]*|\\@|\\\(\)/uy;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)e[-+]\d+|\.?\d[\w.]*/iy;
const SIGN = /<<|>>|[<>=!]=|&&|\|\||[-+*/%&|^~!()<>=,:@]/y;
/** After a comma, `#4` is a textbook's immediate, unless more words follow it. */
const IMMEDIATE = /#[-+]?(?:0x[\da-f]+|\d+)\s*(?:$|[,(;#]|\/[/*])/iy;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** An ASCII quote is closed only by its like, so typographic ones inside a string are kept. */
function closingQuote(raw: string, text: string, start: number): number {
  const searched = raw[start] === text[start] ? raw : text;
  for (let at = start + 1; at < raw.length; at++) {
    if (raw[at] === '\\') at++;
    else if (searched[at] === text[start]) return at;
  }
  return 0;
}

/** The lines of a file that hold more than comments. */
export function* tokenize({ name: file, text: source }: SourceFile): Generator<Line> {
  let inComment = false;
  let line = 0;
  for (const raw of source.split(/\r\n?|\n/)) {
    line++;
    const text = plain(raw);
    const tokens: Token[] = [];
    let at = 0;
    let spaced = true;
    let data: boolean | undefined;
    const take = (kind: Token['kind'], end: number, value = text.slice(at, end)): void => {
      tokens.push({ kind, text: value, spaced, file, line, column: at + 1, length: end - at });
      at = end;
      spaced = false;
    };

    while (at < text.length) {
      const c = text[at];
      let end;
      if (inComment) {
        end = text.indexOf('*/', at);
        inComment = end < 0;
        at = inComment ? text.length : end + 2;
        spaced = true;
      } else if (c === ' ' || c === '\t') {
        at++;
        spaced = true;
      } else if (c === ',' || c === '(' || c === ')') take('sign', at + 1, c);
      else if ((c === '$' || (c >= 'a' && c <= 'z')) && (end = endOf(NAME, text, at))) take('name', end);
      else if (c === '/' && text[at + 1] === '*') {
        inComment = true;
        at += 2;
      } else if (
        c === '#' &&
        isSign(tokens.at(-1), ',') &&
        endOf(IMMEDIATE, text, at) &&
        !(data ??= isData(tokens))
      )
        at++;
      else if (c === '#' || c === ';' || (c === '/' && text[at + 1] === '/')) break;
      else if (c === '"' || c === "'") {
        end = closingQuote(raw, text, at);
        if (end) take(c === '"' ? 'string' : 'character', end + 1, raw.slice(at + 1, end));
        else take('unclosed', text.length, c);
      } else if ((end = endOf(SPACE, text, at))) [at, spaced] = [end, true];
      else if (c <= '9' && (end = endOf(NUMBER, text, at))) take('number', end);
      else if ((end = endOf(NAME, text, at))) take('name', end);
      else if ((end = endOf(SIGN, text, at))) take('sign', end);
      else take('stray', at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
    }
    if (tokens.length > 0) yield { tokens, text };
  }
}

/** MARS takes `.data:` for the directive. */
const isLabel = ({ kind, text }: Token): boolean =>
  kind === 'name' ? !/^\.k?(?:data|text)$/i.test(text) : /^\d+$/.test(text);

/** How many tokens at the start of a line are labels and their colons. */
export function labelsLength(tokens: readonly Token[]): number {
  let at = 0;
  while (isSign(tokens[at + 1], ':') && isLabel(tokens[at])) at += 2;
  return at;
}

function isData(tokens: readonly Token[]): boolean {
  const head = tokens[labelsLength(tokens)];
  return head?.kind !== 'name' || head.text.startsWith('.');
}
