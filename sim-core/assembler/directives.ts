import { NOP } from '../isa/lookup/disassemble.ts';
import type { Assembly } from './assembly.ts';
import { type Directive, fill, optional, readSize, space, VALUE_DIRECTIVES } from './data-directives.ts';
import { refuse } from './diagnostics/diagnostic.ts';
import { emit } from './instructions.ts';
import type { SectionName } from './sections.ts';
import { constant, type Cursor } from './syntax/expression.ts';
import { readOperands } from './syntax/operands.ts';
import { isSign, type Token } from './syntax/tokens.ts';

const GP = 28;
const SP = 29;

const skip: Directive = (_, cursor) => {
  cursor.at = cursor.tokens.length;
};

function moveTo(assembly: Assembly, cursor: Cursor, address: number): void {
  if (assembly.inText && address % 4) refuse(cursor.since(1), { code: 'misaligned', address, multiple: 4 });
  assembly.moveTo(address);
}

const section =
  (name: SectionName): Directive =>
  (assembly, cursor) => {
    assembly.enter(name);
    cursor.accept(':');
    if (cursor.more()) moveTo(assembly, cursor, cursor.number(0, 2 ** 32 - 1));
  };

/** A MIPS compiler may reach small variables from `$gp`. */
const dataSection = ({ isa, mode }: Assembly, small: boolean): SectionName =>
  small && mode.compiled && isa === 'mips32' ? 'table' : 'data';

/** All the GNU assembler's sections of code go to the text, and all those of data to the data, in the order written. */
const namedSection: Directive = (assembly, cursor, origin) => {
  const name = cursor.next().text;
  const flags = cursor.tokens.slice(2).find(({ kind }) => kind === 'string')?.text;
  const unused = /^\.(?:debug|mdebug|note|comment|eh_frame|gnu\.attr)/.test(name);
  const code = /^\.?(?:text|init$)/.test(name) || flags?.includes('x');
  const kernel = name === '.ktext' ? 'kernelText' : name === '.kdata' ? 'kernelData' : undefined;
  assembly.enter(
    unused ? 'discarded' : (kernel ?? (code ? 'text' : dataSection(assembly, /^\.s(?:data|bss)/.test(name)))),
  );
  skip(assembly, cursor, origin);
};

const align =
  (read: (cursor: Cursor) => number): Directive =>
  (assembly, cursor, origin) => {
    const [head] = cursor.tokens;
    const multiple = read(cursor);
    if (multiple === 1 && head.text.toLowerCase() === '.align') assembly.mode.autoAlign = false;
    assembly.align(assembly.inText ? Math.min(multiple, 4) : multiple, head);
    const { address } = assembly.sections;
    const padding = (multiple - (address % multiple)) % multiple;
    // Execution may run through padding in the text, and on RISC-V a word of zeros is not a `nop`.
    if (padding > 0) {
      const block = assembly.reserve(padding, head);
      for (let at = address; at + 4 <= block.end; at += 4) block.put(at, 4, NOP[assembly.isa]);
    }
    skip(assembly, cursor, origin);
  };

/** An address below the section's start counts from that start, as in the GNU assembler. */
const origin: Directive = (assembly, cursor) => {
  const { current } = assembly.sections;
  const start = current === 'table' || current === 'discarded' ? 0 : assembly.layout[current];
  const address = cursor.number(0, 2 ** 32 - 1);
  moveTo(assembly, cursor, address < start ? start + address : address);
};

export function assign({ symbols }: Assembly, name: Token, cursor: Cursor): void {
  cursor.more();
  const expression = symbols.remembered(cursor.expression());
  try {
    expression();
  } finally {
    symbols.define(name, { place: name, kind: 'constant', expression });
  }
}

const equate: Directive = (assembly, cursor) => assign(assembly, cursor.expect('name'), cursor);

const set: Directive = (assembly, cursor, from) => {
  if (isSign(cursor.peek(1), ',')) return equate(assembly, cursor, from);
  const { mode, isa } = assembly;
  const option = cursor.next().text;
  if (option === 'push') mode.savedSlots.push(mode.slots);
  else if (option === 'pop') mode.slots = mode.savedSlots.pop();
  else if (isa === 'mips32' && (option === 'reorder' || option === 'noreorder')) mode.slots = option;
  skip(assembly, cursor, from);
};

const exported: Directive = ({ symbols }, cursor) => {
  do symbols.export(cursor.expect('name').text);
  while (cursor.more());
};

/** With a size it sets space aside, as in MARS. Without one it only says that another file has the symbol. */
const external: Directive = (assembly, cursor) => {
  const name = cursor.expect('name');
  if (!cursor.more()) return;
  const size = readSize(cursor);
  if (assembly.symbols.isDefined(name.text)) return;
  assembly.symbols.defineGlobal(name.text, {
    place: name,
    kind: 'label',
    expression: constant(BigInt(assembly.externAddress), 1),
  });
  assembly.externAddress += size;
};

const zeroed: Directive = (assembly, cursor) => {
  const { sections, symbols } = assembly;
  const name = cursor.expect('name');
  const size = readSize(cursor);
  const multiple = optional(cursor, 1, 2 ** 16, size >= 8 ? 8 : 4);
  const shared = cursor.tokens[0].text === '.comm' && !assembly.mode.locals.has(name.text);
  if (shared && symbols.isDefined(name.text)) return;
  if (shared) symbols.export(name.text);
  const { current } = sections;
  assembly.enter(dataSection(assembly, size <= 8));
  assembly.align(multiple, name);
  assembly.label(name);
  assembly.reserve(size, name);
  assembly.enter(current);
};

/** Only a compiler names its C file, or opens with these. */
const compilerMark: Directive = (assembly, cursor, from) => {
  const { mode, isa } = assembly;
  if (
    cursor.tokens[0].text !== '.file' ||
    /\.(?:c|cc|cpp|i)$|^<stdin>$/.test(cursor.tokens.at(-1)?.text ?? '')
  ) {
    mode.compiled = true;
    if (isa === 'mips32') mode.slots ??= 'reorder';
  }
  skip(assembly, cursor, from);
};

const declaration: Directive = (assembly, cursor, from) => {
  const name = cursor.peek();
  if (assembly.mode.compiled && assembly.inText && name) assembly.compiledFunctions.push(name.text);
  skip(assembly, cursor, from);
};

const DIRECTIVES: Readonly<Record<string, Directive>> = {
  ...VALUE_DIRECTIVES,
  '.text': section('text'),
  '.data .rdata .rodata .bss': section('data'),
  '.sdata .sbss': (assembly, cursor, from) => section(dataSection(assembly, true))(assembly, cursor, from),
  '.ktext': section('kernelText'),
  '.kdata': section('kernelData'),
  '.section': namedSection,
  '.previous': (assembly) => assembly.enter(assembly.mode.previous),
  '.pushsection': (assembly, cursor, from) => {
    assembly.mode.pushed.push(assembly.sections.current);
    namedSection(assembly, cursor, from);
  },
  '.popsection': (assembly) => assembly.enter(assembly.mode.pushed.pop() ?? 'text'),
  '.org': origin,
  '.align .p2align': align((cursor) => 2 ** cursor.number(0, 16)),
  '.balign': align((cursor) => cursor.number(1, 2 ** 16)),
  '.space .zero .skip': space,
  '.fill': fill,
  '.globl .global .weak': exported,
  '.local': ({ mode }, cursor) => void mode.locals.add(cursor.expect('name').text),
  '.extern': external,
  '.comm .lcomm': zeroed,
  '.equ .equiv': equate,
  '.set': set,
  '.error': (_, cursor) =>
    refuse(cursor.tokens[0], { code: 'user-error', text: cursor.expect('string').text }),
  '.file .module .nan': compilerMark,
  '.type .ent': declaration,
  // `$gp` starts at its final value, so `.cpload` has nothing to do.
  '.cprestore': (assembly, cursor, from) =>
    emit(assembly, {
      head: cursor.tokens[0],
      operands: [],
      origin: from,
      steps: [['sw', GP, cursor.number(0, 0x7fff), SP]],
    }),
  '.cpadd': (assembly, cursor, from) => {
    const r =
      readOperands(cursor, assembly.isa)[0]?.gpr ?? refuse(cursor.tokens[0], { code: 'missing-value' });
    emit(assembly, { head: cursor.tokens[0], operands: [], origin: from, steps: [['addu', r, r, GP]] });
  },
  '.cpload .abicalls .option .attribute .gnu_attribute .size .ident .end .frame .mask .fmask .loc': skip,
  '.reloc .hidden .protected .internal .addrsig .addrsig_sym .func .endfunc': skip,
};

const byName = (table: Readonly<Record<string, Directive>>): Map<string, Directive> =>
  new Map(
    Object.entries(table).flatMap(([names, directive]) => names.split(' ').map((name) => [name, directive])),
  );

const ALL = byName(DIRECTIVES);
const CONTINUABLE = byName(VALUE_DIRECTIVES);

export const DIRECTIVE_NAMES = [...ALL.keys()];
export const findDirective = (name: string): Directive | undefined =>
  name.startsWith('.cfi_') ? skip : ALL.get(name);
export const takesValues = (name: string): boolean => CONTINUABLE.has(name);
