import { memo } from 'react';
import { interpolateRow, covers, rangeOf } from '../../core/network/network.ts';
import type { ComplexLike } from '../../core/plane/complex.ts';
import { useView } from '../../store/view.ts';
import { at, tracePath } from '../paths.ts';
import type { Trace } from '../scene.ts';
import { toPixel, type Viewport } from '../viewport.ts';

const TracePath = memo(function TracePath({
  id,
  gamma,
  className,
  view,
}: {
  id: string;
  gamma: Float64Array;
  className: string;
  view: Viewport;
}) {
  return <path data-id={id} className={className} d={tracePath(gamma, view)} />;
});

export function Traces({ traces, view }: { traces: readonly Trace[]; view: Viewport }) {
  return traces.map(({ id, gamma, tone, dash = '', wide }) => (
    <TracePath key={id} id={id} gamma={gamma} className={`trace ${tone} ${wide ? 'wide' : dash}`} view={view} />
  ));
}

/** A dot on each live trace at the frequency under the pointer, whether that is on the chart or on a plot. */
export function TraceCursor({ traces, view }: { traces: readonly Trace[]; view: Viewport }) {
  const cursorHz = useView((state) => state.cursorHz);
  if (cursorHz === undefined) return null;
  return traces
    .filter((trace) => trace.live && covers(rangeOf(trace), cursorHz))
    .map(({ id, frequencyHz, gamma, tone }) => {
      const [re, im] = interpolateRow(frequencyHz, gamma, cursorHz);
      const [cx, cy] = toPixel(view, { re, im });
      return <circle key={id} className={`cursor-dot ${tone}`} cx={cx} cy={cy} r={4} />;
    });
}

/** The Monte Carlo trials, as one path of dots. */
export const Cloud = memo(function Cloud({ points, view }: { points: readonly ComplexLike[]; view: Viewport }) {
  return <path className="cloud" d={points.map((point) => `M${at(toPixel(view, point))}h0`).join('')} />;
});
