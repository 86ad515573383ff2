const MARGIN = 8;

/** Puts a fixed box under its anchor, or above it if there is more room, and keeps it on the screen. */
export function placeBeside(box: HTMLElement, anchor: Element): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const below = innerHeight - bottom;
  const downward = below >= box.scrollHeight + 2 * MARGIN || below >= top;
  Object.assign(box.style, {
    left: `${Math.max(MARGIN, Math.min(left, innerWidth - box.offsetWidth - MARGIN))}px`,
    top: downward ? `${bottom + 4}px` : 'auto',
    bottom: downward ? 'auto' : `${innerHeight - top + 4}px`,
    maxHeight: `${(downward ? below : top) - 2 * MARGIN}px`,
  });
}
