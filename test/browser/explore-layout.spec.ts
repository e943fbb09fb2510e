import {
  alerts,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  open,
  sceneSettled,
  test,
  typeInto,
} from './support';

const EVERYTHING_OPEN = '/explore?open=scene,options,pose,viewport,pipeline&pipeline=whole&form=substituted';

test.use({ reducedMotion: 'reduce' });

test('axe finds nothing, with the folds closed or open', async ({ page }) => {
  await open(page, '/explore');
  await sceneSettled(page);
  await expectAccessible(page);

  await page.setViewportSize({ width: 1280, height: 1700 });
  await open(page, EVERYTHING_OPEN);
  await typeInto(page, 'near', '0');
  await expect(alerts(page)).toHaveCount(1);
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await expectAccessible(page);
});

test('a projector needs no scrolling, and a phone none sideways', async ({ page }) => {
  const LINKS = [
    '/explore',
    '/explore?fovy=60&aspect=16/9&n=0.1&f=1000',
    '/explore?conv=slater&form=symbols',
  ];
  for (const link of LINKS) {
    await open(page, link);
    await sceneSettled(page);
    const parts = await page.locator('input[type="range"], [data-matrix], .scene, .timeline').all();
    expect(parts.length).toBeGreaterThanOrEqual(8);
    for (const part of parts) await expect(part, link).toBeInViewport({ ratio: 0.99 });
  }

  await page.setViewportSize({ width: 390, height: 844 });
  for (const link of [...LINKS, EVERYTHING_OPEN]) {
    await open(page, link);
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await sceneSettled(page);
    await expectNoSidewaysScroll(page);
  }
});
