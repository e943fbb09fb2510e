import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './find-chromium.js';

// Ubuntu's `chromium` package is only a stub for a snap, so the ID is checked and not the family.
const isDebian =
  existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
const found = findChromium();

if (found) {
  console.log(`Using the browser at ${found}`);
} else if (isDebian && process.getuid?.() === 0) {
  console.log("No Chromium on PATH or in CHROME_PATH: installing Debian's package.");
  execSync('apt-get update -qq && apt-get install -y -qq chromium', {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
} else {
  console.log("No Chromium on PATH or in CHROME_PATH: getting Playwright's.");
  execSync('npx playwright install chromium', { stdio: 'inherit' });
}
