import type { Band } from '../../core/network/network.ts';
import { t } from '../../locales/index.ts';
import { band, hertz } from '../../locales/numbers.ts';
import { useDesign } from '../../store/shown.ts';
import { frequencyWithin, setFrequency } from '../../store/frequency.ts';
import { Remark } from '../../ui/controls.tsx';

/** Data is never extrapolated, so outside it there is this in place of figures. */
export function OutOfRange({ range }: { range: Band | undefined }) {
  const frequencyHz = useDesign((design) => design.frequencyHz);
  if (!range || range[1] === 0) return <Remark tone="caution" text={t.app.noCommonRange} />;
  const inside = frequencyWithin(range, frequencyHz);
  return (
    <Remark tone="caution" text={t.app.outOfRange(hertz(frequencyHz), band(range))}>
      <button type="button" className="link" onClick={() => setFrequency(inside)}>
        {t.app.goTo(hertz(inside))}
      </button>
    </Remark>
  );
}
