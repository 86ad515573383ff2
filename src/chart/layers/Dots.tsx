import { symbol, symbolCircle, symbolDiamond2, symbolPlus } from 'd3-shape';
import { at } from '../paths.ts';
import type { Dot } from '../scene.ts';
import { toPixel, type Viewport } from '../viewport.ts';

const SHAPES = {
  dot: symbol(symbolCircle, 36)(),
  ring: symbol(symbolCircle, 56)(),
  cross: symbol(symbolPlus, 90)(),
  diamond: symbol(symbolDiamond2, 56)(),
  target: symbol(symbolCircle, 490)(),
  none: '',
};

export function Dots({ dots, view }: { dots: readonly Dot[]; view: Viewport }) {
  return dots.map(({ id, gamma, tone, shape }) => (
    <path
      key={id}
      data-id={id}
      className={`dot ${shape ?? 'plain'}-shape ${tone}`}
      d={SHAPES[shape ?? 'dot'] ?? ''}
      transform={`translate(${at(toPixel(view, gamma))})`}
    />
  ));
}
