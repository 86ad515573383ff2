import type { SampledNetwork } from './network.ts';

export interface PortExtension {
  /** One way. Positive takes a cable out of the measurement (toward the load); negative puts one in. */
  readonly delaySeconds: number;
  /** One way, at `lossAtHz`. It grows with √f, as a cable's conductor loss does. */
  readonly lossDb: number;
  readonly lossAtHz: number;
}

/** Γ·e^(+j2ωτ), times the round-trip loss, for a cable with the measurement's reference impedance. */
export function extendPort(load: SampledNetwork, { delaySeconds, lossDb, lossAtHz }: PortExtension): SampledNetwork {
  if (delaySeconds === 0 && lossDb === 0) return load;
  const s = new Float64Array(load.s.length);
  const signedDb = delaySeconds < 0 ? -lossDb : lossDb;
  load.frequencyHz.forEach((hertz, k) => {
    const size = 10 ** ((signedDb * Math.sqrt(hertz / lossAtHz)) / 10);
    const cos = size * Math.cos(4 * Math.PI * hertz * delaySeconds);
    const sin = size * Math.sin(4 * Math.PI * hertz * delaySeconds);
    s[2 * k] = load.s[2 * k] * cos - load.s[2 * k + 1] * sin;
    s[2 * k + 1] = load.s[2 * k] * sin + load.s[2 * k + 1] * cos;
  });
  return { ...load, s };
}
