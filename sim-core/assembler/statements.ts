import type { Assembly } from './assembly.ts';
import type { Directive } from './data-directives.ts';
import { DelaySlots } from './delay-slots.ts';
import { refuse } from './diagnostics/diagnostic.ts';
import { assign, DIRECTIVE_NAMES, findDirective, takesValues } from './directives.ts';
import { readInstruction } from './instructions.ts';
import { mnemonicsOf } from './mnemonics.ts';
import { nearest } from './diagnostics/nearest.ts';
import type { Origin } from '../records/program.ts';
import { unknownInstruction } from './select.ts';
import { Cursor, type Names, refuseToken } from './syntax/expression.ts';
import { type Consumer, PREPROCESSOR_DIRECTIVES } from './syntax/preprocessor.ts';
import { isSign, type Token } from './syntax/tokens.ts';

/** The directives that count even in a section whose content is discarded. */
const OUTLIVES_SECTION = /^\.(?:\w*section|previous|k?text|\w*data|s?bss|l?comm|local|set|globl|module|nan)$/;

/** The GNU assembler's directives that place code or data, and that are not known here. */
const PLACES_BYTES = /^\.(?:insn|incbin|[su]leb128|octa|nops?|string\d+|(?:dcb?|ds)(?:\.\w)?)$/;

/** Sends each statement to the code for its kind. */
export class Statements implements Consumer {
  readonly names: Names;
  private readonly assembly: Assembly;
  private readonly slots: DelaySlots;
  private readonly strict: boolean;

  constructor(assembly: Assembly, strict: boolean) {
    this.assembly = assembly;
    this.strict = strict;
    this.names = assembly.names;
    this.slots = new DelaySlots(assembly);
  }

  isDefined(name: string): boolean {
    return this.assembly.symbols.isDefined(name);
  }

  isInstruction(name: string): boolean {
    return mnemonicsOf(this.assembly.isa).has(name);
  }

  label(token: Token): void {
    // A compiler puts labels for the debugger between a branch and its slot.
    if (!/^\$L(?:VL|B[BEI]|CFI)/.test(token.text)) this.slots.flush();
    this.assembly.label(token);
  }

  endFile(): void {
    const { symbols, report } = this.assembly;
    this.slots.flush();
    symbols.closeFile((place, problem) => report.fail(place, problem));
  }

  statement(tokens: readonly Token[], origin: Origin): void {
    const { assembly } = this;
    const { mode, isa } = assembly;
    const [head, second] = tokens;
    const name = head.kind === 'name' ? head.text.toLowerCase() : '';
    const cursor = new Cursor(tokens, 1, this.names);
    const directive = name.startsWith('.') ? findDirective(name) : undefined;
    const mnemonic = mnemonicsOf(isa).get(name);
    const continued = this.continuation(name, second);

    if (name && cursor.accept('=')) assign(assembly, head, cursor);
    else if (assembly.sections.current === 'discarded' && !OUTLIVES_SECTION.test(name)) return;
    else if (directive) {
      if (takesValues(name)) this.beforeValues(head, name);
      if (!/^\.(?:loc|cfi_\w+)$/.test(name)) this.slots.flush();
      directive(assembly, cursor, origin);
    } else if (mnemonic && !(continued && (!second || isSign(second, ',')) && this.isDefined(head.text))) {
      mode.continued = undefined;
      this.slots.add(readInstruction(assembly, cursor, mnemonic, origin));
    } else if (name.startsWith('.') && !(continued && /^\.L/.test(head.text))) {
      return this.passOver(head, name);
    } else if (continued) {
      cursor.at = 0;
      continued(assembly, cursor, origin);
    } else if (name) this.refuseName(head, second);
    else refuseToken(head);
    cursor.end();
  }

  /** MARS and RARS leave out a directive that they do not know, and programs rely on it. */
  private passOver(head: Token, name: string): void {
    const { report } = this.assembly;
    if (PLACES_BYTES.test(name)) refuse(head, { code: 'unsupported', name: head.text });
    // The search for a likely name is slow, and a macro may repeat this line a million times.
    if (!this.strict && !report.wouldWarn(head, 'unknown-directive')) return;
    const suggestion = nearest(name, [...DIRECTIVE_NAMES, ...PREPROCESSOR_DIRECTIVES]);
    const problem = { code: 'unknown-directive', name: head.text, suggestion } as const;
    if (this.strict) refuse(head, { ...problem, skipped: false });
    report.warn(head, { ...problem, skipped: true });
  }

  /** The directive that a line of bare values belongs to. In data, MARS starts with `.word`. */
  private continuation(name: string, second: Token | undefined): Directive | undefined {
    const { inText, mode } = this.assembly;
    if (inText) return name || !mode.continued ? undefined : findDirective(mode.continued);
    const lacksMark =
      name && second && (findDirective(second.text) ?? (takesValues(`.${name}`) && second.kind !== 'sign'));
    return lacksMark ? undefined : findDirective(mode.continued ?? '.word');
  }

  private beforeValues(head: Token, name: string): void {
    const { mode, sections, firstInstruction, report, layout } = this.assembly;
    mode.continued = name;
    const atStart =
      sections.current === 'text' && sections.address === layout.text && firstInstruction === undefined;
    if (atStart && /^\.(?:asci|str|float|double|byte|half)/.test(name))
      report.warn(head, { code: 'data-in-text' });
  }

  private refuseName(head: Token, second: Token | undefined): never {
    const { isa } = this.assembly;
    const problem = unknownInstruction(isa, head, second);
    // Taking it for the label that was meant spares an error at every use.
    if (problem.code === 'missing-colon' && !this.isDefined(head.text)) this.assembly.label(head);
    const directive =
      problem.code !== 'foreign-instruction' &&
      findDirective(`.${head.text}`) &&
      (second || /^(?:text|data)$/.test(head.text));
    refuse(
      head,
      directive ? { code: 'unknown-instruction', name: head.text, suggestion: `.${head.text}` } : problem,
    );
  }
}
