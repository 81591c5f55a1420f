import { readdirSync, readFileSync } from 'node:fs';
import { solverOf } from '../../src/questions/kinds/registry.ts';
import { Exercise } from '../../src/questions/grading/exercise.ts';
import { readQuiz } from '../../src/questions/files/read.ts';
import { cursorOf, expectCycles, liveCell, rewrite } from './support/cell.ts';
import { answer, exerciseOn, expectVerdict } from './support/exercise.ts';
import { ENTER_BY_KEYBOARD, tabTo } from './support/keyboard.ts';
import { expect, expectAccessible, test } from './support/test.ts';

/** A load, a use of it, and a use of that: 8 cycles. */
const COUNT = 'forwarding-count-cycles';

test('a reader edits an example, switches forwarding off, steps, and learns where each cycle went', async ({
  page,
}) => {
  await page.goto('en/');
  await page
    .locator('main')
    .getByRole('link', { name: /^4\s*Forwarding/ })
    .click();
  const id = await page
    .locator('.cell', { has: page.locator('select:has(option[value="none"]), button:text-is("None")') })
    .first()
    .getAttribute('id');
  const cell = await liveCell(page, id);
  const forwarding = async (name) => {
    const select = cell.getByRole('combobox', { name: 'Forwarding' });
    await ((await select.count())
      ? select.selectOption({ label: name })
      : cell.getByRole('button', { name, exact: true }).click());
  };
  await forwarding('Full');
  await rewrite(cell, 'lw $t0, 0($0)\nadd $t1, $t0, $t0\nsub $t2, $t1, $t0');
  await expectCycles(cell, 8);
  await expect(cell.locator('[data-forward]')).toHaveCount(2);

  await forwarding('None');
  await expectCycles(cell, 11);
  await expect(cell.locator('[data-forward]')).toHaveCount(0);
  await cursorOf(cell).fill('2');
  await cursorOf(cell).press('n');
  await expect(cell.locator('[data-sentence]')).toContainText(/3.*add \$t1, \$t0, \$t0 needs \$t0/);

  const exercise = exerciseOn(page, COUNT);
  await answer(exercise, '7');
  await expectVerdict(exercise, 'wrong');
  await expect(exercise.locator('[data-misconception]').first()).toHaveAttribute(
    'data-misconception',
    /load-forwarded-in-time|ignored-stalls/,
  );
  await answer(exercise, '8 cycles');
  await expectVerdict(exercise, 'right');
  await expect(exercise.locator('[data-solution]')).toContainText(
    /1 cycle lost: .*has not read it from memory yet/,
  );
});

test('a misconception is shown as two diagrams side by side', async ({ page }) => {
  await page.goto('en/forwarding/');
  const exercise = exerciseOn(page, COUNT);
  await answer(exercise, '11');
  await exercise.getByRole('button', { name: 'Compare the two diagrams' }).first().click();
  await expect(exercise.locator('figcaption')).toHaveText([
    /Your answer assumes \(11 cycles\)/i,
    /This machine does \(8 cycles\)/i,
  ]);
  const [left, right] = await Promise.all([0, 1].map((i) => exercise.locator('figure').nth(i).boundingBox()));
  expect(left.y).toBe(right.y);
  await expectAccessible(page, `#exercise-${COUNT}`);
});

test('an unreadable answer costs no attempt, and hints come one at a time before the solution', async ({
  page,
}) => {
  await page.goto('zh-cn/forwarding/');
  const exercise = exerciseOn(page, COUNT);
  await answer(exercise, '很多');
  await expectVerdict(exercise, 'unreadable');
  await expect(exercise.locator('[data-state]').first()).toHaveText('');
  const help = exercise.getByRole('button', { name: /提示|查看解答/ });
  for (let hints = 1; !(await help.innerText()).includes('解答'); hints++) {
    await help.click();
    await expect(exercise.locator('[data-hint]')).toHaveCount(hints);
  }
  await expect(exercise.locator('[data-solution]')).toHaveCount(0);
  await help.click();
  await expect(exercise.locator('[data-solution]')).toBeVisible();
  await answer(exercise, '８个周期');
  await expectVerdict(exercise, 'right');
});

const chapterExercises = readdirSync('content/exercises').flatMap((file) =>
  readQuiz(readFileSync(`content/exercises/${file}`, 'utf8')).quiz.questions.map(({ versions }) => ({
    chapter: file.replace('.yaml', ''),
    question: versions.mips,
  })),
);

for (const [kind, enter] of Object.entries(ENTER_BY_KEYBOARD)) {
  test(`a ${kind} question is answered by keyboard alone`, async ({ page }) => {
    const { chapter, question } = chapterExercises.find((found) => found.question?.kind === kind);
    const solved = new Exercise(solverOf(question.kind), question);
    await page.goto(`en/${chapter}/#exercise-${question.id}`);
    const exercise = exerciseOn(page, question.id);
    await exercise.waitFor();
    await page.keyboard.press('Tab');
    await expect(exercise).toHaveAttribute('data-ready');
    await enter(exercise, solved.present().task, solved.key);
    await tabTo(exercise.getByRole('button', { name: 'Check' }));
    await page.keyboard.press('Enter');
    await expectVerdict(exercise, 'right');
    await expectAccessible(page, `#exercise-${question.id}`);
  });
}
