import { expect, test } from './support/test.ts';
import { LOAD_USE, openWork, press, saved, source } from './support/workbench.ts';

/** The texts of an SVG file as a strict XML parser reads it. */
const textsOf = (page, svg: string) =>
  page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return [...picture.querySelectorAll('text, parsererror')].map(({ textContent }) => textContent);
  }, svg);

test('the timing diagram saves in five formats, and the datapath in two', async ({ page }) => {
  await openWork(page, { ...source(LOAD_USE), cycle: 5 });
  await press(page, 'Export');
  await page.getByLabel('Rows for bubbles').uncheck();
  expect((await saved(page, 'CSV')).text).toBe(
    '\ufeff,1,2,3,4,5,6,7\r\n"lw $t0, 0($gp)",IF,ID,EX,MEM,WB,,\r\n"add $t1, $t0, $t0",,IF,ID,stall,EX,MEM,WB\r\n',
  );
  expect((await saved(page, 'Markdown')).text).toContain('| lw \\$t0, 0(\\$gp) | IF | ID |');
  expect((await saved(page, 'LaTeX')).text).toContain('\\texttt{lw \\$t0, 0(\\$gp)} & IF');
  for (const [figure, name, label] of [
    ['Timing diagram', 'main-timing', 'forwarded'],
    ['Datapath', 'main-datapath-5', 'ALU'],
  ]) {
    await press(page.getByRole('dialog'), figure);
    const [svg, png] = [await saved(page, 'SVG'), await saved(page, 'PNG')];
    expect([svg.name, png.name]).toEqual([`${name}.svg`, `${name}.png`]);
    expect(await textsOf(page, svg.text)).toEqual(expect.arrayContaining(['add $t1, $t0, $t0', label]));
    expect(svg.text).not.toMatch(/var\(|href=|class=/);
    expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG');
    expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(2000);
  }
});

test('a stretch of a long run is fetched from the worker, and its text stays text', async ({ page }) => {
  const area = await openWork(page, {
    ...source("loop: ori $t0, $t0, '<' & 63\naddiu $t1, $t1, 1\nj loop"),
    maxCycles: 60_000,
  });
  await expect(area.locator('[data-stop=limit]')).toBeVisible();
  await press(page, 'Export');
  await page.getByLabel('To cycle').fill('50010');
  await expect(page.getByRole('dialog')).toContainText('no more than 200');
  await page.getByLabel('From cycle').fill('50001');
  const texts = await textsOf(page, (await saved(page, 'SVG')).text);
  expect(texts).toEqual(expect.arrayContaining(['50001', '50010', "ori $t0, $t0, '<' & 63"]));
});
