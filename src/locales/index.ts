import { en } from './en/index.ts';

export type Messages = typeof en;
export const LANGUAGES = { en: 'English', ru: 'Русский' };
export type Language = keyof typeof LANGUAGES;

/** The messages in the present language. The page is rebuilt when it changes, so read it while rendering. */
export let t: Messages = en;

export async function loadLanguage(language: Language): Promise<void> {
  t = language === 'ru' ? (await import('./ru/index.ts')).ru : en;
}
