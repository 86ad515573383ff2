import { X } from 'lucide-react';
import { t } from '../../locales/index.ts';
import { useImporting } from '../../store/files/importing.ts';
import { dismiss, useNotices } from '../../store/notices.ts';
import { IconButton } from '../../ui/controls.tsx';
import { Progress } from '../shared/Progress.tsx';

export function Notices() {
  const notices = useNotices();
  const reading = useImporting((state) => (state.review ? undefined : state.reading));
  return (
    <aside className="notices" aria-label={t.app.notices} aria-live="polite">
      {reading && (
        <div className="notice slow">
          <span>{t.files.reading(reading.name)}</span>
          <Progress label={t.files.reading(reading.name)} fraction={reading.fraction} onCancel={reading.cancel} />
        </div>
      )}
      {notices.map((notice) => {
        const close = () => dismiss((other) => other === notice);
        return (
          <div
            key={notice.text}
            className={`notice ${notice.error ? 'error' : ''}`}
            role={notice.error ? 'alert' : undefined}
          >
            <span>{notice.text}</span>
            {notice.action && (
              <button type="button" className="button" onClick={() => (close(), notice.action?.run())}>
                {notice.action.label}
              </button>
            )}
            <IconButton icon={X} label={t.app.dismiss} onClick={close} />
          </div>
        );
      })}
    </aside>
  );
}
