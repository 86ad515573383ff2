/**
 * Where a part can go round a device. Each changes the port variables x = (V1, I1, V2, I2) seen inside it by
 * x ← x − w·acts·(senses·x), with w the part's Z if it is in series and its Y if not.
 */
export const POSITIONS = {
  seriesInput: { acts: [1, 0, 0, 0], senses: [0, 1, 0, 0], inSeries: true },
  shuntInput: { acts: [0, 1, 0, 0], senses: [1, 0, 0, 0], inSeries: false },
  seriesOutput: { acts: [0, 0, 1, 0], senses: [0, 0, 0, 1], inSeries: true },
  shuntOutput: { acts: [0, 0, 0, 1], senses: [0, 0, 1, 0], inSeries: false },
  commonLead: { acts: [1, 0, 1, 0], senses: [0, 1, 0, 1], inSeries: true },
  feedback: { acts: [0, 1, 0, -1], senses: [1, 0, -1, 0], inSeries: false },
};

export type Position = keyof typeof POSITIONS;
export const POSITION_NAMES = Object.keys(POSITIONS) as Position[];

/** A resistor of `value` ohms; in the common (source or emitter) lead, an inductor of `value` henries. */
export interface DevicePart {
  readonly position: Position;
  readonly value: number;
}

/** The parts with one more. The common lead and then the feedback sit on the device itself; pads go outermost. */
export function withPart(parts: readonly DevicePart[], part: DevicePart): DevicePart[] {
  const depth = ({ position }: DevicePart) => (position === 'commonLead' ? 0 : position === 'feedback' ? 1 : 2);
  return [...parts, part].sort((a, b) => depth(a) - depth(b));
}

export const unitAt = (position: Position) => (position === 'commonLead' ? 'henries' : 'ohms');
