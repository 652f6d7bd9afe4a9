import { useEffect, useRef, useState } from 'react';
import { mockFetch } from '../../mocks/fetch.js';
import { EmergencyAddress } from '../index.js';
import { NEW_LINE, OPENING_ACCOUNT, withSavedRecord, type PhoneLine } from './account.js';
import { Controls, Examples, type Settings } from './controls.js';
import type { Example } from './examples.js';
import { Exchanges, recording, type SeenExchange } from './exchanges.js';
import { OwnAddresses, WhatTheMockKnows, type OwnList } from './known-addresses.js';
import { Lines } from './lines.js';
import { pretendPosition } from './pretend-position.js';

const IS_MOCKED = !import.meta.env.HAS_LOST_UPSTREAM;
const HAS_LIST = IS_MOCKED || Boolean(import.meta.env.HAS_LOST_ADDRESSES);
const MOCK_DELAY_MS = 250;
const NOTICE = {
  id: 'voip-limits-1',
  text: 'Emergency calls over VoIP do not work in a power cut or an internet outage. If you move this phone, update this address first, or help may go to the old one.',
};

export function Portal() {
  const [settings, setSettings] = useState<Settings>({
    mode: 'suggestions',
    lang: 'en',
    position: IS_MOCKED ? 'precise' : 'real',
    isDark: false,
    hasNotice: false,
    allowUnverified: false,
  });
  const [picked, setPicked] = useState<{ line: PhoneLine; example?: Example; count: number }>({
    line: NEW_LINE,
    count: 0,
  });
  const [account, setAccount] = useState(OPENING_ACCOUNT);
  const [exchanges, setExchanges] = useState<SeenExchange[]>([]);
  const [lastError, setLastError] = useState('');
  const [own, setOwn] = useState<OwnList>();
  const card = useRef<HTMLElement>(null);
  const { mode } = settings;
  const { line } = picked;
  const record = account.records[line.number];
  const delay = mode === 'slow' ? undefined : MOCK_DELAY_MS;
  const send = IS_MOCKED ? mockFetch({ mode, delay, addresses: own?.addresses }) : fetch;

  function open(next: PhoneLine, example?: Example) {
    setPicked({ line: next, example, count: picked.count + 1 });
    setExchanges([]);
    setLastError('');
  }

  function switchLine(next: PhoneLine) {
    if (next === line) return;
    // The saved places are in the town, and an example's broken server is no part of another line.
    if (next.owner) setOwn(undefined);
    if (picked.example) setSettings({ ...settings, mode: 'suggestions' });
    open(next);
  }

  /** Starts the new line afresh, with an example from the town or with the visitor's own list. */
  function restart(example?: Example, list?: OwnList) {
    setSettings({ ...settings, mode: example?.mode ?? 'no-suggestions' });
    setOwn(list);
    setAccount(withSavedRecord(account, NEW_LINE));
    open(NEW_LINE, example);
  }

  useEffect(() => pretendPosition(settings.position), [settings.position]);

  // The widget never starts a check by itself, so an example presses its button.
  useEffect(() => {
    if (!picked.example) return;
    card.current?.scrollIntoView({ block: 'nearest' });
    // Not at once, since StrictMode is about to mount the new widget again, and that would cancel the check.
    const press = setTimeout(() => card.current?.querySelector<HTMLElement>('.ea-primary')?.click());
    return () => clearTimeout(press);
  }, [picked]);

  return (
    <div className={settings.isDark ? 'page dark' : 'page'}>
      <header>
        <strong>Example Voice</strong>
        <span>Account › Phone lines › {line.number}</span>
      </header>
      {IS_MOCKED && <Lines records={account.records} current={line} onOpen={switchLine} />}
      <div className="columns">
        <main ref={card}>
          <h1>Emergency address</h1>
          <p className="quiet">Tell us where this phone is, so that help can find you.</p>
          {IS_MOCKED && <WhatTheMockKnows own={own} />}
          <EmergencyAddress
            key={picked.count}
            endpoint="/lost"
            lookup={HAS_LIST}
            locate={HAS_LIST}
            fetch={recording(send, (exchange) => setExchanges((earlier) => [...earlier, exchange]))}
            countries={['US', 'CA', 'AU']}
            record={record}
            places={line.owner && account.places[line.owner]}
            defaultAddress={picked.example?.typed}
            lang={settings.lang}
            theme={settings.isDark ? 'dark' : 'light'}
            notice={settings.hasNotice ? NOTICE : undefined}
            allowUnverified={settings.allowUnverified}
            helpText="Still stuck? Call Example Voice support on (701) 555-0100."
            onConfirm={(confirmed) => setAccount((earlier) => withSavedRecord(earlier, line, confirmed))}
            onError={({ code, message }) => setLastError(`${code}: ${message}`)}
          />
        </main>
        <aside className="controls" aria-label="Demo controls">
          {IS_MOCKED ? (
            <>
              <Examples onPick={restart} />
              <OwnAddresses own={own} onLoad={(list) => restart(undefined, list)} />
            </>
          ) : (
            <p className="quiet">
              Queries go to the server in LOST_UPSTREAM.{' '}
              {HAS_LIST || 'For type-ahead, name an index in LOST_ADDRESSES.'}
            </p>
          )}
          <Controls
            settings={settings}
            isMocked={IS_MOCKED}
            onChange={(change) => setSettings({ ...settings, ...change })}
          />
        </aside>
        <aside aria-label="Behind the scenes">
          <section>
            <h2>What the portal receives</h2>
            {record ? (
              <pre tabIndex={0} data-testid="record">
                {JSON.stringify(record, null, 2)}
              </pre>
            ) : (
              <p className="quiet">Nothing, until an address is confirmed.</p>
            )}
            {lastError && <p className="quiet">Last error: {lastError}</p>}
          </section>
          <section>
            <h2>XML exchanges</h2>
            <Exchanges exchanges={exchanges} />
          </section>
        </aside>
      </div>
    </div>
  );
}
