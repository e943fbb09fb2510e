import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test as base } from '@playwright/test';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// As in a user's own shell: the checkout's tools and npm's notes about it must not leak in.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(key)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();

interface Scratch {
  /** A repository of the working tree as it stands, without ignored files. */
  repository: string;
  /** An empty project to install into. */
  project: string;
}

const test = base.extend<{ scratch: Scratch }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), 'frustum-lab-'));
    const [repository, project] = [join(folder, 'repository'), join(folder, 'my course')];
    await run(folder, 'git', 'init', repository);
    await run(repository, 'git', '--work-tree', process.cwd(), 'add', '--all');
    const author = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
    ];
    await run(repository, 'git', ...author, 'commit', '--quiet', '--message', 'Snapshot');
    await run(repository, 'git', 'checkout-index', '--all');
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{}');
    await provide({ repository, project });
    rmSync(folder, { recursive: true });
  },
});

/** Sends the path as written, which `fetch` would tidy. */
const statusOf = (port: string, path: string) =>
  new Promise((resolve) =>
    get({ host: '127.0.0.1', port, path }, (response) => resolve(response.resume().statusCode)),
  );

const installs = {
  async 'the tarball'({ repository, project }: Scratch) {
    await run(repository, 'npm', 'pack');
    await run(project, 'npm', 'install', join(repository, `${name}-${version}.tgz`));
  },
  async 'a git URL'({ repository, project }: Scratch) {
    await run(project, 'npm', 'install', `git+${pathToFileURL(repository).href}`);
  },
};

for (const [source, install] of Object.entries(installs)) {
  test(`installed from ${source}, the command serves the app`, async ({ scratch, page }) => {
    const { project, repository } = scratch;
    await install(scratch);
    rmSync(repository, { recursive: true });
    const installed = Object.keys(
      JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages,
    );
    expect(
      installed.filter((path) => /vite|rolldown|rollup|esbuild|typescript|playwright|react/.test(path)),
    ).toEqual([]);
    expect(installed.length).toBeLessThan(20);

    const command = join(project, 'node_modules/.bin', name);
    expect(await run(project, command, '--version')).toBe(version);
    expect(await run(project, command, '--help')).toMatch(/--port.*--host.*--open.*--help.*--version/s);

    const server = spawn(command, ['--port', '0'], { cwd: project, env });
    try {
      const greeting = String(await once(server.stdout, 'data'));
      expect(greeting).toContain('http://127.0.0.1:');
      const [address = '', port = ''] = /http:\S+:(\d+)\//.exec(greeting) ?? [];
      await page.goto(`${address}#/lessons/similar-triangles/2`);
      await expect(page.locator('[data-step]')).toBeVisible();
      expect(await statusOf(port, '/frustum-lab.html')).toBe(200);
      for (const path of ['/package.json', '/../package.json', '/%2e%2e/package.json', '/%', '/%00'])
        expect(await statusOf(port, path), path).toBe(404);

      for (const [args, message] of [
        [['--port', port], `Port ${port} is already in use`],
        [['--port', '80a'], 'whole number from 0 to 65535, not "80a"'],
        [['--port', '65536'], 'whole number from 0 to 65535'],
        [['--port'], 'argument missing'],
        [['--host', ''], '--host needs an address'],
        [['--prot', '80'], "Unknown option '--prot'"],
      ] as const)
        await expect(run(project, command, ...args)).rejects.toMatchObject({
          code: 1,
          stderr: expect.stringContaining(message),
        });
    } finally {
      server.kill();
    }
  });
}
