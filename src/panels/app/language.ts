import { LANGUAGES, loadLanguage, type Language } from '../../locales/index.ts';
import { setView } from '../../store/view.ts';

const KEY = 'volpert.language';
const isLanguage = (code: unknown): code is Language => typeof code === 'string' && Object.hasOwn(LANGUAGES, code);

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** `?lang=` first, then the user's last choice, then the browser's languages. */
export function preferredLanguage(): Language {
  const wishes = [new URLSearchParams(location.search).get('lang'), remembered(), ...navigator.languages];
  return wishes.map((code) => code?.toLowerCase().split('-')[0]).find(isLanguage) ?? 'en';
}

export async function showLanguage(language: Language): Promise<void> {
  await loadLanguage(language);
  document.documentElement.lang = language;
  setView({ language });
}

export async function chooseLanguage(language: Language): Promise<void> {
  await showLanguage(language);
  const address = new URL(location.href);
  if (address.searchParams.has('lang')) address.searchParams.set('lang', language);
  history.replaceState(null, '', address);
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
