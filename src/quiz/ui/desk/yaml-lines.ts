// What the editor knows of YAML. It goes by the look of lines, so that text that cannot be parsed is coloured too.
import { highlight, type Token } from '../../../notebook/editor/highlight.ts';

const KEY = /^( *(?:- +)*)([\w./-]+:)(?= |$)/;
const BLOCK = /([\w-]+): +[|>][\d+-]*\s*(#.*)?$/;
const OF_CODE = /^(program|solution|starter|before|after|mips|riscv)$/;
const IN_A_VALUE = /((?:^| )#.*)|(<<[^<>]+>>)|((?<=[{,] *)[\w./-]+:(?= ))|'[^']*'|"[^"]*"|\w+|./g;
/** Of lines between one and the key of its block. */
const MAX_DISTANCE = 300;

/** With the dashes of list items, so that it is where a key starts. */
export const indentOf = (line: string): number => /^ *(?:- +)*/.exec(line)?.[0].length ?? 0;

/** For the line that follows this text. */
export const nextIndent = (line: string): number => indentOf(line) + (/: *[|>]?$/.test(line) ? 2 : 0);

function blockKeyOf(lineAt: (number: number) => string, number: number): string | undefined {
  let left = lineAt(number).search(/\S/);
  for (let above = number - 1; above >= Math.max(1, number - MAX_DISTANCE) && left > 0; above--) {
    const line = lineAt(above);
    if (line.trim() === '' || indentOf(line) >= left) continue;
    const key = BLOCK.exec(line)?.[1];
    if (key) return key;
    left = line.search(/\S/);
  }
  return undefined;
}

/** Lines count from 1. */
export function highlightYaml(lineAt: (number: number) => string, number: number): Token[] {
  const line = lineAt(number);
  const block = blockKeyOf(lineAt, number);
  if (block) return OF_CODE.test(block) ? highlight(line) : [{ text: line }];
  const [head = '', indent = '', key = ''] = KEY.exec(line) ?? [];
  const rest = [...line.slice(head.length).matchAll(IN_A_VALUE)].map(
    ([text, comment, parameter, inner]): Token => ({
      text,
      kind: comment ? 'comment' : parameter ? 'setup' : inner ? 'label' : undefined,
    }),
  );
  return [{ text: indent }, { text: key, kind: key ? 'label' : undefined }, ...rest];
}
