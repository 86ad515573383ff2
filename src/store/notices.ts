import { create } from 'zustand';

export interface Notice {
  readonly text: string;
  /** An error stays until it is dismissed. */
  readonly error?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<readonly Notice[]>(() => []);

export function dismiss(gone: (notice: Notice) => boolean): void {
  useNotices.setState((notices) => notices.filter((notice) => !gone(notice)), true);
}

export function notify(notice: Notice): void {
  const stays = (other: Notice) => other.error && other.text !== notice.text;
  useNotices.setState((notices) => [...notices.filter(stays).slice(-2), notice], true);
  if (!notice.error) setTimeout(() => dismiss((other) => other === notice), notice.action ? 10_000 : 6000);
}
