import type { LucideIcon } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { placeBeside } from './anchor.ts';
import { Boundary } from './Boundary.tsx';

interface Props {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button with a popover. Its content is built only while it is open, and a MenuItem closes it. */
export function Menu({ label, icon: Icon, className = '', children }: Props) {
  const id = useId();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const menu = box.current;
    const onToggle = (event: ToggleEvent) => setOpen(event.newState === 'open');
    menu?.addEventListener('toggle', onToggle);
    return () => menu?.removeEventListener('toggle', onToggle);
  }, []);
  useEffect(() => {
    if (!open || !box.current) return;
    const observer = new ResizeObserver(() => requestAnimationFrame(place));
    const place = () => box.current && button.current && placeBeside(box.current, button.current);
    place();
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [open]);
  return (
    <>
      <button
        type="button"
        ref={button}
        className={className}
        popovertarget={id}
        aria-label={label}
        title={Icon && label}
      >
        {Icon && <Icon aria-hidden />}
        <span>{label}</span>
      </button>
      <div id={id} ref={box} popover="auto" className="menu">
        {open && <Boundary>{children}</Boundary>}
      </div>
    </>
  );
}

export function MenuItem({ label, onClick, children }: { label?: string; onClick: () => void; children: ReactNode }) {
  return (
    <button
      type="button"
      className="menu-item"
      aria-label={label}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onClick();
      }}
    >
      {children}
    </button>
  );
}
