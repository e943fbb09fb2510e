import config from '../../playwright.config';
import { alerts, entry, expect, expectAccessible, open, test, typeInto } from './support';

const { launchOptions } = config.use;
test.use({ launchOptions: { ...launchOptions, args: [...launchOptions.args, '--disable-3d-apis'] } });

test('without WebGL every page works, with flat views and a note', async ({ page }) => {
  for (const route of [
    '/lessons/perspective-warp/1',
    '/inspect?text=glFrustum(-1,1,-1,1,1,4)',
    '/explore?embed=1',
    '/explore?n=1',
  ]) {
    await open(page, route);
    await expect(page.getByText('WebGL 2 is not available')).toBeVisible();
    await expect(page.locator('.scene .flat-diagram')).toBeVisible();
    await expect(alerts(page)).toHaveCount(0);
  }
  await typeInto(page, 'far', '3');
  await expect(entry(page, 2, 3)).toHaveAttribute('data-value', '-3');
  await expect(page.getByRole('img', { name: /^Picture: red cube/ })).not.toHaveAccessibleName(/teal/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: '3D view as PNG' }).click();
  await expect(alerts(page)).toContainText('needs WebGL');
});
