import { randomLcg } from 'd3-random';

/** Uniform numbers in [0, 1), the same for the same whole-number seed. */
export const seededRandom = (seed: number): (() => number) => randomLcg(seed);
