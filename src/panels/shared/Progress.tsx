import { t } from '../../locales/index.ts';

export function Progress({ label, fraction, onCancel }: { label: string; fraction: number; onCancel: () => void }) {
  return (
    <div className="row">
      <progress aria-label={label} value={fraction || undefined} />
      <button type="button" className="button" onClick={onCancel}>
        {t.app.cancel}
      </button>
    </div>
  );
}
