import { lazy } from 'react';
import { t } from '../../locales/index.ts';
import { band } from '../../locales/numbers.ts';
import { useDesign } from '../../store/shown.ts';
import { useView } from '../../store/view.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { useNarrow } from '../../ui/size.ts';
import { LadderEditor, RealPartsFold } from '../ladder/LadderEditor.tsx';
import { LessonSlot } from '../learn/LessonSlot.tsx';
import { PhonePanels } from '../shared/PhonePanels.tsx';
import { LoadCard, SourceCard } from './Ends.tsx';
import { MatchChart } from './MatchChart.tsx';
import { MatchSchematic } from './MatchSchematic.tsx';
import { Results } from './Results.tsx';

const SweepOptions = lazy(() => import('./SweepOptions.tsx'));
const BandSearch = lazy(() => import('./BandSearch.tsx'));
const Tolerance = lazy(() => import('./Tolerance.tsx'));
const Power = lazy(() => import('./Power.tsx'));
const Pictures = lazy(() => import('../learn/Pictures.tsx'));

function Editor() {
  const reversed = useDesign((design) => design.match.fromSource);
  const [load, source] = [<LoadCard key="load" />, <SourceCard key="source" />];
  return (
    <>
      <LessonSlot workspace="match" />
      <LadderEditor
        ladder="match"
        reversed={reversed}
        start={reversed ? source : load}
        end={reversed ? load : source}
      />
    </>
  );
}

function Tools() {
  const bands = useDesign((design) => design.match.bandsHz);
  return (
    <>
      <Fold title={t.band.title} summary={bands.map(band).join(t.units.listSeparator)}>
        <BandSearch />
      </Fold>
      <RealPartsFold ladder="match" />
      <Fold title={t.tolerance.title}>
        <Tolerance />
      </Fold>
      <Fold title={t.power.title}>
        <Power />
      </Fold>
      <Fold title={t.sweep.title}>
        <SweepOptions />
      </Fold>
    </>
  );
}

function LiveSchematic() {
  return (
    <div className="schematic-strip" role="group" aria-label={t.ladder.schematic} tabIndex={0}>
      <MatchSchematic design={useDesign((all) => all)} />
    </div>
  );
}

export function MatchWorkspace() {
  const narrow = useNarrow();
  const pictures = useView((state) => state.pictures.length > 0) && (
    <Boundary>
      <Pictures />
    </Boundary>
  );
  const chart = (
    <Boundary>
      <MatchChart />
    </Boundary>
  );
  if (narrow) {
    return (
      <main className="workspace narrow">
        {chart}
        <PhonePanels
          design={
            <>
              {pictures}
              <Editor />
            </>
          }
          results={
            <>
              <Results />
              <LiveSchematic />
            </>
          }
          tools={<Tools />}
        />
      </main>
    );
  }
  return (
    <main className="workspace match">
      <section className="panel left" aria-label={t.app.panels.design}>
        <Boundary>
          <Editor />
          <Tools />
        </Boundary>
      </section>
      <div className="centre">
        <div className="stage">
          {chart}
          {pictures}
        </div>
        <Boundary>
          <LiveSchematic />
        </Boundary>
      </div>
      <section className="panel right" aria-label={t.app.panels.results}>
        <Boundary>
          <Results />
        </Boundary>
      </section>
    </main>
  );
}
