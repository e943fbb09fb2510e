import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import sirv from 'sirv';
import { test as base } from './support';

export const SITE = resolve(process.env.TEST_SITE ?? 'dist');
const FOLDER = '/~lecturer/graphics%20101/';

interface Host {
  url: string;
  /** Paths that were asked for and not found. */
  missed: string[];
  /** Replaces every file. `staleSite` is where page loads still come from, as behind a lagging cache. */
  deploy(site: string, staleSite?: string): void;
  stop(): void;
}

/** Gives each test a static host of its own, with the site in a sub-folder. */
export const test = base.extend<{ host: Host }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, run) => {
    const missed: string[] = [];
    let sites = { files: SITE, pages: SITE };
    const server = createServer((request, response) => {
      const path = request.url ?? '';
      const miss = () => {
        missed.push(path);
        response.writeHead(404).end();
      };
      if (!path.startsWith(FOLDER)) return miss();
      request.url = path.slice(FOLDER.length - 1);
      const site = request.headers['sec-fetch-mode'] === 'navigate' ? sites.pages : sites.files;
      sirv(site, { dev: true })(request, response, miss);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    await run({
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
      missed,
      deploy: (files, pages = files) => (sites = { files, pages }),
      stop,
    });
    stop();
  },
  baseURL: ({ host }, run) => run(host.url),
});
