import type { learning } from './en/learning.ts';
import type { Language } from './index.ts';

export type Learning = typeof learning;

const LOADERS = { en: () => import('./en/learning.ts'), ru: () => import('./ru/learning.ts') };
const loaded: Partial<Record<Language, Promise<Learning>>> = {};

/** Lessons and the words of the working, fetched when first needed. */
export const loadLearning = (language: Language): Promise<Learning> =>
  (loaded[language] ??= LOADERS[language]().then((module) => module.learning));
