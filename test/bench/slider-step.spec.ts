import type { Page } from '@playwright/test';
import type katex from 'katex';
import { expect, test } from '../browser/support';
import { costOf, gpuCounts, median, openExplore, slide, type Cost } from './measure';

const [WARM_UP_STEPS, ROUNDS, STEPS] = [100, 7, 20];
const MAX_RATIO = 0.75;

/** The yardstick: one plain `katex.render` a frame of a 4×4 matrix of fractions. */
const renderMatrices = (page: Page, steps: number) =>
  page.evaluate(
    (total) =>
      new Promise<void>((resolve) => {
        const holder = document.body.appendChild(document.createElement('div'));
        holder.style.cssText = 'position: fixed; top: 0; width: 400px; height: 200px; contain: strict';
        let done = 0;
        const frame = () => {
          if (done++ === total) return resolve(holder.remove());
          const rows = [1, 2, 3, 4].map((row) =>
            [1, 2, 3, 4].map((col) => `\\frac{${done + row}}{${done + col}}`).join('&'),
          );
          (window as unknown as { katex: typeof katex }).katex.render(
            `\\begin{bmatrix}${rows.join('\\\\')}\\end{bmatrix}`,
            holder,
          );
          requestAnimationFrame(frame);
        };
        requestAnimationFrame(frame);
      }),
    steps,
  );

function report(name: string, costs: Cost[]) {
  const parts = (['total', 'script', 'style', 'layout', 'thread'] as const).map(
    (part) => `${part} ${median(costs.map((cost) => cost[part])).toFixed(2)}`,
  );
  console.log(`${name}, ms: ${parts.join(', ')}`);
}

test('a slider step costs well under one katex.render of a matrix', async ({ page }) => {
  const session = await openExplore(page);
  await page.addScriptTag({ path: 'node_modules/katex/dist/katex.min.js' });
  await slide(page, 'near', WARM_UP_STEPS);
  await renderMatrices(page, WARM_UP_STEPS);

  const rounds: { step: Cost; yardstick: Cost }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const { draws } = await gpuCounts(page);
    const step = await costOf(session, STEPS, () => slide(page, 'near', STEPS));
    expect((await gpuCounts(page)).draws - draws, 'the steps were drawn').toBeGreaterThan(STEPS);
    // Lets the view's easing and the entries' highlights end, so that they are not charged to the yardstick.
    await page.waitForTimeout(1500);
    rounds.push({ step, yardstick: await costOf(session, STEPS, () => renderMatrices(page, STEPS)) });
  }

  report(
    'Slider step',
    rounds.map(({ step }) => step),
  );
  report(
    'katex.render',
    rounds.map(({ yardstick }) => yardstick),
  );
  const ratios = rounds.map(({ step, yardstick }) => step.total / yardstick.total);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((x) =>
    x.toFixed(2),
  );
  console.log(`Ratio: ${middle} (rounds ${least} to ${most}; limit ${MAX_RATIO})`);
  expect(median(ratios)).toBeLessThanOrEqual(MAX_RATIO);
});
