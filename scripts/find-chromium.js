import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** @returns {string | undefined} The browser named by CHROME_PATH, or else the first one on PATH. */
export function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return chosen || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
