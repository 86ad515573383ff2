import { X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { t } from '../locales/index.ts';
import { IconButton } from './controls.tsx';

export function Dialog({
  title,
  onClose,
  wide,
  children,
}: {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} className={wide ? 'wide' : undefined} aria-label={title} onClose={onClose}>
      <div className="dialog-title">
        <h2>{title}</h2>
        <IconButton icon={X} label={t.app.close} onClick={onClose} />
      </div>
      <div className="stack">{children}</div>
    </dialog>
  );
}
