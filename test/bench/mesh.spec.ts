import { expect, test } from '../browser/support';
import { glbOf, knot } from '../fixtures/meshes';
import { costOf, gpuCounts, median, openExplore, slide } from './measure';

const [ROUNDS, STEPS] = [3, 20];
/** The aim is 1; the rest is room for noise. */
const MAX_RATIO = 1.2;

test('a slider step costs the main thread no more with 500,000 triangles', async ({ page }) => {
  // A software renderer takes a second or so over each frame.
  test.setTimeout(900_000);
  const session = await openExplore(page);
  await page.getByText('Objects', { exact: true }).click();
  await slide(page, 'near', 100);
  const buffer = await glbOf(knot(2500, 100));
  const opening = await costOf(session, 1, async () => {
    await page.locator('input[type=file]').setInputFiles({ name: 'knot.glb', buffer, mimeType: '' });
    await page.getByText('Showing knot.glb, 500,000 triangles').waitFor();
  });
  console.log(`Opening, ms of script: ${opening.script.toFixed(0)}`);

  async function stepCost(objects: string) {
    await page.getByRole('radio', { name: objects }).check();
    await slide(page, 'near', 2);
    const before = await gpuCounts(page);
    const { total } = await costOf(session, STEPS, () => slide(page, 'near', STEPS));
    const after = await gpuCounts(page);
    expect(after.draws - before.draws, 'the steps were drawn').toBeGreaterThan(STEPS);
    expect(after.bytes - before.bytes, 'the mesh was not sent again').toBeLessThan(1e6);
    return total;
  }

  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [mesh, cubes] = [await stepCost('Yours'), await stepCost('Cubes')];
    console.log(`Step, ms: mesh ${mesh.toFixed(2)}, cubes ${cubes.toFixed(2)}`);
    ratios.push(mesh / cubes);
  }
  console.log(`Ratio: ${median(ratios).toFixed(2)} (limit ${MAX_RATIO})`);
  expect(median(ratios)).toBeLessThanOrEqual(MAX_RATIO);
});
