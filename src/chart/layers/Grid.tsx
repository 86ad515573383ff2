import { memo } from 'react';
import { reactanceAtLeast, resistanceAtLeast, UNIT_DISC, UPPER_HALF, type Region } from '../../core/plane/region.ts';
import { isSecondary, majorLines, mirrorsOf, type GridStyle } from '../grid/labels.ts';
import { gridLines, pointOn, type GridLine } from '../grid/lines.ts';
import { piecesPath, piecesThrough, polyline, regionPaths } from '../paths.ts';
import { showsOutside, toPixel, type Viewport } from '../viewport.ts';
import { Scales } from './Scales.tsx';

function pathOf(lines: readonly GridLine[], view: Viewport, mirror: number): string {
  const pieces = lines.flatMap((line) => {
    const { from, to } = line;
    const points = [from, Number.isFinite(to) ? (from + to) / 2 : from + line.value + 1, to].map((along) =>
      pointOn(line, along),
    );
    return [1, -1].map((side) =>
      piecesPath(piecesThrough(points.map(({ re, im }) => toPixel(view, { re: mirror * re, im: side * im })))),
    );
  });
  return pieces.join('');
}

const OUTSIDE: Region[] = [
  UPPER_HALF,
  ...[-0.2, -0.5, -1, -2, -3, -5].map((r) => resistanceAtLeast(r, 1)),
  ...[0.2, 0.5, 1, 2].flatMap((x) => [reactanceAtLeast(x, 1), reactanceAtLeast(-x, 1)]),
];

/** The chart's paper: its grid in two weights, and the outer scales. */
export const Grid = memo(function Grid({ view, style }: { view: Viewport; style: GridStyle }) {
  const rim = regionPaths(UNIT_DISC, view);
  const mirrors = mirrorsOf(style);
  const outside = (region: Region) =>
    regionPaths(mirrors[0] > 0 ? region : { ...region, b: { re: -region.b.re, im: -region.b.im } }, view).outline;
  return (
    <g>
      {showsOutside(view) && <path className="grid major outside" d={OUTSIDE.map(outside).join('')} />}
      <path className="disc" d={rim.inside} />
      {mirrors.toReversed().map((mirror) => {
        const secondary = isSecondary(style, mirror);
        const major = majorLines(view, style, mirror);
        return (
          <g key={mirror} className={mirror < 0 ? 'admittance' : undefined}>
            {!secondary && (
              <path className="grid minor" d={pathOf(gridLines(view, style.dense ? 3 : 12, mirror), view, mirror)} />
            )}
            <path className={`grid major ${secondary ? 'secondary' : ''}`} d={pathOf(major, view, mirror)} />
          </g>
        );
      })}
      <path className="grid major" d={polyline([toPixel(view, { re: -1, im: 0 }), toPixel(view, { re: 1, im: 0 })])} />
      <Scales view={view} dense={style.dense} />
      <path className="rim" d={rim.outline} />
    </g>
  );
});
