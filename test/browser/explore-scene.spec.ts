import type { Locator, Page } from '@playwright/test';
import { boxOf } from './pixels';
import { entry, expect, field, linkOf, open, sceneSettled, slider, test, traceOf } from './support';

async function drag(page: Page, handle: Locator, right: number, down: number) {
  await sceneSettled(page);
  const { x, y, width, height } = await boxOf(handle);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

test('a plane and the point can be dragged, each as one undo step', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  // From the side, distance runs to the right.
  await open(page, '/explore?p=0,0,-3&orbit=90,0');
  await drag(page, page.getByRole('button', { name: 'Move the near plane' }), 30, 0);
  const n = Number(await field(page, 'near').inputValue());
  expect(n).toBeGreaterThan(1.2);
  await expect(entry(page, 0, 0)).toHaveAttribute('data-value', String(n));
  await page.keyboard.press('Control+z');
  await expect(field(page, 'near')).toHaveValue('1');

  await drag(page, page.getByRole('button', { name: 'Move the point' }), 0, -30);
  const [x, y, z] = await traceOf(page, 'view');
  expect([x, z]).toEqual([0, -3]);
  expect(y).toBeGreaterThan(0.2);
  await page.keyboard.press('Control+z');
  expect(await traceOf(page, 'view')).toEqual([0, 0, -3]);
});

/** Presses a button, and lists the warp slider's values frame by frame until play has stopped. */
const warpsAfter = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).evaluate(async (button: HTMLElement) => {
    const warps = new Set<number>();
    button.click();
    do {
      await new Promise(requestAnimationFrame);
      warps.add(Number(document.querySelector<HTMLInputElement>('input[aria-label^="warp"]')?.value));
    } while (document.querySelector('[aria-label="Pause"]'));
    return [...warps].filter((warp) => warp > 0);
  });

test('the timeline glides through a stage, scrubs, and jumps when motion is reduced', async ({ page }) => {
  await open(page, '/explore?l=-1&r=3');
  await sceneSettled(page);
  const glide = await warpsAfter(page, 'Next stage');
  expect(glide.at(-1)).toBeCloseTo(0.2);
  expect(glide.length).toBeGreaterThan(2);
  await expect(page.locator('.timeline [aria-current="step"]')).toHaveText('shear');
  await expect(page.getByRole('table', { name: /shear stage/ })).toBeVisible();

  await slider(page, 'warp').press('End');
  await expect.poll(() => linkOf(page).warp).toBe('1');
  await slider(page, 'warp').press('Home');

  await page.emulateMedia({ reducedMotion: 'reduce' });
  const jumps = await warpsAfter(page, 'Play');
  expect(jumps.at(-1)).toBe(1);
  for (const warp of jumps) expect(5 * warp).toBeCloseTo(Math.round(5 * warp), 9);
});
