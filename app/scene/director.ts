import { mix, product, scaleThenMove, type FloatMatrix } from '../math/float';
import type { Figure } from '../state/figure';
import {
  fitToScreen,
  frameAround,
  frameGap,
  frameMatrix,
  mixFrames,
  stretchNote,
  type Frame,
  type ScreenFit,
} from './framing';
import { sketchOf, type Highlight, type Sketch } from './sketch';
import { pick, stagingOf, type Staging } from './staging';

export interface Observer {
  readonly rotation: FloatMatrix;
  readonly width: number;
  readonly height: number;
}

/** One frame of the 3D view. */
export interface Take {
  readonly staging: Staging;
  readonly sketch: Sketch;
  readonly eyeToFrame: FloatMatrix;
  readonly fit: ScreenFit;
  readonly stretchNote: string | null;
  /** False while the view is still easing towards its fit. */
  readonly isSettled: boolean;
}

/** Seen head-on, the result is turned to face the observer, so that it can be laid over the camera's picture. */
function headOnMirror({ orbit, warp }: Figure, { corners }: Staging): FloatMatrix {
  const [bottom, top, far] = pick(corners, [0, 2, 4]);
  if (orbit[0] !== 0 || orbit[1] !== 0 || warp <= 0 || !bottom || !top || !far)
    return scaleThenMove([1, 1, 1]);
  return scaleThenMove([1, warp >= 1 && top[1] < bottom[1] ? -1 : 1, far[2] > bottom[2] ? -1 : 1]);
}

/** Keeps the volume filling the view, easing when it changes. */
export class Director {
  private isHeld = false;
  private last: { frame: Frame; fit: ScreenFit; warp: number; width: number; height: number } | null = null;

  /** Holds the framing still while the user drags something in the view. */
  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
  }

  /** `easing` is the share of the way to the ideal framing to go in this frame. */
  take(figure: Figure, highlight: Highlight, observer: Observer, easing: number, showsPoint: boolean): Take {
    const { width, height } = observer;
    const staging = stagingOf(figure);
    // The ideal framing is already continuous along the timeline, and lagging behind it would crop the volume.
    const { last } = this;
    const from = last?.warp === figure.warp && last.width === width && last.height === height ? last : null;
    const amount = this.isHeld ? 0 : easing;

    const ideal = frameAround(staging.bounds, staging.restingSize);
    const frameIsNear = !from || frameGap(from.frame, ideal) < 0.004;
    const frame = frameIsNear ? ideal : mixFrames(from.frame, ideal, amount);
    const displayToFrame = product(headOnMirror(figure, staging), frameMatrix(frame));
    const sketch = sketchOf(figure, staging, displayToFrame, highlight, showsPoint);

    let fit = fitToScreen(sketch.extent, observer.rotation, width, height);
    const [x, y] = fit.middle;
    const fitIsNear =
      !from ||
      Math.hypot(
        from.fit.pixelsPerUnit / fit.pixelsPerUnit - 1,
        from.fit.middle[0] - x,
        from.fit.middle[1] - y,
      ) < 0.004;
    if (!fitIsNear)
      fit = {
        pixelsPerUnit: mix(from.fit.pixelsPerUnit, fit.pixelsPerUnit, amount),
        middle: [mix(from.fit.middle[0], x, amount), mix(from.fit.middle[1], y, amount)],
      };

    this.last = { frame, fit, warp: figure.warp, width, height };
    return {
      staging,
      sketch,
      fit,
      eyeToFrame: product(displayToFrame, staging.eyeToDisplay),
      stretchNote: stretchNote(ideal.scale, staging.axisNames),
      isSettled: this.isHeld || (frameIsNear && fitIsNear),
    };
  }
}
