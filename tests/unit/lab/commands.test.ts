import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'fivestage-lab-'));
afterAll(() => rmSync(folder, { recursive: true }));
const PROGRAM = resolve('content/programs/testing/stale.riscv.s');
const fivestage = (args, input = '') =>
  spawnSync(process.execPath, [resolve('src/fivestage.ts'), ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });

test("diff accepts trace's output from a pipe, and names the flags of the machine that made it", () => {
  const { stdout: trace } = fivestage(['trace', PROGRAM, '--machine', 'bubble', '--format', 'vcd']);
  expect(fivestage(['diff', PROGRAM, '--machine', 'bubble', '--against', '-'], trace).status).toBe(0);
  const { status, stdout } = fivestage(['diff', PROGRAM, '--against', '-'], trace);
  expect(status).toBe(1);
  expect(stdout).toContain('\n  --machine bubble\n');
  expect(stdout).toMatch(/^sub t2, t1, t0 +IF +ID +EX +MEM +WB$/m);
});

test('a log with no header has its columns listed, and is read once they are mapped', () => {
  writeFileSync(join(folder, 'bare.txt'), '5 3\n6 9\n5 5\n7 4\n');
  const refused = fivestage(['diff', PROGRAM, '--against', 'bare.txt']);
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain(
    'bare.txt: The log has no line of names, so its columns cannot be told apart.\nIts columns are:\n  1    7\n  2    4\n',
  );
  const { status, stdout } = fivestage([
    'diff',
    PROGRAM,
    '--against',
    'bare.txt',
    '--map',
    'reg_addr=1,reg_data=2',
  ]);
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'The log matches the reference: 4 writes.']);
  expect(stdout).toContain('The log shows no stores, so they went unchecked.');
});

test('generate never replaces a test that has been edited', () => {
  const generate = () => fivestage(['generate', '--isa', 'rv32', '--instructions', 'addi bne']);
  expect(generate()).toMatchObject({ status: 0, stdout: `${join('cpu-tests', 'test-01.s')}\n` });
  writeFileSync(join(folder, 'cpu-tests', 'test-01.s'), 'mine');
  expect(generate().status).toBe(1);
  expect(readFileSync(join(folder, 'cpu-tests', 'test-01.s'), 'utf8')).toBe('mine');
});
