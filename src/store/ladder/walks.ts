import { sampleLoad } from '../../core/ladder/load.ts';
import type { BandProblem } from '../../core/matching/objective.ts';
import { conjugate } from '../../core/plane/complex.ts';
import { hasResistance } from '../../core/plane/impedance.ts';
import type { Design } from '../../formats/design/design.ts';
import { amplifierOf } from '../amplifier/derived.ts';
import { matchOf } from '../match/derived.ts';
import { bandProblemOf } from '../match/sweep.ts';
import type { LadderId } from '../view.ts';
import type { Walk } from './walk.ts';

export const walkOf = (design: Design, ladder: LadderId): Walk =>
  ladder === 'match' ? matchOf(design).walk : amplifierOf(design).walks[ladder];

/** The ends that a ladder must match, whichever way it is drawn. A port's network "matches" the outside to its target. */
export function endsOf({ startOhms, targetOhms, reversed }: Walk) {
  const far = conjugate(targetOhms);
  return reversed ? { loadOhms: far, sourceOhms: startOhms } : { loadOhms: startOhms, sourceOhms: far };
}

/** What standard values are judged on: the Match workspace's bands, or a port's target at the design frequency. */
export function judgingProblemOf(design: Design, ladder: LadderId): BandProblem | undefined {
  const walk = walkOf(design, ladder);
  const { loadOhms, sourceOhms } = endsOf(walk);
  const atHz = design.frequencyHz;
  const problem =
    ladder === 'match'
      ? bandProblemOf(design)
      : { load: sampleLoad({ ohms: loadOhms, model: 'constant', atHz }, Float64Array.of(atHz)), sourceOhms };
  return walk.known && hasResistance(sourceOhms) ? problem : undefined;
}
