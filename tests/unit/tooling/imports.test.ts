import { expect, test } from 'vitest';
import { importProblems } from '../../../src/tooling/imports.ts';

const importing = (path: string) => `import { x } from '${path}';`;

test('imports that point down pass', () => {
  expect(
    importProblems({
      'src/fivestage.ts': importing('./quiz/command/quiz.ts'),
      'src/quiz/command/quiz.ts': importing('../read.ts') + importing('../../cli/save.ts'),
      'src/quiz/ui/Player.svelte': importing('../read.ts') + importing('../../ui/Sheet.svelte'),
      'src/quiz/read.ts': importing('../../sim-core/run/run.ts') + importing('yaml'),
    }),
  ).toEqual([]);
});

test.for([
  "import { x } from '../book/page.ts';",
  '<script lang="ts">\n  import type {\n    X,\n  } from \'../book/page.ts\';\n</script>',
  "---\nimport '../book/page.ts';\n---",
  "export * from '../book/page.ts';",
  "const x = await import(\n  '../book/page.ts'\n);",
  "import text from '../book/page.ts?raw';",
  "@import '../book/page.ts';",
])('an upward import fails, written as %j', (text) => {
  expect(importProblems({ 'src/views/view.ts': text })).toEqual([
    'src/views/view.ts imports src/book/page.ts, which is not in a layer below it.',
  ]);
});

test('not even a type may be imported from a layer above', () => {
  const types = "import type { Problem } from '../../quiz/problems.ts';\n";
  expect(importProblems({ 'src/locales/en/quiz.ts': types })).toEqual([
    'src/locales/en/quiz.ts imports src/quiz/problems.ts, which is not in a layer below it.',
  ]);
});

test('a new folder must be given a layer', () => {
  expect(importProblems({ 'src/extras/one.ts': '' })).toEqual(['src/extras/one.ts is in no layer.']);
});

test('logic imports no ui, and a ui no code for Node', () => {
  expect(
    importProblems({
      'src/quiz/read.ts': importing('../questions/ui/tutor.ts'),
      'src/classroom/ui/seat.ts': importing('../server/room.ts'),
    }),
  ).toEqual([
    'src/quiz/read.ts imports src/questions/ui/tutor.ts, which is a ui.',
    'src/classroom/ui/seat.ts imports src/classroom/server/room.ts, which is code for Node.',
  ]);
});

test('a circle of files fails, even one of types', () => {
  expect(
    importProblems({
      'src/lab/a.ts': importing('./b.ts'),
      'src/lab/b.ts': "import type { A } from './a.ts';",
    }),
  ).toEqual([
    'A circle of src/lab/a.ts, src/lab/b.ts:\n  src/lab/a.ts imports src/lab/b.ts\n  src/lab/b.ts imports src/lab/a.ts',
  ]);
});

test.for([
  ['src/lab/*, src/lab/log', 'src/lab/a.ts', './log/b.ts', 'src/lab/log/c.ts', '../d.ts'],
  ['sim-core/x, sim-core/y', 'sim-core/x/in/a.ts', '../../y/b.ts', 'sim-core/y/in/c.ts', '../../x/d.ts'],
])('a circle of the folders %s fails, with none of files', ([folders, a, b, c, d]) => {
  const problems = importProblems({ [a]: importing(b), [c]: importing(d) });
  expect(problems.map((problem) => problem.split('\n')[0])).toEqual([`A circle of ${folders}:`]);
});
