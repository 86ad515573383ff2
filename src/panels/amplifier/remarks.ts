import { circleLabel } from '../../chart/scenes/amplifierCircles.ts';
import { abs, abs2, toDb } from '../../core/plane/complex.ts';
import type { AmplifierDesign } from '../../formats/design/design.ts';
import { t } from '../../locales/index.ts';
import { decibels } from '../../locales/numbers.ts';
import { figureCircles, type FigureCircle } from '../../store/amplifier/circles.ts';
import type { OperatingPoint } from '../../store/amplifier/derived.ts';

export function verdictOf({ device, stability }: OperatingPoint): string {
  const words = t.amplifier.verdicts;
  if (stability.unconditional) return abs2(device.s12) === 0 ? words.oneWay : words.unconditional;
  if (abs(device.s11) >= 1 || abs(device.s22) >= 1) return words.activePort;
  return stability.k > 1 ? words.largeDelta : words.conditional;
}

function whyMissing(circle: FigureCircle, { device, stability }: OperatingPoint): string[] {
  const label = circleLabel(circle);
  if (circle.list === 'noise')
    return [
      device.noise ? t.amplifier.belowNfMin(label, decibels(device.noise.nfMinDb)) : t.amplifier.noiseUnknownHere,
    ];
  // A mismatch circle is missing only while its port is unstable, which has a sentence of its own.
  if (circle.list.endsWith('Vswr')) return [];
  return [
    stability.maxAvailableGain
      ? t.amplifier.aboveMag(label, decibels(toDb(stability.maxAvailableGain)))
      : t.amplifier.unreachable(label),
  ];
}

/** What the picture cannot say by itself. */
export function cautionsOf(amplifier: AmplifierDesign, point: OperatingPoint): string[] {
  const { gammaIn, gammaOut } = point.atDevice;
  const active = [abs(gammaIn) >= 1 && '|Γ_in|', abs(gammaOut) >= 1 && '|Γ_out|'].filter(Boolean).join(', ');
  const missing = figureCircles(amplifier, point).filter(({ region }) => !region);
  return [
    ...new Set([
      ...(active ? [t.amplifier.mayOscillate(active)] : []),
      ...missing.flatMap((circle) => whyMissing(circle, point)),
    ]),
  ];
}
