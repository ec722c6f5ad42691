// The coding view: a rater says who they are, then rates a session's typed responses one at a time.
import './coding.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../src/model/words';
import type { Rater } from '../../src/protocol/coding';
import { AgreementTable } from '../ui/agreement';
import { Button } from '../ui/controls';
import { mount, Notes, Page } from '../ui/page';
import { Empty, Failure, Loading, useRequest } from '../ui/states';
import { Desk } from './desk';
import { host } from './host';
import { SetUp } from './set-up';

function App(): VNode {
  const [rater, setRater] = useState<Rater>();
  const [version, setVersion] = useState(0);
  const reload = (): void => setVersion((last) => last + 1);
  const { value: coding, error } = useRequest(() => host.load(), [version]);
  const { value: lastRater } = useRequest(() => host.lastRater(), [rater]);

  if (error !== undefined) {
    return (
      <Failure title="The responses could not be read" message={error}>
        <Button label="Try again" onClick={reload} />
      </Failure>
    );
  }
  if (!coding || !lastRater) return <Loading />;
  const { experiment, participant, responses, notes } = coding;
  if (responses.length === 0) return <Empty title="Nothing to code" message="This session has no typed responses." />;
  const about = [experiment, `Participant ${participant}`, count(responses.length, 'response')].filter(Boolean);
  const stop = rater && <Button label={`Stop coding as ${rater.initials}`} onClick={() => setRater(undefined)} />;
  return (
    <div class="coding">
      <Page title="Code responses" subtitle={about.join(' · ')} actions={stop}>
        <Notes notes={notes} />
        {rater ? (
          <Desk coding={coding} rater={rater} onSaved={reload} />
        ) : (
          <SetUp scales={coding.scales} lastRater={lastRater} onScalesChanged={reload} onBegin={setRater} />
        )}
        {!rater?.blindToRaters && <AgreementTable ratings={coding.ratings} />}
      </Page>
    </div>
  );
}

mount(<App />);
