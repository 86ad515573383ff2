import type { GoalName, Goals } from '../../core/amplifier/goals.ts';
import type { Conflict } from '../../core/amplifier/tradeOff.ts';
import { t } from '../../locales/index.ts';
import { decibels, vswr } from '../../locales/numbers.ts';
import { applyTerminations } from '../../store/amplifier/actions.ts';
import { amplifierOf } from '../../store/amplifier/derived.ts';
import { useDesign } from '../../store/shown.ts';
import type { JobResult } from '../../store/jobs/run.ts';
import { Remark } from '../../ui/controls.tsx';
import { useJob } from '../shared/useJob.ts';

function describe({ goals, attainable }: Conflict): string {
  if (goals.length === 0) return t.goals.neverStable;
  const name = (goal: GoalName) => t.goals.nouns[goal];
  const offers = attainable.map(({ goal, value }) =>
    t.goals.attainable(name(goal), goal.endsWith('Vswr') ? vswr(value) : decibels(value)),
  );
  return [
    goals.length === 1 ? t.goals.outOfReach(name(goals[0])) : t.goals.conflict(goals.map(name).join(', ')),
    ...offers,
  ].join(' ');
}

export function BestTerminations({ goals }: { goals: Goals }) {
  const device = useDesign((design) => amplifierOf(design).point?.device);
  const needsNoise = !device?.noise && goals.maxNoiseFigureDb !== undefined;
  const quietest = useJob('best', device?.noise ? [device, { ...goals, optimize: 'noise' }] : undefined);
  const loudest = useJob('best', device && !needsNoise ? [device, { ...goals, optimize: 'gain' }] : undefined);
  const apply = ({ terminations }: JobResult<'best'>) => terminations && applyTerminations(terminations);
  const conflict = quietest.result?.conflict ?? loudest.result?.conflict;
  return (
    <>
      <div className="row" aria-busy={quietest.progress !== undefined || loudest.progress !== undefined}>
        <button
          type="button"
          className="button primary grow"
          disabled={!device?.noise}
          onClick={() => quietest.start(apply)}
        >
          {t.goals.lowestNoise}
        </button>
        <button
          type="button"
          className="button primary grow"
          disabled={!device || needsNoise}
          onClick={() => loudest.start(apply)}
        >
          {t.goals.highestGain}
        </button>
      </div>
      {device && needsNoise && <Remark tone="caution" text={t.goals.noiseUnknown} />}
      <div role="status" className="live">
        {conflict && <Remark tone="caution" text={describe(conflict)} />}
      </div>
    </>
  );
}
