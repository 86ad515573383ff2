import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const SVG = 'http://www.w3.org/2000/svg';
const GAP = 16;
const PAINT = [
  'fill',
  'fill-opacity',
  'fill-rule',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
];
const TEXT = ['font-size', 'font-weight', 'text-anchor', 'dominant-baseline', 'paint-order'];

/** Writes the stylesheet's work into attributes, which every SVG program understands. */
function inlineStyles(root: Element): void {
  const elements = [...root.querySelectorAll('path, circle, rect, text, tspan')];
  const styles = elements.map((element) => {
    const computed = getComputedStyle(element);
    const names = element.matches('text, tspan') ? [...PAINT, ...TEXT] : PAINT;
    return names
      .filter((name) => !element.hasAttribute(name))
      .map((name) => [name, computed.getPropertyValue(name).replace(/px/g, '')]);
  });
  elements.forEach((element, k) => styles[k].forEach(([name, value]) => element.setAttribute(name, value)));
  root.querySelectorAll('.hit, .backing').forEach((element) => element.remove());
  for (const element of [root, ...root.querySelectorAll('*')])
    ['class', 'style'].forEach((name) => element.removeAttribute(name));
}

/** Pictures of one size, two to a row, as a self-contained SVG file in the light theme. */
export function standaloneSvg(pictures: readonly ReactNode[]): { text: string; width: number; height: number } {
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'light offstage' }));
  const root = createRoot(host);
  try {
    flushSync(() => root.render(pictures));
    const sheet = document.createElementNS(SVG, 'svg');
    const copies = [...host.children].map((picture) => host.appendChild(picture.cloneNode(true) as Element));
    const [cellWidth, cellHeight] = ['width', 'height'].map((name) => Number(copies[0].getAttribute(name)) + GAP);
    const [width, height] = [
      GAP + cellWidth * Math.min(2, copies.length),
      GAP + cellHeight * Math.ceil(copies.length / 2),
    ];
    const set = (element: Element, attributes: object) =>
      Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
    set(sheet, {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'Inter, "Segoe UI", Helvetica, Arial, sans-serif',
    });
    set(sheet.appendChild(document.createElementNS(SVG, 'rect')), { width, height, fill: '#fff' });
    copies.forEach((copy, k) => {
      inlineStyles(copy);
      set(sheet.appendChild(copy), { x: GAP + (k % 2) * cellWidth, y: GAP + (k >> 1) * cellHeight });
    });
    // XML has no way to write most control codes, which a user's text might hold.
    const text = new XMLSerializer().serializeToString(sheet).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
    return { text, width, height };
  } finally {
    root.unmount();
    host.remove();
  }
}

const PNG_SCALE = 3;

export async function pngOf({ text, width, height }: ReturnType<typeof standaloneSvg>): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(PNG_SCALE * width), Math.round(PNG_SCALE * height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
