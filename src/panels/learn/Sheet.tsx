import { ArrowLeft, Printer } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { t } from '../../locales/index.ts';
import { setView } from '../../store/view.ts';
import './sheet.css';

/** A page to read or print, always on white paper. */
export function Sheet({ children }: { children: ReactNode }) {
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus(), []);
  const leave = () => setView({ page: 'workbench' });
  return (
    <div className="sheet-page" onKeyDown={({ key }) => key === 'Escape' && leave()}>
      <header className="row spread sheet-bar">
        <button type="button" ref={back} className="button" onClick={leave}>
          <ArrowLeft aria-hidden />
          {t.app.backToChart}
        </button>
        <button type="button" className="button primary" onClick={() => print()}>
          <Printer aria-hidden />
          {t.app.print}
        </button>
      </header>
      <main className="sheet light">{children}</main>
    </div>
  );
}
