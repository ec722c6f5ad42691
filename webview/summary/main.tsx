// The summary view: chooses a session, asks for its scores, and shows them or why there are none.
import './summary.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Button, Select } from '../ui/controls';
import { mount, Page } from '../ui/page';
import { Empty, Failure, Loading, useRequest } from '../ui/states';
import { host, onReload, ShownSession } from './host';
import { SessionSummary } from './session-summary';

function App(): VNode {
  const [request, setRequest] = useState({ session: 0 });
  const { session } = request;
  const reload = (hasOthers: boolean): void => setRequest((last) => (hasOthers ? { session: 0 } : { ...last }));
  useLayoutEffect(() => onReload(reload), []);
  const sessions = useRequest(() => host.sessions(), [request]).value ?? [];
  const { value, error } = useRequest(async () => ({ session, summary: await host.summary(session) }), [request]);
  const options = sessions.map(({ label }, i) => ({ label, value: i }));
  const chooser = options.length > 1 && (
    <Select label="Session" value={session} options={options} onChange={(next) => setRequest({ session: next })} />
  );

  if (value) {
    if (!value.summary) return <Empty icon="graph" title="Choose a participant" />;
    return (
      <ShownSession.Provider value={value.session}>
        <SessionSummary summary={value.summary} chooser={chooser} />
      </ShownSession.Provider>
    );
  }
  if (error === undefined) return <Loading label="Scoring…" />;
  return (
    <Page title="Summary" actions={chooser}>
      {sessions[session]?.ambiguous ? (
        <Empty icon="question" title="Which columns are which?" message="This file can be read in more than one way.">
          <Button appearance="primary" label="Map columns" onClick={() => host.mapColumns(session)} />
        </Empty>
      ) : (
        <Failure title="This could not be scored" message={error}>
          <Button label="Try again" onClick={() => reload(false)} />
          {sessions[session]?.isTable && <Button label="Map columns" onClick={() => host.mapColumns(session)} />}
        </Failure>
      )}
    </Page>
  );
}

mount(<App />);
