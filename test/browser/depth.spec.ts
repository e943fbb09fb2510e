import { expect, expectAccessible, open, test, typeInto } from './support';

test('a deep camera z-fights until the near plane moves or float depth is reversed onto 0..1', async ({
  page,
}) => {
  await open(page, '/explore?tab=depth');
  const outcome = page.locator('[data-depth="lost"]');
  const picture = () =>
    page.getByRole('img', { name: /^A poster/ }).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const fight = page.getByRole('button', { name: 'Try a camera that fights' });
  await expect(outcome).toHaveText('No z-fighting.');
  const clean = await picture();

  await fight.click();
  await expect(page.locator('[data-depth="resolution"]')).toHaveText('0.381');
  expect(await picture()).not.toBe(clean);
  await expectAccessible(page);
  await typeInto(page, 'near', '1');
  await expect.poll(picture).toBe(clean);

  await fight.click();
  await expect(outcome).toContainText('is lost');
  await page.getByRole('button', { name: 'Reversed 0…1 float' }).click();
  await expect.poll(picture).toBe(clean);
  await expect(page.locator('td[aria-current]')).toHaveText('1.2e−5');

  await open(page, '/explore?tab=depth&p=0,0,2');
  await expect(page.getByText('no depth is stored')).toBeVisible();
});
