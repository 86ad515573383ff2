import { embed } from '../../core/amplifier/embed.ts';
import type { Device } from '../../core/amplifier/device.ts';
import { bestTerminations, type Objective } from '../../core/amplifier/optimize.ts';
import { POSITION_NAMES, withPart, type DevicePart } from '../../core/amplifier/positions.ts';
import { stabilityOf } from '../../core/amplifier/stability.ts';
import { anyValueWillDo, safeValue, stabilizingValue, type DeviceSample } from '../../core/amplifier/stabilize.ts';
import { standardizePort } from '../../core/amplifier/standardPort.ts';
import { explainConflicts, noiseGainTradeOff } from '../../core/amplifier/tradeOff.ts';
import { searchBand, tuneAround, type SearchOptions } from '../../core/matching/bandSearch.ts';
import type { BandProblem } from '../../core/matching/objective.ts';
import { standardize } from '../../core/matching/standardValues.ts';
import { least } from '../../core/numeric/search.ts';
import type { Layout } from '../../formats/read/contents.ts';
import { readData } from '../../formats/read/read.ts';
import type { Progress } from '../../formats/read/text.ts';

/** A job that reports no progress. */
const quiet =
  <Args extends unknown[], Result>(run: (...args: Args) => Result) =>
  (_onProgress: Progress, ...args: Args) =>
    run(...args);

function best(device: Device, objective: Objective) {
  const terminations = bestTerminations(device, objective);
  return { terminations, conflicts: terminations ? undefined : explainConflicts(device, objective) };
}

/** For each position: the value that just stabilises every sample, one to build with, the device that
 * results, and the sample that sets the value if that is not the design frequency's. */
function stabilizers(
  samples: readonly DeviceSample[],
  parts: readonly DevicePart[],
  { device, frequencyHz }: DeviceSample,
) {
  return POSITION_NAMES.map((position) => {
    if (anyValueWillDo(samples, position, parts)) return { position, marginal: true };
    const value = stabilizingValue(samples, position, parts);
    if (value === undefined) return { position };
    const part = { position, value: safeValue(samples, { position, value }, parts) };
    const result = embed(device, withPart(parts, part), frequencyHz);
    const maxGain = result && stabilityOf(result).maxAvailableGain;
    const embedded = (sample: DeviceSample, all: readonly DevicePart[]) =>
      embed(sample.device, all, sample.frequencyHz) ?? sample.device;
    const critical = least(samples, (sample) => stabilityOf(embedded(sample, withPart(parts, { position, value }))).mu);
    const elsewhere =
      critical && critical.frequencyHz !== frequencyHz ? { ...critical, device: embedded(critical, parts) } : undefined;
    return { position, value, part, elsewhere, maxGain, nfMinDb: result?.noise?.nfMinDb };
  });
}

/** The work that is done off the main thread. Each job gets a progress callback first. */
export const JOBS = {
  async read(onProgress: Progress, file: Blob, name: string, layout?: Layout) {
    return readData(new Uint8Array(await file.arrayBuffer()), name, layout, onProgress);
  },
  search: (onProgress: Progress, problem: BandProblem, options: SearchOptions) =>
    searchBand(problem, { ...options, onProgress }),
  tune: quiet(tuneAround),
  standardize: quiet(standardize),
  standardizePort: quiet(standardizePort),
  best: quiet(best),
  tradeOff: quiet(noiseGainTradeOff),
  stabilizers: quiet(stabilizers),
};
