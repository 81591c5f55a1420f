import type { IsaName } from '../isa/instruction.ts';
import { type Layout, layoutOf } from '../machines/memory-map.ts';
import type { Machine } from '../machines/settings.ts';
import { type SourceSpan, Report } from './diagnostics/diagnostic.ts';
import type { Origin } from '../records/program.ts';
import { Relocations } from './relocations.ts';
import { type Block, isText, type SectionName, Sections } from './sections.ts';
import { Symbols } from './symbols.ts';
import type { Names } from './syntax/expression.ts';
import type { Token } from './syntax/tokens.ts';

/** What directives have switched on in the file in hand. */
class Mode {
  /** Whether data is aligned to its size. `.align 0` turns this off until the next section. */
  autoAlign = true;
  /** The directive that a line of bare values continues. */
  continued?: string;
  /** A compiler wrote the file, so it means what the GNU assembler takes it to mean. */
  compiled = false;
  /** Who fills MIPS delay slots: the assembler or the author. MARS has no such notion. */
  slots?: 'reorder' | 'noreorder';
  readonly savedSlots: Mode['slots'][] = [];
  previous: SectionName = 'text';
  readonly pushed: SectionName[] = [];
  /** Names that `.local` keeps `.comm` from sharing. */
  readonly locals = new Set<string>();
}

/**
 * The state of one assembly. The source is read once: every statement takes its space at once, and whatever
 * needs a later symbol is filled in at the end.
 */
export class Assembly {
  readonly isa: IsaName;
  readonly machine: Machine;
  readonly layout: Layout;
  readonly report = new Report();
  readonly symbols: Symbols;
  readonly sections: Sections;
  readonly names: Names;
  /** The labels that a compiler has declared to be functions. */
  readonly compiledFunctions: string[] = [];
  mode = new Mode();
  externAddress: number;
  firstInstruction: number | undefined;
  private readonly postponed: (() => void)[] = [];
  /** The address shared by labels with nothing after them yet. It moves with the alignment of what comes next. */
  private waiting: { value: bigint; readonly labels: 1 } | undefined;

  constructor(isa: IsaName, machine: Machine) {
    this.isa = isa;
    this.machine = machine;
    this.layout = layoutOf(machine.platform, isa);
    this.symbols = new Symbols(isa);
    this.sections = new Sections(this.layout);
    this.externAddress = this.layout.extern;
    this.names = new Relocations(this);
  }

  get inText(): boolean {
    return isText(this.sections.current);
  }

  openFile(name: string): void {
    this.symbols.openFile(name);
    this.mode = new Mode();
    this.enter('text');
  }

  enter(section: SectionName): void {
    this.mode.previous = this.sections.current;
    this.mode.autoAlign = true;
    this.mode.continued = undefined;
    this.sections.current = section;
    this.waiting = undefined;
  }

  label(token: Token): void {
    const address = (this.waiting ??= { value: BigInt(this.sections.address), labels: 1 });
    this.report.attempt(() =>
      this.symbols.define(token, { place: token, kind: 'label', expression: () => address }),
    );
  }

  /** Labels before the move stay where they were. */
  moveTo(address: number): void {
    this.sections.address = address;
    this.waiting = undefined;
  }

  align(multiple: number, place: SourceSpan): void {
    const padding = (multiple - (this.sections.address % multiple)) % multiple;
    if (padding === 0) return;
    this.sections.reserve(padding, place);
    if (this.waiting) this.waiting.value = BigInt(this.sections.address);
  }

  reserve(size: number, place: SourceSpan, origin?: Origin): Block {
    const { address } = this.sections;
    const block = this.sections.reserve(size, place);
    if (origin && this.inText) block.origins[(address - block.address) >> 2] ??= origin;
    this.waiting = undefined;
    return block;
  }

  /** Does the work once every symbol is known. */
  later(work: () => void): void {
    this.postponed.push(work);
  }

  finish(): void {
    this.symbols.close();
    for (const work of this.postponed) this.report.attempt(work);
  }
}
