// The preview panel: what a participant will see, how many trials each condition has, and how long it all takes.
import './preview.css';
import type { VNode } from 'preact';
import { RESPONSE_TIME, type Preview, type Storyboard } from '../../src/protocol/preview';
import { Button, Checkbox } from '../ui/controls';
import { duration, milliseconds, plain } from '../ui/format';
import { Figure, Figures, mount, Notes, Page } from '../ui/page';
import { Empty, Loading } from '../ui/states';
import { DesignTable } from './design-table';
import { EndingNotice, Questions } from './ending';
import { host, usePreviewState } from './host';
import { StoryboardSection } from './storyboard';

function App(): VNode {
  const { preview, isRunning, selected, filter } = usePreviewState();
  if (!preview) return <Loading label="Simulating a participant…" />;
  const { run, script, storyboard } = preview;
  const { screens, designs, notes, ending } = storyboard;
  const status = <span role="status">{isRunning ? 'Simulating…' : 'Simulated, with nothing saved'}</span>;
  return (
    <Page title={script} subtitle={status} actions={<Actions {...preview} />}>
      <EndingNotice ending={ending} hasScreens={screens.length > 0} />
      <Questions {...preview} />
      <Notes notes={notes} />
      {screens.length > 0 && <Totals {...storyboard} />}
      {screens.length > 0 && <StoryboardSection {...{ run, screens, selected, filter }} />}
      {screens.length === 0 && ending.kind === 'completed' && (
        <Empty
          icon="device-desktop"
          title="Nothing to see yet"
          message={
            'The script shows no screen and runs no trial.\nFor a start, type "experiment" in it, press Tab and save.'
          }
        />
      )}
      {designs.map((design, i) => (
        <DesignTable key={i} design={design} isComplete={ending.kind === 'completed'} />
      ))}
    </Page>
  );
}

function Actions({ choices }: Preview): VNode {
  return (
    <>
      <Checkbox
        label="Make mistakes"
        value={choices.makesMistakes}
        onChange={(makesMistakes) => void host.rerun({ ...choices, makesMistakes })}
      />
      <Button
        appearance="icon"
        icon="refresh"
        label="Shuffle again"
        onClick={() => host.rerun({ ...choices, seed: choices.seed + 1 })}
      />
      <Button appearance="primary" icon="play" label="Pilot" onClick={() => host.pilot()} />
    </>
  );
}

function Totals({ screens, seconds, ending }: Storyboard): VNode {
  const trials = screens.filter(({ trial }) => trial).length;
  const soFar = ending.kind === 'completed' ? '' : ' so far';
  // Instructions may wait for ever, but a trial that does leaves the session with no upper bound.
  const limited = screens.filter(({ pace, trial }) => pace && (trial ?? Number.isFinite(pace.limit)));
  const unused = limited.reduce((sum, { pace, duration }) => sum + Math.max(0, (pace?.limit ?? 0) - duration), 0);
  return (
    <Figures>
      <Figure label={`Trials${soFar}`} value={plain(trials)} detail={`in ${plain(screens.length)} screens`} />
      <Figure
        label={`Running time${soFar}`}
        value={duration(seconds)}
        detail={`responding in ${milliseconds(RESPONSE_TIME)}`}
      />
      {unused > 0 && unused < Infinity && (
        <Figure label="At the slowest" value={duration(seconds + unused)} detail="if every trial times out" />
      )}
    </Figures>
  );
}

mount(<App />);
