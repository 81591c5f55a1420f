import { type SourceSpan, refuse, refuseLimit, type Report, startOf } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import type { Origin } from '../../records/program.ts';
import { Cursor, type Names } from './expression.ts';
import { type Argument, chooseMacro, defineMacro, type Macro, splitArguments, substitute } from './macros.ts';
import { isSign, labelsLength, type Line, type SourceFile, type Token, tokenize } from './tokens.ts';

/** Finds the file that `.include "name"` means in the file `from`. Equal files must get equal names. */
export type IncludeResolver = (name: string, from: string) => SourceFile | undefined;

/** What takes the statements, once macros and the like are gone. */
export interface Consumer {
  readonly names: Names;
  isDefined(name: string): boolean;
  isInstruction(name: string): boolean;
  label(token: Token): void;
  statement(tokens: readonly Token[], origin: Origin): void;
}

const BLOCKS = [
  { openers: ['.macro'], closers: ['.end_macro', '.endm', '.endmacro'] },
  { openers: ['.rept', '.irp'], closers: ['.endr'] },
  { openers: ['.if', '.ifdef', '.ifndef'], closers: ['.endif'] },
];
const BRANCHES = ['.else', '.elseif'];
const OPENERS = new Map(BLOCKS.flatMap((block) => block.openers.map((name) => [name, block])));
const FOLLOWERS = new Set([...BLOCKS.flatMap(({ closers }) => closers), ...BRANCHES]);
export const PREPROCESSOR_DIRECTIVES = ['.eqv', '.include', ...OPENERS.keys(), ...FOLLOWERS];

const keyword = (token: Token | undefined): string =>
  token?.kind === 'name' ? token.text.toLowerCase() : '';

const lengthOf = (tokens: readonly Token[]): number => tokens.reduce((sum, { text }) => sum + text.length, 0);

/** A stretch of a block, with the directive that begins it. */
interface Part {
  readonly header: readonly Token[];
  readonly body: Line[];
}

function originOf({ tokens, text }: Line): Origin {
  const last = tokens[tokens.length - 1];
  const { file, line, column } = tokens[labelsLength(tokens)] ?? last;
  const written = text.slice(column - 1, last.column + last.length - 1);
  return { file, line, column, text: written.replace(/\s\s+|[^\S ]/g, ' '), whole: true };
}

/** Carries out `.include`, `.eqv`, macros, repetitions and conditions. */
export class Preprocessor {
  private readonly consumer: Consumer;
  private readonly report: Report;
  private readonly include: IncludeResolver | undefined;
  private readonly macros = new Map<string, Macro[]>();
  private readonly aliases = new Map<string, readonly Token[]>();
  private readonly open: string[] = [];
  private characters = 0;
  private work = 0;
  private depth = 0;
  private calls = 0;

  constructor(consumer: Consumer, report: Report, include: IncludeResolver | undefined) {
    this.consumer = consumer;
    this.report = report;
    this.include = include;
  }

  /** Each file named by the user has its own macros and aliases. */
  read(file: SourceFile): void {
    this.macros.clear();
    this.aliases.clear();
    this.report.attempt(() => this.readFile(file, startOf(file.name)));
  }

  private readFile(file: SourceFile, place: SourceSpan): void {
    if ((this.characters += file.text.length) > LIMITS.source) refuseLimit(place, 'source');
    if (this.open.length > LIMITS['include-depth']) refuseLimit(place, 'include-depth');
    this.open.push(file.name);
    this.run(tokenize(file), undefined);
    this.open.pop();
  }

  private run(lines: Iterator<Line>, call: Origin | undefined): void {
    for (let next = lines.next(); !next.done && !this.report.stopped; next = lines.next()) {
      const line = next.value;
      if (line.tokens.length > 0) this.report.attempt(() => this.line(line, lines, call));
    }
  }

  private nested(place: SourceSpan, lines: readonly Line[], call: Origin | undefined): void {
    if (this.depth >= LIMITS['macro-depth']) refuseLimit(place, 'macro-depth');
    this.spend(place, 1);
    this.depth++;
    this.run(lines.values(), call);
    this.depth--;
  }

  private spend(place: SourceSpan, work: number): void {
    if ((this.work += work) > LIMITS.expansion) refuseLimit(place, 'expansion');
  }

  private withAliases(tokens: readonly Token[]): readonly Token[] {
    if (this.aliases.size === 0) return tokens;
    return tokens.flatMap((token) => {
      const parts = token.kind === 'name' && this.aliases.get(token.text);
      if (!parts) return token;
      this.spend(token, parts.length);
      return parts.map(({ kind, text, spaced }, i) => ({
        ...token,
        kind,
        text,
        spaced: i ? spaced : token.spaced,
      }));
    });
  }

  private line(line: Line, rest: Iterator<Line>, call: Origin | undefined): void {
    this.spend(line.tokens[0], Math.max(line.tokens.length, line.text.length >> 5));
    this.checkSemicolon(line);
    const written = keyword(line.tokens[labelsLength(line.tokens)]);
    const all =
      written === '.eqv' || written === '.ifdef' || written === '.ifndef'
        ? line.tokens
        : this.withAliases(line.tokens);
    const start = labelsLength(all);
    for (let i = 0; i < start; i += 2) this.consumer.label(all[i]);
    if (start === all.length) return;

    const tokens = start ? all.slice(start) : all;
    const [head] = tokens;
    const name = keyword(head);
    const macros = name ? this.macros.get(head.text) : undefined;
    if (macros) this.callMacro(tokens, macros, call ?? { ...originOf(line), whole: false });
    else if (name === '.eqv') this.alias(tokens);
    else if (name === '.include') this.includeFile(new Cursor(tokens, 1, this.consumer.names));
    else if (OPENERS.has(name)) this.block(tokens, rest, call);
    else if (FOLLOWERS.has(name)) refuse(head, { code: 'unopened', name });
    else this.consumer.statement(tokens, call ?? originOf(line));
  }

  /** To the GNU assembler a semicolon parts two statements, so losing the second must not pass in silence. */
  private checkSemicolon({ tokens, text }: Line): void {
    const last = tokens[tokens.length - 1];
    const end = last.column + last.length - 1;
    if (!text.includes(';', end)) return;
    const found = /^(\s*);\s*([a-z.]+)(?:\s+[$\w]+,|\s*(?:;|$))/.exec(text.slice(end));
    if (found && this.consumer.isInstruction(found[2]))
      this.report.warn(
        { ...last, column: end + found[1].length + 1, length: 1 },
        { code: 'commented-instruction' },
      );
  }

  private callMacro([head, ...rest]: readonly Token[], macros: readonly Macro[], call: Origin): void {
    const values = splitArguments(rest);
    this.expand(head, chooseMacro(head, macros, values.length), values, call);
  }

  private expand(place: SourceSpan, macro: Macro, values: readonly Argument[], call: Origin): void {
    const serial = this.calls++;
    const size = values.reduce((most, value) => Math.max(most, lengthOf(value)), 0);
    const body = macro.body.map((line) => {
      // Charged before the copy is made, since arguments can double at every level.
      this.spend(place, Math.floor((line.text.length * (size + macro.parameters.length)) / 64));
      return substitute(line, macro, values, serial);
    });
    this.nested(place, body, call);
  }

  private alias(tokens: readonly Token[]): void {
    const cursor = new Cursor(tokens, 1, this.consumer.names);
    const { text } = cursor.expect('name');
    if (!cursor.more()) cursor.next();
    this.aliases.set(text, this.withAliases(tokens.slice(cursor.at)));
  }

  private includeFile(cursor: Cursor): void {
    const token = cursor.expect('string');
    const name = token.text;
    cursor.end();
    if (!this.include) refuse(token, { code: 'include-refused', name });
    const file = this.include(name, token.file) ?? refuse(token, { code: 'include-missing', name });
    if (this.open.includes(file.name)) refuse(token, { code: 'include-cycle', name });
    this.spend(token, 1000);
    this.readFile(file, token);
  }

  /** Takes lines up to the directive that closes the block. */
  private collect(header: readonly Token[], lines: Iterator<Line>): { parts: Part[]; closer: string } {
    const opener = keyword(header[0]);
    const { openers, closers } = OPENERS.get(opener) ?? BLOCKS[0];
    const parts: Part[] = [{ header, body: [] }];
    let depth = 1;
    for (let next = lines.next(); !next.done; next = lines.next()) {
      const { tokens, text } = next.value;
      const start = labelsLength(tokens);
      const name = keyword(tokens[start]);
      const { body } = parts[parts.length - 1];
      this.spend(header[0], 1);
      depth += +openers.includes(name) - +closers.includes(name);
      const divides = depth === 1 && opener.startsWith('.if') && BRANCHES.includes(name);
      body.push(depth === 0 || divides ? { tokens: tokens.slice(0, start), text } : next.value);
      if (depth === 0) return { parts, closer: name };
      if (divides) parts.push({ header: this.withAliases(tokens.slice(start)), body: [] });
    }
    refuse(header[0], { code: 'unclosed', opener, closer: closers[0] });
  }

  private block(header: readonly Token[], lines: Iterator<Line>, call: Origin | undefined): void {
    const { parts, closer } = this.collect(header, lines);
    const [{ body }] = parts;
    const [head] = header;
    const cursor = new Cursor(header, 1, this.consumer.names);
    switch (keyword(head)) {
      case '.macro': {
        const { text } = cursor.expect('name');
        const macro = defineMacro(header.slice(isSign(header[2], ',') ? 3 : 2), body, closer !== '.endm');
        const others = this.macros.get(text) ?? [];
        // The first definition stands, as in MARS, so a file of macros may be included twice.
        if (others.every(({ parameters }) => parameters.length !== macro.parameters.length))
          this.macros.set(text, [...others, macro]);
        return;
      }
      case '.rept':
        for (let n = cursor.number(0, 2 ** 32); n > 0 && !this.report.stopped; n--)
          this.nested(head, body, call);
        return;
      case '.irp': {
        const macro = defineMacro([cursor.expect('name')], body, false);
        const origin = call ?? { ...originOf({ tokens: [head], text: '' }), text: '.irp', whole: false };
        for (const value of splitArguments(header.slice(cursor.at)))
          this.expand(head, macro, [value], origin);
        return;
      }
      default:
        this.nested(head, parts.find((part) => this.holds(part.header))?.body ?? [], call);
    }
  }

  private holds(header: readonly Token[]): boolean {
    const name = keyword(header[0]);
    const cursor = new Cursor(header, 1, this.consumer.names);
    if (name === '.else') return true;
    if (!name.endsWith('def')) return cursor.number(-Infinity, Infinity) !== 0;
    const { text } = cursor.expect('name');
    return (this.aliases.has(text) || this.consumer.isDefined(text)) === (name === '.ifdef');
  }
}
