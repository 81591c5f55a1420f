import { refuse } from '../diagnostics/diagnostic.ts';
import { refuseToken, startsSigned } from './expression.ts';
import { isSign, labelsLength, type Line, type Token } from './tokens.ts';

export type Argument = readonly Token[];

interface Parameter {
  /** As the body writes it: `%a` or `$a` in MARS and RARS, `\a` in the GNU assembler. */
  readonly name: string;
  readonly fallback: Argument | undefined;
}

export interface Macro {
  readonly parameters: readonly Parameter[];
  readonly body: readonly Line[];
  /** Labels that each call has its own copy of. The GNU assembler makes no copies. */
  readonly locals: ReadonlySet<string>;
}

function withoutParentheses(tokens: readonly Token[]): readonly Token[] {
  let depth = 0;
  const close = tokens.findIndex((token) => (depth += +isSign(token, '(') - +isSign(token, ')')) === 0);
  return isSign(tokens[0], '(') && close === tokens.length - 1 ? tokens.slice(1, -1) : tokens;
}

/** Splits at commas, and at spaces that stand between two values. */
export function splitArguments(written: readonly Token[]): Argument[] {
  const tokens = withoutParentheses(written);
  const found: Token[][] = [];
  let depth = 0;
  tokens.forEach((token, i) => {
    if (depth === 0 && isSign(token, ',')) return;
    const before = tokens[i - 1];
    const ended = before?.kind !== 'sign' || before.text === ')';
    const begins = token.kind !== 'sign' || startsSigned(tokens, i);
    if (i === 0 || (depth === 0 && (isSign(before, ',') || (ended && begins)))) found.push([]);
    found.at(-1)?.push(token);
    depth += +isSign(token, '(') - +isSign(token, ')');
  });
  return found;
}

export function defineMacro(header: readonly Token[], body: readonly Line[], copiesLabels: boolean): Macro {
  const parameters = splitArguments(header).map(([name, sign, ...rest]): Parameter => {
    if (name.kind !== 'name') refuseToken(name);
    const marked = /^[%$]/.test(name.text);
    return {
      name: marked ? name.text : `\\${name.text}`,
      fallback: isSign(sign, '=') ? rest : marked || sign ? undefined : [],
    };
  });
  const labels = body.flatMap(({ tokens }) => tokens.slice(0, labelsLength(tokens)));
  const locals = labels.filter(({ kind }) => copiesLabels && kind === 'name').map(({ text }) => text);
  return { parameters, body, locals: new Set(locals) };
}

/** Macros may share a name if they take different numbers of arguments. */
export function chooseMacro(call: Token, macros: readonly Macro[], given: number): Macro {
  const expected = macros.map(({ parameters }) => parameters.length);
  return (
    macros.find(({ parameters }) => parameters.length === given) ??
    macros.find(
      ({ parameters: p }) => p.length > given && p.slice(given).every(({ fallback }) => fallback),
    ) ??
    refuse(call, { code: 'macro-arguments', name: call.text, given, expected })
  );
}

const isWord = ({ kind }: Token): boolean => kind === 'name' || kind === 'number';
const MAX_JOINED_LENGTH = 1000;

/** One line of a macro's body as the call with this serial number sees it. */
export function substitute(line: Line, macro: Macro, values: readonly Argument[], serial: number): Line {
  const tokens: Token[] = [];
  const append = (token: Token): void => {
    const last = tokens.at(-1);
    // `loop\@` and `\name\()_end` are single words.
    if (last && !token.spaced && isWord(last) && isWord(token) && last.text.length < MAX_JOINED_LENGTH)
      tokens[tokens.length - 1] = { ...last, text: last.text + token.text };
    else tokens.push(token);
  };
  for (const token of line.tokens) {
    const { kind, text, spaced } = token;
    const index = kind === 'name' ? macro.parameters.findIndex(({ name }) => name === text) : -1;
    if (index >= 0)
      (values[index] ?? macro.parameters[index].fallback).forEach((part, i) =>
        append(i ? part : { ...part, spaced }),
      );
    else if (kind === 'string') append({ ...token, text: inString(text, macro, values) });
    else if (kind !== 'name') append(token);
    else if (text === '\\@') append({ ...token, kind: 'number', text: `${serial}` });
    else if (text !== '\\()')
      append(macro.locals.has(text) ? { ...token, text: `${text}_M${serial}` } : token);
  }
  return { tokens, text: line.text };
}

function inString(text: string, { parameters }: Macro, values: readonly Argument[]): string {
  return text.replace(/\\\w+/g, (written) => {
    const value = values[parameters.findIndex(({ name }) => name === written)];
    return value?.map((token) => token.text).join('') ?? written;
  });
}
