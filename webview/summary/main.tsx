// The summary view: chooses a session, asks for its scores, and shows them or why there are none.
import './summary.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button, Select } from '../ui/controls';
import { mount, Page } from '../ui/page';
import { Failure, Loading, useRequest } from '../ui/states';
import { host, onReload } from './host';
import { SessionSummary } from './session-summary';

function App(): VNode {
  const [chosen, setChosen] = useState(0);
  const [version, setVersion] = useState(0);
  const reload = (): void => setVersion((last) => last + 1);
  useEffect(() => onReload(reload), []);
  const labels = useRequest(() => host.sessions(), [version]).value ?? [];
  const { value: summary, error } = useRequest(() => host.summary(chosen), [chosen, version]);
  const options = labels.map((label, value) => ({ label, value }));
  const chooser = labels.length > 1 && <Select label="Session" value={chosen} options={options} onChange={setChosen} />;

  if (summary) return <SessionSummary summary={summary} chooser={chooser} />;
  if (error === undefined) return <Loading label="Scoring…" />;
  return (
    <Page title="Summary" actions={chooser}>
      <Failure title="This could not be scored" message={error}>
        <Button label="Try again" onClick={reload} />
      </Failure>
    </Page>
  );
}

mount(<App />);
