import type { Band } from '../network/network.ts';
import { abs2 } from '../plane/complex.ts';
import { farReflection } from './figures.ts';
import type { DeviceSample } from './stabilize.ts';
import { presentedGamma, type Side } from './whole.ts';

/** The runs of frequencies at which the actual terminations give |Γ_in| ≥ 1 or |Γ_out| ≥ 1. */
export function oscillationRisks(samples: readonly DeviceSample[], input: Side, output: Side): Band[] {
  const risks: [number, number][] = [];
  let open: [number, number] | undefined;
  for (const { device, frequencyHz } of samples) {
    const gammaOut = farReflection(device, 'source', presentedGamma(input, frequencyHz, device.referenceOhms));
    const gammaIn = farReflection(device, 'load', presentedGamma(output, frequencyHz, device.referenceOhms));
    if (abs2(gammaIn) < 1 && abs2(gammaOut) < 1) open = undefined;
    else if (open) open[1] = frequencyHz;
    else risks.push((open = [frequencyHz, frequencyHz]));
  }
  return risks;
}
