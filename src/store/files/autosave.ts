import type { Saved } from '../../formats/design/design.ts';
import { outlineOf } from '../../formats/design/document.ts';
import { t } from '../../locales/index.ts';
import { useDesignStore } from '../design.ts';
import { notify } from '../notices.ts';
import { saveDesignFile } from './download.ts';
import { listSlots, writeDatasets, writeSlot, type Slot } from './shelf.ts';

// A tab writes only to a slot whose lock it holds, so two tabs never overwrite each other. Opening another design
// starts a new slot and leaves the old one on the shelf.

const TAB_KEY = 'volpert.slot';
let own: { id: string; release: () => void } | undefined;
let storedData = '';
let failing = false;
let paused = false;

/** Takes a slot's lock for as long as this tab uses the slot. False if another tab has it. */
export function claimSlot(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false);
    const hold = (lock: Lock | null) => {
      resolve(lock !== null);
      return lock && new Promise<void>((release) => (own = { id, release }));
    };
    navigator.locks.request(`volpert.${id}`, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

export function leaveSlot(): void {
  own?.release();
  own = undefined;
  storedData = '';
}

/** Whether a reload would bring the design back. */
export const isKept = (): boolean => !failing;

export const ownSlotId = (): string | undefined => own?.id;

/** The design that this tab had before a reload, or else the one saved last. */
export function lastSlot(): Slot | undefined {
  const slots = listSlots();
  return slots.find(({ id }) => id === sessionStorage.getItem(TAB_KEY)) ?? slots[0];
}

export const rememberSlot = (id: string): void => sessionStorage.setItem(TAB_KEY, id);

export function reportStorageFailure(): void {
  if (!failing)
    notify({ text: t.files.storageFailed, error: true, action: { label: t.files.saveFile, run: saveDesignFile } });
  failing = true;
}

function newSlot(): string {
  const id = `${Date.now().toString(36)}${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
  const slot = (own = { id, release: () => {} });
  const hold = () => (own === slot ? new Promise<void>((release) => (slot.release = release)) : undefined);
  navigator.locks?.request(`volpert.${id}`, hold).catch(() => {});
  return id;
}

function titleOf({ design, workspace }: Saved): string {
  const subject = workspace === 'match' ? design.match.load : design.amplifier.device;
  return design.name || ('data' in subject ? subject.data.name : '');
}

export function saveNow(): void {
  const state = useDesignStore.getState();
  const { outline, datasets } = outlineOf(state);
  const ids = datasets.map(({ id }) => id);
  try {
    const id = own?.id ?? newSlot();
    writeSlot({ id, savedAt: Date.now(), title: titleOf(state), datasets: ids, outline });
    rememberSlot(id);
    if (ids.length > 0 && ids.join() !== storedData) {
      storeData(writeDatasets(datasets));
    } else if (storedData === ids.join()) failing = false;
    storedData = ids.join();
  } catch {
    reportStorageFailure();
  }
}

/** Data takes a moment to write. If the page is closed in that moment, the browser asks first. */
function storeData(writing: Promise<void>): void {
  const warn = (event: Event) => event.preventDefault();
  addEventListener('beforeunload', warn);
  writing
    .catch(() => {
      storedData = '';
      reportStorageFailure();
    })
    .finally(() => removeEventListener('beforeunload', warn));
}

/** Runs a change that must not be saved, such as showing a design that is on the shelf already. */
export function withoutSaving(change: () => void): void {
  paused = true;
  try {
    change();
  } finally {
    paused = false;
  }
}

/** Saves after every edit, and at the end of a drag. */
export function startAutosave(): void {
  useDesignStore.subscribe((state, before) => {
    const edited = state.design !== (before.gesture ?? before.design);
    if (paused || state.gesture || !(edited || (own && state.workspace !== before.workspace))) return;
    // From the first edit on, a reload must bring back the edited design and not the example or file in the address.
    if (edited && location.hash) history.replaceState(null, '', location.pathname + location.search);
    saveNow();
  });
}
