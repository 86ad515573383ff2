import { t } from '../../locales/index.ts';
import { isKept } from '../../store/files/autosave.ts';
import { saveDesignFile } from '../../store/files/download.ts';
import { notify } from '../../store/notices.ts';

/** A new version waits until the user asks for it. If the design cannot be kept in the browser, it is saved first. */
function offerUpdate(worker: ServiceWorker): void {
  function update() {
    if (!isKept()) saveDesignFile();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    worker.postMessage({ type: 'SKIP_WAITING' });
  }
  notify({ text: t.app.updateReady, aboutApp: true, action: { label: t.app.update, run: update } });
}

/** Keeps a copy of the app for use without a network. */
export async function workOffline(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const check = () => registration.waiting && navigator.serviceWorker.controller && offerUpdate(registration.waiting);
    registration.addEventListener('updatefound', () => registration.installing?.addEventListener('statechange', check));
    check();
  } catch {
    // Plain HTTP and some private windows have no service workers. The app then simply needs its server.
  }
}
