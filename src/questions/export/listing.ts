import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
import { hasSetup, type Line } from '../model/task.ts';
import { leaf } from './markup.ts';

export const codeBlock = (source: string): string => leaf('pre', source.trimEnd());
export const lineText = ({ label, text }: Line): string => (label ? `${label}: ${text}` : text);

export function numberedListing(source: string, lines: readonly Line[], withAddresses = false): string {
  const width = Math.max(...lines.map(({ label }) => (label ? label.length + 2 : 0)));
  const rows = lines.map(({ label, text, address }, i) =>
    [
      `${i + 1}`.padStart(2),
      ...(withAddresses ? [hex(address)] : []),
      (label ? `${label}:` : '').padEnd(width) + text,
    ].join('  '),
  );
  return (hasSetup(source) ? codeBlock(source) : '') + codeBlock(rows.join('\n'));
}
