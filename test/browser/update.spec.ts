import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import { SITE, test } from './static-host';
import { alerts, expect, field, open, sceneSettled, typeInto } from './support';

// One worker runs them all, so that the next version is built once.
test.describe.configure({ mode: 'default' });

const STEP = '/lessons/similar-triangles/2';
const assetsOf = (site: string) => readdirSync(join(site, 'assets')).toSorted();
let nextSite: string;

test.beforeAll(async () => {
  nextSite = mkdtempSync(join(tmpdir(), 'frustum-lab-next-'));
  await build({
    logLevel: 'error',
    build: { outDir: nextSite, emptyOutDir: true, rolldownOptions: { output: { hashCharacters: 'hex' } } },
  });
  expect(assetsOf(nextSite).filter((name) => name.endsWith('.js') && assetsOf(SITE).includes(name))).toEqual(
    [],
  );
});
test.afterAll(() => rmSync(nextSite, { recursive: true }));

async function versionOf(page: Page) {
  const script = await page.locator('script[src]').getAttribute('src');
  return assetsOf(nextSite).some((name) => script?.endsWith(name)) ? 'next' : 'first';
}

async function openSettled(page: Page) {
  await open(page, '/explore');
  await sceneSettled(page);
  await page.waitForLoadState('networkidle');
}

const cachedAssets = (page: Page) =>
  page.evaluate(async () => {
    const [name = ''] = await caches.keys();
    const requests = await (await caches.open(name)).keys();
    return requests.flatMap(({ url }) => url.split('/assets/').slice(1)).toSorted();
  });

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an open tab keeps its version and its work, and the next load is new', async ({
    page,
    context,
    host,
  }) => {
    await openSettled(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await typeInto(page, 'far', '7');

    host.deploy(nextSite);
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          navigator.serviceWorker.addEventListener('controllerchange', () => resolve(null));
          document.dispatchEvent(new Event('visibilitychange'));
        }),
    );
    const second = await context.newPage();
    await openSettled(second);
    expect(await versionOf(second)).toBe('next');
    await second.close();

    await open(page, STEP);
    await expect(page.locator('[data-step]')).toBeVisible();
    expect(await versionOf(page)).toBe('first');
    await page.goBack();
    await expect(field(page, 'far')).toHaveValue('7');

    await page.reload();
    await expect(field(page, 'far')).toHaveValue('7');
    expect(await versionOf(page)).toBe('next');
    await expect.poll(() => cachedAssets(page)).toEqual(assetsOf(nextSite));
    expect(host.missed).toEqual([]);
  });
});

test.describe('without a service worker', () => {
  let loads: number;
  test.beforeEach(async ({ page }) => {
    await openSettled(page);
    loads = 0;
    page.on('load', () => loads++);
  });
  // The browser and React both log a chunk that fails to load.
  test.afterEach(({ faults }) => {
    const others = faults.filter(
      (fault) => !/Failed to (load resource|fetch dynamically)|Unable to preload/.test(fault),
    );
    faults.splice(0, Infinity, ...others);
  });

  test('a tab that misses a chunk reloads once, into the page that was asked for', async ({ page, host }) => {
    await typeInto(page, 'far', '7');
    host.deploy(nextSite);
    await page.getByRole('link', { name: 'Practice' }).click();
    await expect(page).toHaveTitle(/^Practice/);
    expect(await versionOf(page)).toBe('next');
    expect(loads).toBe(1);
    await page.goBack();
    await expect(field(page, 'far')).toHaveValue('7');
  });

  test('a cache that keeps returning the old page causes no loop', async ({ page, host }) => {
    await page.route('**/assets/*', (route) =>
      route.request().url().includes('PracticePage')
        ? route.continue()
        : route.fulfill({ path: join(SITE, 'assets', route.request().url().split('/').pop() ?? '') }),
    );
    host.deploy(nextSite, SITE);
    await page.getByRole('link', { name: 'Practice' }).click();
    await expect.poll(() => loads).toBe(1);
    await expect(alerts(page)).toContainText('could not be shown');
    await page.waitForTimeout(2000);
    expect(loads).toBe(1);
  });

  test('a tab that has lost the network does not reload', async ({ page, host }) => {
    await typeInto(page, 'far', '7');
    host.stop();
    await page.getByRole('link', { name: 'Practice' }).click();
    await expect(alerts(page)).toContainText('could not be shown');
    await page.waitForTimeout(1000);
    await page.goBack();
    await expect(field(page, 'far')).toHaveValue('7');
    expect(loads).toBe(0);
  });
});
