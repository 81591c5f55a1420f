import type { Locator } from '@playwright/test';

/** Presses Tab until `target` has the focus, and fails if it cannot be reached. */
export async function tabTo(target: Locator) {
  await target.waitFor();
  const side = (element) =>
    element === document.activeElement
      ? 0
      : element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
        ? -1
        : 1;
  for (let presses = 0; presses < 80; presses++) {
    const way = await target.evaluate(side);
    if (way === 0) return;
    await target.page().keyboard.press(way > 0 ? 'Tab' : 'Shift+Tab');
  }
  throw new Error(`Tab does not reach ${target}`);
}

async function press(target: Locator, key: string) {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

async function type(field: Locator, text: string) {
  await tabTo(field);
  await field.page().keyboard.type(text);
}

async function pick(select: Locator, index: number) {
  await press(select, 'Home');
  for (let i = 0; i < index; i++) await select.page().keyboard.press('ArrowDown');
}

async function pickRadio(radios: Locator, index: number) {
  await press(radios.first(), 'Space');
  for (let i = 0; i < index; i++) await radios.page().keyboard.press('ArrowDown');
}

const number = (box: Locator, _, key) => type(box.getByRole('textbox'), key);

async function fields(box: Locator, _, key) {
  for (const [i, value] of key.entries()) await type(box.getByRole('textbox').nth(i), value);
}

/** For each kind of question: enters an answer into its form, by keyboard alone. */
export const ENTER_BY_KEYBOARD = {
  count: number,
  performance: number,
  signals: fields,
  value: fields,
  async diagram(box: Locator, { rows }, key) {
    const { keyboard } = box.page();
    await tabTo(box.locator('input[tabindex="0"]'));
    let column = rows.findIndex(({ given }) => !given);
    for (const cells of key.slice(column)) {
      const first = cells.findIndex(Boolean);
      for (; column > first; column--) await keyboard.press('ArrowLeft');
      await keyboard.type(cells.slice(column, cells.findLastIndex(Boolean) + 1).join(' '));
      column = cells.findLastIndex(Boolean);
      await keyboard.press('ArrowDown');
    }
  },
  async dependences(box: Locator, { kinds }, key) {
    for (const [i, { from, to, kind, hazard }] of key.entries()) {
      await press(box.getByRole('button', { name: 'Add a dependence' }), 'Enter');
      const mark = box.locator('.mark').nth(i);
      await pick(mark.getByRole('combobox').nth(0), from);
      await pick(mark.getByRole('combobox').nth(1), to);
      if (kinds.length > 1) await pick(mark.getByRole('combobox').nth(2), kinds.indexOf(kind));
      if (hazard) await press(mark.getByRole('checkbox'), 'Space');
    }
  },
  async nops(box: Locator, _, key) {
    for (const [i, count] of key.entries()) if (count > 0) await pick(box.locator('select').nth(i), count);
  },
  async reorder(box: Locator, _, key) {
    let order = key.toSorted((a, b) => a - b);
    for (const [place, line] of key.entries()) {
      for (let at = order.indexOf(line); at > place; at--)
        await press(box.getByRole('button', { name: `Move up ${line + 1},` }), 'Enter');
      order = order.filter((other) => other !== line).toSpliced(place, 0, line);
    }
  },
  'delay-slot': (box: Locator, { candidates }, key) =>
    pickRadio(box.getByRole('radio'), candidates.indexOf(key)),
  async program(box: Locator, _, key) {
    await press(box.getByRole('button', { name: 'Edit', exact: true }), 'Enter');
    await press(box.locator('.cm-content'), 'ControlOrMeta+a');
    await box.page().keyboard.insertText(key);
    await box.page().keyboard.press('Escape');
  },
  async predictor(box: Locator, { ask }, key) {
    for (const row of ask.keys())
      await type(box.locator(`[data-at="${row}:0"]`), key.map((cells) => cells[row]).join(' '));
  },
  async exception(box: Locator, { causes }, key) {
    for (const line of key.squashed ?? []) await press(box.getByRole('checkbox').nth(line), 'Space');
    if (key.epc) await type(box.getByRole('textbox', { name: 'EPC' }), key.epc);
    if (key.cycle) await type(box.getByRole('textbox', { name: 'cycle' }), key.cycle);
    if (key.cause) await pick(box.getByRole('combobox'), causes.indexOf(key.cause) + 1);
  },
  async choice(box: Locator, { multiple }, key) {
    if (!multiple) return pickRadio(box.getByRole('radio'), key[0]);
    for (const option of key) await press(box.getByRole('checkbox').nth(option), 'Space');
  },
};
