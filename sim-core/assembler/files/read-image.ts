import { type SourceSpan, refuse, refuseLimit, type Report, startOf } from '../diagnostics/diagnostic.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import type { Sections } from '../sections.ts';
import type { SourceFile } from '../syntax/tokens.ts';

const LOGISIM = /^\s*v[23]\.0 +(?:raw|hex).*/i;
const COE = /memory_initialization_(?:radix|vector)/i;
const COE_HEADER = /memory_initialization_radix\s*=\s*(2|10|16)\b/i;
const COE_VECTOR = /memory_initialization_vector\s*=/i;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#|;).*/g;
const DIGITS: Readonly<Record<number, RegExp>> = { 2: /^[01]+$/, 10: /^-?\d+$/, 16: /^(?:0x)?[\da-f]+$/i };

/** Keeps lines and columns where they were. */
const blank = (text: string): string => text.replace(/.+/g, ({ length }) => ' '.repeat(length));

/** Whether a text begins as an image does. No assembly program does. */
export function looksLikeImage(text: string): boolean {
  const [first] = /\S+/.exec(text.replace(COMMENT, ' ')) ?? [''];
  return (
    LOGISIM.test(text) ||
    COE.test(first) ||
    /^(?:@[\da-f]+|(?:0x)?[\da-f]{8},?|[\da-f]{4}_[\da-f]{4}|[01_]{32,},?)$/i.test(first)
  );
}

interface Body {
  /** The file with everything but the words blanked out. */
  readonly text: string;
  readonly radix: number;
}

function bodyOf({ name, text }: SourceFile): Body {
  if (LOGISIM.test(text)) return { text: text.replace(LOGISIM, blank).replace(COMMENT, blank), radix: 16 };
  const bare = text.replace(COMMENT, blank);
  if (!COE.test(bare) && !/\.coe$/i.test(name))
    return {
      text: bare,
      radix: /(?<![\w@])[01][01_]{15,}(?!\w)/.test(bare) && !/(?<![@\w])[01_]*[2-9a-f]/i.test(bare) ? 2 : 16,
    };
  // A semicolon ends a statement as well as starting a comment, so both may share a line.
  const statements = text.replace(/^[ \t]*;.*/gm, blank);
  const [header, vector] = [COE_HEADER.exec(statements), COE_VECTOR.exec(statements)];
  if (!header || !vector) refuse(startOf(name), { code: 'bad-image', reason: 'coe-header' });
  const start = vector.index + vector[0].length;
  const words = statements.slice(start).replace(COMMENT, blank).replace(COE_HEADER, blank);
  return { text: blank(text.slice(0, start)) + words, radix: Number(header[1]) };
}

function wordOf(written: string, radix: number, place: SourceSpan): number {
  const digits = written.replaceAll('_', '');
  const value = DIGITS[radix].test(digits) ? parseInt(digits, radix) : NaN;
  return value >= -(2 ** 31) && value < 2 ** 32
    ? value
    : refuse(place, { code: 'bad-image-word', text: written, radix });
}

/** An address counts words from the start of the memory, unless it is large enough to be a whole one. */
function addressOf(index: number, unit: number, base: number): number {
  if (base > 0 && index >= base) return index;
  return index * unit >= base ? index * unit : base + index * unit;
}

/** Places the words of a plain hex, `$readmemh`, `$readmemb`, Logisim or `.coe` file in the current section. */
export function readImage(file: SourceFile, sections: Sections, report: Report): void {
  if (file.text.length > LIMITS.source) refuseLimit(startOf(file.name), 'source');
  const { text, radix } = bodyOf(file);
  const base = sections.address;
  // `objcopy -O verilog` writes an address and then single bytes.
  const unit = /^\s*@/.test(text) && !/(?<![@\w])(?:\w{3}|\w\b)/.test(text) ? 1 : 4;
  if (!/\w/.test(text)) refuse(startOf(file.name), { code: 'bad-image', reason: 'empty' });

  text.split('\n').forEach((line, index) => {
    // eslint-disable-next-line no-control-regex -- old editors end a file with NUL or Ctrl-Z
    for (const { 0: item, index: column } of line.matchAll(/[^\s,\0\x1a]+/g)) {
      const place = { file: file.name, line: index + 1, column: column + 1, length: item.length };
      report.attempt(() => {
        const label = /^@(.+)|^(.+):$/.exec(item);
        if (label) {
          sections.address = addressOf(wordOf(label[1] ?? label[2], 16, place), unit, base);
          if (sections.address % unit)
            refuse(place, { code: 'misaligned', address: sections.address, multiple: unit });
          return;
        }
        const [, count = '1', digits = item] = /^(\d+)\*(.+)/.exec(item) ?? [];
        const word = wordOf(digits, radix, place);
        const { address } = sections;
        const block = sections.reserve(unit * Number(count), place);
        for (let at = address; word && at < block.end; at += unit) block.put(at, unit, word);
      });
    }
  });
}
