import type { CDPSession, Page } from '@playwright/test';
import { open, sceneSettled, slider } from '../browser/support';

declare global {
  interface Window {
    gpu: { draws: number; buffers: number; bytes: number };
  }
}

/** Counts draw calls, live buffers and the bytes ever allocated to buffers, across all canvases. */
function countGpuCalls() {
  const gpu = (window.gpu = { draws: 0, buffers: 0, bytes: 0 });
  const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
  const watch = (name: string, count: (args: unknown[]) => void) => {
    const original = gl[name];
    gl[name] = function (...args) {
      count(args);
      return original?.apply(this, args);
    };
  };
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    watch(name, () => gpu.draws++);
  watch('createBuffer', () => gpu.buffers++);
  watch('deleteBuffer', () => gpu.buffers--);
  watch('bufferData', ([, data]) => (gpu.bytes += ArrayBuffer.isView(data) ? data.byteLength : Number(data)));
}

export const gpuCounts = (page: Page) => page.evaluate(() => window.gpu);

/** Explore with the scene, both insets and the trace showing. */
export async function openExplore(page: Page): Promise<CDPSession> {
  await page.addInitScript(countGpuCalls);
  await open(page, '/explore?l=-1&r=1&b=-1&t=1&n=1&f=4&p=1,-1,-2');
  await sceneSettled(page);
  for (const part of ['.picture canvas', '.flat-diagram', '.stage-card', '[data-trace="ndc"]'])
    await page.locator(part).waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return session;
}

/** Moves a slider to and fro below its value, and ends where it began if `steps` is a multiple of 20. */
export const slide = (page: Page, name: string, steps: number, stepsPerFrame = 1) =>
  slider(page, name).evaluate(
    (input: HTMLInputElement, [total, perFrame]) =>
      new Promise<void>((resolve) => {
        let done = 0;
        const frame = () => {
          if (done >= total) return resolve();
          for (let count = 0; count < perFrame; count++) {
            input.stepUp(done++ % 20 < 10 ? -1 : 1);
            input.dispatchEvent(new Event('input', { bubbles: true }));
          }
          requestAnimationFrame(frame);
        };
        input.focus();
        requestAnimationFrame(frame);
      }),
    [steps, stepsPerFrame] as const,
  );

export type Cost = Record<'script' | 'style' | 'layout' | 'total' | 'thread', number>;

/** Milliseconds of the main thread's CPU time per step, which other processes do not inflate as they do the clock. */
export async function costOf(session: CDPSession, steps: number, run: () => Promise<void>): Promise<Cost> {
  const read = async () => (await session.send('Performance.getMetrics')).metrics;
  const before = await read();
  await run();
  const after = await read();
  const [script = NaN, style = NaN, layout = NaN, thread = NaN] = [
    'Script',
    'RecalcStyle',
    'Layout',
    'Task',
  ].map((kind) => {
    const seconds = (metrics: typeof before) =>
      metrics.find(({ name }) => name === `${kind}Duration`)?.value ?? NaN;
    return (1000 * (seconds(after) - seconds(before))) / steps;
  });
  return { script, style, layout, total: script + style + layout, thread };
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
