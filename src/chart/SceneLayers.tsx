import type { ReactNode } from 'react';
import type { GridStyle } from './grid/labels.ts';
import { placeLabels } from './labels.ts';
import { Arcs } from './layers/Arcs.tsx';
import { Dots } from './layers/Dots.tsx';
import { DataLabels, GridLabels } from './layers/Labels.tsx';
import { Regions } from './layers/Regions.tsx';
import { Cloud, Traces } from './layers/Traces.tsx';
import type { Scene } from './scene.ts';
import type { Viewport } from './viewport.ts';

/** Everything above the grid, from the bottom up. The handles, live or drawn, come as children. */
export function SceneLayers({
  scene,
  view,
  style,
  children,
}: {
  scene: Scene;
  view: Viewport;
  style: GridStyle;
  children: ReactNode;
}) {
  const { labels, taken } = placeLabels(scene, view);
  return (
    <>
      <g aria-hidden>
        <GridLabels view={view} style={style} taken={taken} />
        <Regions contours={scene.contours} shaded={scene.shaded} view={view} />
        {scene.cloud && <Cloud points={scene.cloud} view={view} />}
        <Traces traces={scene.traces} view={view} />
        <Arcs arcs={scene.arcs} view={view} />
        <Dots dots={scene.dots} view={view} />
        <DataLabels labels={labels} />
      </g>
      {children}
    </>
  );
}
