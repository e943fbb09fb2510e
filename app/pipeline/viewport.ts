import type { Convention } from '../conventions/convention';
import { clamp } from '../math/float';
import { rows, valuesOf, type Formula, type Symbols } from '../math/formula';
import { InputError } from '../math/input-error';
import type { Matrix } from '../math/matrix';
import { memoised, memoisedPair } from '../math/memo';
import { equal, ONE, real, sign, toNumber, ZERO, type Real } from '../math/real';
import { aspectOf, type Camera } from './camera';

/** Null means the default: the camera's aspect, or the notation's own habit. */
export interface ViewportSettings {
  readonly size: readonly [width: number, height: number] | null;
  readonly origin: Convention['pixelOrigin'] | null;
  readonly centre: Convention['pixelCentre'] | null;
  readonly depthRange: readonly [min: Real, max: Real];
}

export const DEFAULT_VIEWPORT: ViewportSettings = {
  size: null,
  origin: null,
  centre: null,
  depthRange: [ZERO, ONE],
};
export const MAX_VIEWPORT_SIZE = 100_000;

export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly origin: Convention['pixelOrigin'];
  readonly centre: Convention['pixelCentre'];
  /** Whether window y runs against NDC y. */
  readonly flipsY: boolean;
  readonly formula: Formula;
  readonly symbols: Symbols;
  /** NDC to window coordinates. */
  readonly matrix: Matrix;
}

export function checkPixelCount(value: Real): number {
  const count = toNumber(value);
  if (sign(value) <= 0)
    throw new InputError(
      'The viewport would be empty: it needs at least one pixel each way to hold a picture.',
    );
  if (!Number.isInteger(count)) throw new InputError('A viewport is a whole number of pixels wide and high.');
  if (count > MAX_VIEWPORT_SIZE)
    throw new InputError(`A viewport is at most ${MAX_VIEWPORT_SIZE} pixels each way.`);
  return count;
}

export function checkDepthRange(min: Real, max: Real): ViewportSettings['depthRange'] {
  if (equal(min, max))
    throw new InputError('The depth range is empty, so every point would be stored with the same depth.');
  return [min, max];
}

export const hasDefaultDepthRange = ({ depthRange: [min, max] }: ViewportSettings): boolean =>
  equal(min, ZERO) && equal(max, ONE);

function depthRow(convention: Convention, settings: ViewportSettings): string {
  const centred = convention.depthRange[0] < 0;
  if (!convention.mapsWindowDepth) return '1, 0';
  if (hasDefaultDepthRange(settings)) return centred ? '1/2, 1/2' : '1, 0';
  return centred ? '(zMax-zMin)/2, (zMax+zMin)/2' : 'zMax-zMin, zMin';
}

export const viewportSizeOf = (
  camera: Camera,
  { size }: ViewportSettings,
): readonly [width: number, height: number] =>
  size ?? [clamp(Math.round(480 * Math.abs(toNumber(aspectOf(camera)))), 1, MAX_VIEWPORT_SIZE), 480];

const viewportsWith = memoised((settings: ViewportSettings) =>
  memoisedPair((convention: Convention, camera: Camera) => buildViewport(convention, camera, settings)),
);

export const viewportOf = (convention: Convention, camera: Camera, settings: ViewportSettings): Viewport =>
  viewportsWith(settings)(convention, camera);

function buildViewport(convention: Convention, camera: Camera, settings: ViewportSettings): Viewport {
  const [width, height] = viewportSizeOf(camera, settings);
  const origin = settings.origin ?? convention.pixelOrigin;
  const centre = settings.centre ?? convention.pixelCentre;
  const flipsY = (origin === 'top') === (convention.ndcY === 'up');
  const middle = (size: string): string => (centre === 'half' ? `${size}/2` : `(${size}-1)/2`);
  const formula = rows(
    `W/2, 0, 0, ${middle('W')}`,
    `0, ${flipsY ? '-' : ''}H/2, 0, ${middle('H')}`,
    `0, 0, ${depthRow(convention, settings)}`,
    '0, 0, 0, 1',
  );
  const symbols = {
    W: { tex: 'n_x', value: real(width) },
    H: { tex: 'n_y', value: real(height) },
    zMin: { tex: 'z_\\mathrm{min}', value: settings.depthRange[0] },
    zMax: { tex: 'z_\\mathrm{max}', value: settings.depthRange[1] },
  };
  return { width, height, origin, centre, flipsY, formula, symbols, matrix: valuesOf(formula, symbols) };
}
