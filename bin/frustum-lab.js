#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import open from 'open';
import { HELP, readOptions } from './options.js';
import { serve } from './serve.js';

/** @param {string} path */
const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @param {string} address */
async function openBrowser(address) {
  const warn = () => console.error(`Could not open a browser. Open ${address} yourself.`);
  try {
    const opener = await open(address);
    opener.on('error', warn).on('exit', (code) => code && warn());
  } catch {
    warn();
  }
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  if (options.help) return console.log(HELP);
  if (options.version)
    return console.log(JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version);
  const address = await serve(inPackage('dist'), options);
  console.log(`Frustum Lab is at ${address} (Ctrl+C stops it)`);
  if (options.open) await openBrowser(address);
}

main().catch((error) => {
  console.error(`frustum-lab: ${error.message}\nRun "frustum-lab --help" for the options.`);
  process.exitCode = 1;
});
