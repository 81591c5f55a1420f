import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const ENTRY = 'src/index.ts';

/** The library's type files: only those that its types reach, of all the modules that its code uses. */
export function writeDeclarations(): void {
  const program = ts.createProgram([ENTRY], {
    declaration: true,
    emitDeclarationOnly: true,
    strict: true,
    module: ts.ModuleKind.NodeNext,
    rootDir: '.',
    outDir: 'dist/library/types',
  });
  const reached = new Set([ENTRY]);
  for (const source of reached) {
    const module = program.getSourceFile(source);
    if (!module) throw new Error(`The library's types need ${source}, which is not one of its own files.`);
    const { diagnostics } = program.emit(module, (file, text) => {
      mkdirSync(posix.dirname(file), { recursive: true });
      writeFileSync(file, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        reached.add(posix.join(posix.dirname(source), fileName));
    });
    if (diagnostics.length > 0)
      throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
  }
}
