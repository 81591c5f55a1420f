import type { IncludeResolver, SourceFile } from '../../sim-core/assembler/assemble.ts';
import { assemble } from '../../sim-core/assembler/assemble.ts';
import { load, type NamedBytes } from '../../sim-core/assembler/files/load.ts';
import type { IsaName } from '../../sim-core/isa/instruction.ts';
import type { Machine } from '../../sim-core/machines/settings.ts';
import type { Locale } from '../locales/index.ts';
import { assembledOf } from '../notebook/run/assemble-source.ts';
import type { Assembled } from '../notebook/run/prepare.ts';
import type { Remark } from '../notebook/editor/remark.ts';
import { fromBase64 } from '../notebook/share/base64.ts';
import type { BinaryFile, Work } from '../notebook/share/work.ts';

const bytesOf = ({ name, base64 }: BinaryFile): NamedBytes => ({ name, bytes: fromBase64(base64) });

/** The workbench has no folders, so the last part of a path names the file. */
const includeFrom =
  (files: readonly SourceFile[]): IncludeResolver =>
  (path) =>
    files.find(({ name }) => name.toLowerCase() === path.split(/[\\/]/).at(-1)?.toLowerCase());

/** The files to assemble. One that another includes is read there, and not again by itself. */
function unitsOf(files: readonly SourceFile[]): readonly SourceFile[] {
  const included = files.flatMap(({ name, text }) =>
    [...text.matchAll(/^[ \t]*\.include[ \t]+"([^"\n]*)"/gim)].map(([, path]) =>
      includeFrom(files)(path, name),
    ),
  );
  const units = files.filter((file) => !included.includes(file));
  return units.length > 0 ? units : files.slice(0, 1);
}

export function assembleWork(work: Work, isa: IsaName, machine: Machine, locale: Locale): Assembled {
  const { files, binary, data, entry } = work;
  const options = { isa, machine, entry, include: includeFrom(files), data: data && bytesOf(data) };
  const encoded = ({ name, text }: SourceFile): NamedBytes => ({
    name,
    bytes: new TextEncoder().encode(text),
  });
  const result =
    binary || data
      ? load(binary ? [bytesOf(binary)] : unitsOf(files).map(encoded), options)
      : assemble(unitsOf(files), options);
  return assembledOf(result, locale);
}

/** The run reads its setup comments from one text. */
export const joinedSource = ({ files }: Work): string => files.map(({ text }) => text).join('\n');

/** Gives a remark about the joined source its own file and line, and names no file where there is only one. */
export function placed(remark: Remark, { files }: Work): Remark {
  if (files.length === 1) return remark.file === files[0].name ? { ...remark, file: undefined } : remark;
  if (remark.file !== undefined || remark.line === undefined) return remark;
  let { line } = remark;
  for (const { name, text } of files) {
    const count = text.split('\n').length;
    if (line <= count) return { ...remark, file: name, line };
    line -= count;
  }
  return remark;
}
