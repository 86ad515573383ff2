import { pointRadial } from 'd3-shape';
import { useId } from 'react';
import { t } from '../../locales/index.ts';
import { fixed } from '../../locales/numbers.ts';
import { textWidth } from '../../ui/tones.ts';
import { at, circlePath } from '../paths.ts';
import { inView, RING_WIDTH, type Pixel, type Viewport } from '../viewport.ts';

interface Ring {
  /** The scale's value for one turn. */
  readonly turn: number;
  /** Pairs of steps, for numbers and for ticks, from coarse to fine. */
  readonly steps: readonly (readonly [number, number])[];
  /** The angle of Γ, in degrees, at a value. */
  readonly angleAt: (value: number) => number;
  readonly write: (value: number, step: number) => string;
  readonly caption: () => string;
  readonly captionAt: number;
}

const WAVE_STEPS = [[0.05, 0.01], [0.02, 0.005], [0.01, 0.002], [0.002, 0.001], [0.001, 0.0002]] as const; // prettier-ignore
const writeWaves = (value: number, step: number) => fixed(value, step < 0.01 ? 3 : 2);

/** From the inside out. Both wavelength scales start at the short circuit, as on the printed chart. */
const RINGS: readonly Ring[] = [
  {
    turn: 360,
    steps: [[30, 10], [10, 2], [5, 1], [1, 0.2]], // prettier-ignore
    angleAt: (value) => value,
    write: (value) => `${fixed(value > 180 ? value - 360 : value, 0)}°`,
    caption: () => t.chart.angleScale,
    captionAt: 15,
  },
  {
    turn: 0.5,
    steps: WAVE_STEPS,
    angleAt: (value) => 180 + 720 * value,
    write: writeWaves,
    caption: () => t.chart.towardLoad,
    captionAt: 198,
  },
  {
    turn: 0.5,
    steps: WAVE_STEPS,
    angleAt: (value) => 180 - 720 * value,
    write: writeWaves,
    caption: () => t.chart.towardGenerator,
    captionAt: 162,
  },
];

const FONT_SIZE = 9;
/** From the middle of a figure down to its baseline. */
const BASELINE = 3.2;

/** Text in the lower half is turned over, so that none of it is upside down. */
const isLow = (degrees: number) => Math.sin((degrees * Math.PI) / 180) < -1e-9;

/** A number set along the ring, glyph by glyph. A whole ring is then one text element, which keeps frames cheap. */
function glyphsOf(text: string, [x, y]: Pixel, degrees: number) {
  const rotate = (isLow(degrees) ? 270 : 90) - degrees;
  const [cos, sin] = [Math.cos((rotate * Math.PI) / 180), Math.sin((rotate * Math.PI) / 180)];
  return [...text].map((letter, k) => {
    const along = textWidth(text.slice(0, k), FONT_SIZE) - textWidth(text, FONT_SIZE) / 2;
    return { letter, rotate, x: x + along * cos - BASELINE * sin, y: y + along * sin + BASELINE * cos };
  });
}

/** `room` is the least distance between numbers, in pixels. */
function Scale({ ring, inner, view, room }: { ring: Ring; inner: number; view: Viewport; room: number }) {
  const id = useId().replace(/\W/g, '');
  const pixelAt = (degrees: number, radius: number): Pixel => {
    const [x, y] = pointRadial(((90 - degrees) * Math.PI) / 180, radius);
    return [view.x + x, view.y + y];
  };
  const middle = inner + RING_WIDTH / 2 + 1.5;
  const [numberStep, tickStep] =
    ring.steps.findLast(([step]) => (2 * Math.PI * inner * step) / ring.turn >= room) ?? ring.steps[0];
  const valuesBy = (step: number) =>
    Array.from({ length: Math.round(ring.turn / step) }, (_, k) => k * step).filter((value) =>
      inView(view, pixelAt(ring.angleAt(value), middle), -20),
    );
  const tick = (value: number) =>
    `M${at(pixelAt(ring.angleAt(value), inner))}L${at(pixelAt(ring.angleAt(value), inner + 3))}`;
  const caption = ring.caption();
  const captionHalf = (textWidth(caption, FONT_SIZE) / 2 / middle) * (180 / Math.PI);
  const clearOfCaption = (degrees: number) =>
    Math.abs(((degrees - ring.captionAt + 900) % 360) - 180) > captionHalf + (14 / middle) * (180 / Math.PI);
  const glyphs = valuesBy(numberStep)
    .filter((value) => clearOfCaption(ring.angleAt(value)))
    .flatMap((value) =>
      glyphsOf(ring.write(value, numberStep), pixelAt(ring.angleAt(value), middle), ring.angleAt(value)),
    );
  const list = (key: 'x' | 'y' | 'rotate') => glyphs.map((glyph) => glyph[key].toFixed(1)).join(' ');
  const turn = isLow(ring.captionAt) ? -1 : 1;
  const baseline = middle - turn * BASELINE;
  const [from, to] = [1, -1].map((end) => at(pixelAt(ring.captionAt + end * turn * (captionHalf + 10), baseline)));
  return (
    <g className="scale round">
      <path d={circlePath([view.x, view.y], inner + RING_WIDTH) + valuesBy(tickStep).map(tick).join('')} />
      <text x={list('x')} y={list('y')} rotate={list('rotate')}>
        {glyphs.map(({ letter }) => letter).join('')}
      </text>
      <defs>
        <path id={id} d={`M${from}A${baseline.toFixed(1)},${baseline.toFixed(1)} 0 0 ${Number(turn > 0)} ${to}`} />
      </defs>
      <text className="caption">
        <textPath href={`#${id}`} startOffset="50%">
          {caption}
        </textPath>
      </text>
    </g>
  );
}

/** The angle of Γ, and wavelengths toward the load and toward the generator. */
export function Scales({ view, dense }: { view: Viewport; dense?: boolean }) {
  return RINGS.slice(0, view.rings).map((ring, k) => (
    <Scale key={k} ring={ring} inner={view.radius + k * RING_WIDTH} view={view} room={dense ? 36 : 44} />
  ));
}
