import type {
  ElfReason,
  ImageReason,
  ProblemCode,
  ProblemFacts,
} from '../../../../sim-core/assembler/diagnostics/diagnostic.ts';
import type { LimitName } from '../../../../sim-core/assembler/diagnostics/limits.ts';
import { hex } from '../../../../sim-core/isa/lookup/disassemble.ts';
import { grouped } from '../../phrasing/numbers.ts';
import { codePoint, ISA_TITLES, shown } from '../../phrasing/source-text.ts';

const q = (text: string): string => `"${shown(text)}"`;
const meant = (suggestion: string | undefined, otherwise: string): string =>
  suggestion ? `Did you mean ${q(suggestion)}?` : otherwise;

const LIMITS: Record<LimitName, string> = {
  source: 'characters of source',
  file: 'bytes in one file',
  expansion: 'tokens after macros and repetitions are expanded',
  'macro-depth': 'levels of nested macros and blocks. Check whether a macro calls itself',
  'include-depth': 'levels of nested .include',
  'symbol-depth': 'symbols defined one in terms of the next before any has a value',
  expression: 'terms in one expression',
  memory: 'bytes of text and data. Check the size given to .space or to a repetition',
  errors: 'errors. Fix those above, and check the instruction set',
};

const IMAGES: Record<ImageReason, string> = {
  empty: 'The memory image holds no words.',
  'partial-word': 'A raw binary image is made of 4-byte words, and this file ends in the middle of one.',
  'coe-header':
    'A .coe file needs "memory_initialization_radix=" with 2, 10 or 16, then "memory_initialization_vector=".',
  'not-alone':
    'A memory image or an ELF file is a whole program, and cannot be joined with other files. Give a data image separately.',
  'not-a-program':
    'This is not assembly text, a memory image or an ELF file. Save it as plain text, or name a raw image *.bin.',
};

const ELF: Record<ElfReason, string> = {
  damaged: 'is cut short or damaged. Build it again',
  'big-endian': 'is big-endian, and the machines are little-endian. Build it with -EL',
  machine: 'is not for MIPS32 or RISC-V. Build it with a cross compiler',
  'not-linked': 'has not been linked. Link it with -static -nostdlib',
  dynamic: 'is dynamically linked or position-independent. Link it with -static -no-pie',
  compressed: 'uses compressed instructions. Build it without them, as with -march=rv32im or -march=rv64imfd',
  address: 'has addresses above 4 GiB, or code that is not word-aligned. Link it at a lower, aligned address',
};

/** For each problem, its cause and the likely fix. */
export const assembler: { readonly [Code in ProblemCode]: (facts: ProblemFacts[Code]) => string } = {
  'unexpected-character': ({ text }) =>
    `The character ${q(text)} (${codePoint(text)}) cannot stand here. Remove it, or start a comment with #.`,
  'unexpected-token': ({ text }) =>
    `${q(text)} was not expected here. Remove it, or check the punctuation before it.`,
  'missing-value': () => 'The line ends too soon. Add the missing operand after this.',
  unclosed: ({ opener, closer }) => `This ${opener} is never closed. Add the matching ${closer}.`,
  unopened: ({ name }) => `${name} has nothing to match. Add the part that opens it, or remove it.`,
  'bad-number': ({ text }) =>
    `${q(text)} is not a number of at most 64 bits. Write one like 42, 0x2a or 0b101010.`,
  'bad-character': ({ text }) => `'${shown(text)}' is not one character. Put a string in double quotes.`,
  'division-by-zero': () => 'This expression divides by zero. Change the divisor.',
  'not-constant': () =>
    'This value must be known here. Use a number, or define the symbol on an earlier line.',
  'not-integer': ({ text }) =>
    `A whole number is needed, not ${shown(text)}. Store a fraction with .float or .double, and load it from there.`,
  'unknown-instruction': ({ name, suggestion }) =>
    `There is no instruction ${q(name)}. ${meant(suggestion, 'Check the spelling; a macro must be defined before its use.')}`,
  'missing-colon': ({ name }) =>
    `There is no instruction ${q(name)}. If it is a label, write ${q(`${name}:`)}.`,
  'foreign-instruction': ({ name, isa, other, suggestion }) =>
    `${q(name)} is a ${ISA_TITLES[other]} instruction, and this program is ${ISA_TITLES[isa]}. ${meant(suggestion, `Rewrite it, or choose the instruction set ${other}.`)}`,
  'unknown-register': ({ name, suggestion }) =>
    `There is no register ${q(name)}. ${meant(suggestion, 'Use a register name, or a number from 0 to 31 after $ (MIPS) or x (RISC-V).')}`,
  'foreign-register': ({ name, isa, other }) =>
    `${q(name)} is a ${other === 'mips32' ? 'MIPS' : 'RISC-V'} register, and this program is ${ISA_TITLES[isa]}. Write registers like ${isa === 'mips32' ? '$t0 or $8' : 't0 or x5'}, or choose the instruction set ${other}.`,
  'odd-register': ({ name }) =>
    `A double takes a pair of registers, so ${name} cannot hold one. Use an even-numbered register.`,
  'unknown-name': ({ name, valid }) => `${q(name)} is not known here. Use one of: ${valid.join(', ')}.`,
  'unknown-directive': ({ name, suggestion, skipped }) =>
    `There is no directive ${q(name)}${skipped ? ', so this line is left out' : ''}. ${meant(suggestion, 'If it is a label, add a colon.')}`,
  unsupported: ({ name }) =>
    `${q(name)} is not supported here, or in MARS or RARS. Write the same thing another way, or compile without it.`,
  'wrong-operands': ({ name, forms, suggestion }) =>
    `These operands do not suit ${q(name)}. Write it like ${forms.map(q).join(' or ')}.${suggestion ? ` ${meant(suggestion, '')}` : ''}`,
  'out-of-range': ({ value, min, max, hint }) =>
    `${value} is out of range: it must be ${max === Infinity ? `at least ${min}` : `from ${min} to ${max}`}.${hint === undefined ? '' : ` The immediate is sign-extended: write ${hint} for the same bits, or load the value with li.`}`,
  truncated: ({ value, bytes }) =>
    `${value} does not fit in ${8 * bytes} bits, so only its low bits are kept. Use a wider directive.`,
  'sign-extended': ({ text }) =>
    `${text} is sign-extended to a negative number, as in RARS. For the positive one, write 0x0${text.slice(2)}.`,
  'target-too-far': ({ target }) =>
    `The target ${hex(target)} is out of this instruction's reach. Check that it is a label in the text, or jump through a register.`,
  misaligned: ({ address, multiple }) => `The address ${hex(address)} must be a multiple of ${multiple}.`,
  'undefined-symbol': ({ name, suggestion }) =>
    `${q(name)} is not defined. ${meant(suggestion, 'Add the label, or the file that has it.')}`,
  'private-symbol': ({ name, owner }) =>
    `${q(name)} is private to ${owner}. Add ${q(`.globl ${name}`)} there.`,
  'duplicate-symbol': ({ name, first }) =>
    `${q(name)} is already defined, on line ${first.line} of ${first.file}. Rename one of the two.`,
  'circular-symbol': ({ name }) => `${q(name)} is defined in terms of itself. Give it a value first.`,
  'unknown-entry': ({ name, suggestion }) =>
    `The entry ${q(name)} is not the label or address of an instruction. ${meant(suggestion, 'Name a label in the text.')}`,
  'instruction-in-data': ({ name }) =>
    `The instruction ${q(name)} is in a data section. Put .text before it.`,
  'data-in-text': () =>
    'This data is at the start of the text, and will be run as instructions. Put .data before it, and .text before the code.',
  'no-instructions': () => 'The program has no instructions.',
  overlap: ({ address }) =>
    `This is placed at ${hex(address)}, which is already in use. Change the address of one of the sections.`,
  'macro-arguments': ({ name, given, expected }) =>
    `The number of arguments for the macro ${q(name)} must be ${expected.join(' or ')}, not ${given}.`,
  'include-refused': ({ name }) =>
    `Files cannot be included here. Paste the text of ${q(name)} in place of this line.`,
  'include-missing': ({ name }) =>
    `The file ${q(name)} cannot be read. Its path counts from the file that includes it.`,
  'include-cycle': ({ name }) => `${q(name)} ends up including itself. Remove one of the .include lines.`,
  'user-error': ({ text }) => `The source stops the assembly with .error: ${q(text)}.`,
  'slots-ignored': () =>
    'This code fills its own delay slots, and the machine has none. Set delaySlot to true to run it as meant.',
  'slots-rewritten': () =>
    'The compiler filled delay slots and the machine has none, so their instructions were moved. Set delaySlot to true to keep the order written.',
  'start-not-entry': ({ name }) =>
    `Execution starts at the first instruction, and nothing leads from there to ${name}. Name ${name} as the entry, or begin with "j ${name}".`,
  'commented-instruction': () =>
    'A semicolon starts a comment, so the instruction after it is left out. Give it a line of its own.',
  limit: ({ limit, max }) => `Stopped at the limit of ${grouped(max)} ${LIMITS[limit]}.`,
  'bad-image-word': ({ text, radix }) =>
    `${q(text)} is not a 32-bit word in base ${radix}. Correct it, or put // before a comment.`,
  'bad-image': ({ reason }) => IMAGES[reason],
  'other-isa': ({ isa, other }) =>
    `This file was built for ${other}, not ${isa}. Choose the instruction set ${other}.`,
  'bad-elf': ({ reason }) => `This ELF file ${ELF[reason]}.`,
};
