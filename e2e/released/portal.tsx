// A portal written against the first release. It must keep compiling, so it is never changed to suit a later one.
import { EmergencyAddress, useEmergencyAddress } from 'emergency-address-widget';
import type {
  AddressRecord,
  EmergencyAddressFlow,
  EmergencyAddressOptions,
  EmergencyAddressProps,
  WidgetError,
} from 'emergency-address-widget';
import * as core from 'emergency-address-widget/core';
import type { EmergencyAddressElement, EmergencyAddressEventMap } from 'emergency-address-widget/element';
import { lostHandlers, type MockMode, type MockOptions } from 'emergency-address-widget/mocks';
import { createLostProxy, type LogEntry, type LostProxy, type ProxyOptions } from 'emergency-address-widget/proxy';
import type { ReactElement } from 'react';
import { messages } from './messages.js';

// A portal may switch over each of these unions, so none may grow.
type Same<A, B> = [A, B] extends [B, A] ? true : never;
// prettier-ignore
type Reason = 'bad-options' | 'network' | 'timeout' | 'rate-limited' | 'http-status' | 'too-large' | 'too-deep' | 'doctype'
  | 'malformed' | 'not-lost' | 'mismatched' | 'redirect' | 'server-error' | 'no-verdict' | 'load-failed';
export const unions: [
  Same<core.UnavailableReason, Reason>,
  Same<WidgetError['code'], Reason | 'bad-record' | 'save-failed'>,
  Same<core.Outcome['kind'], 'incomplete' | 'valid' | 'similar' | 'invalid' | 'unavailable'>,
  Same<
    core.Problem['code'],
    'required' | 'too-long' | 'po-box' | 'rural-box' | 'no-number' | 'no-street' | 'unknown' | 'conflict'
  >,
  Same<core.Field, 'country' | 'street' | 'unit' | 'city' | 'region' | 'postalCode' | 'county'>,
  Same<core.Precision, 'address' | 'street' | 'area'>,
  Same<EmergencyAddressFlow['activity'], 'checking' | 'looking' | 'saving' | undefined>,
  Same<MockMode, 'suggestions' | 'no-suggestions' | 'needs-municipality' | 'outage' | 'slow' | 'garbled'>,
] = [true, true, true, true, true, true, true, true];

const query: core.CheckOptions = {
  endpoint: '/lost',
  fetch,
  headers: async () => ({ a: 'b' }),
  credentials: 'include',
  timeout: 1,
  service: 's',
  additionalLocation: 'any',
  dialect: 'rfc5222',
  lang: 'en',
  maxExtraQueries: 1,
};
const options: EmergencyAddressOptions = {
  ...query,
  onConfirm: (record: AddressRecord) => record.address.RD,
  onWithdraw() {},
  onError: ({ code, message, cause }) => [code, message, cause],
  record: null,
  defaultAddress: { city: 'Fargo' },
  countries: ['US'],
  notice: { id: 'n', text: 't' },
  allowUnverified: true,
  messages,
};

export const Widget: (props: EmergencyAddressProps) => ReactElement = EmergencyAddress;
export const page = <EmergencyAddress {...options} name="address" required helpText={<b>Call</b>} theme="dark" />;

export function useOwnScreens(): unknown[] {
  const flow = useEmergencyAddress(options);
  const { step, turn, typed, record, isStale, notice, isNoticeAccepted, canKeepUnverified, lang, rootRef } = flow;
  const shared = [
    turn,
    typed,
    record,
    isStale,
    notice,
    isNoticeAccepted,
    canKeepUnverified,
    lang,
    <div ref={rootRef} />,
  ];
  switch (step.screen) {
    case 'form':
      flow.prepare();
      flow.spreadStreet('12 Alder St');
      for (const { name, value } of flow.fields) flow.setField(name, value);
      return [
        ...shared,
        step.problems,
        flow.fields.map((each) => [
          each.label,
          each.isOptional,
          each.autoComplete,
          each.inputMode,
          each.options,
          each.error,
        ]),
      ];
    case 'not-found':
      return [step.fields, step.elements, step.missing, flow.keepUnverified()];
    case 'unavailable':
      return [step.reason, flow.check()];
    case 'similar':
      return [step.outcome.omitted, step.outcome.candidates.map(flow.choose), flow.rejectSuggestions()];
    case 'confirm':
      return [
        step.address,
        step.outcome?.changes,
        step.error,
        flow.setNoticeAccepted(true),
        flow.confirm(),
        flow.messages.differences(1),
      ];
    case 'confirmed':
      return [step.record, step.isRestored, step.recheckFailed, flow.edit()];
    default:
      return step satisfies never;
  }
}

export async function onTheServer(stored: string, typed: core.TypedAddress): Promise<unknown[]> {
  const { address, mapping }: core.AddressRecord = core.readRecord(stored);
  const asked: core.ValidateOptions = { ...(query satisfies core.Options), asConfirmed: true };
  const outcome = await core.validateAddress(address, asked);
  const pidf: core.PidfLoOptions = { entity: 'pres:a@b.example', deviceId: 'd', method: 'Manual' };
  const postal: core.PostalAddress = core.toPostalAddress(
    core.parseStreetLine('12 Alder St', 'US') satisfies core.CivicAddress,
  );
  const change: core.Change = { element: 'RD' satisfies core.CivicElement, kind: 'added', to: 'Alder' };
  const candidate: core.Candidate = { address: { extensions: [] as core.Extension[] }, changes: [change] };
  return [
    outcome,
    mapping satisfies core.Mapping | undefined,
    core.toPidfLo(address, pidf),
    postal.lines,
    candidate,
    await core.checkAddress(typed, query),
  ];
}

const proxyOptions: ProxyOptions = {
  upstream: [{ url: 'https://lvf.example', headers: {} }],
  timeout: 1,
  tls: { ca: '' },
  allowOrigin: [],
  allowRedirect: [],
  authorize: () => true,
  rateLimit: 1,
  clientKey: () => 'a',
  redis: '',
  trustProxy: [],
  bodyTimeout: 1,
  resolveNaptr: async () => [],
  log: ({ time, status, outcome, ms, upstream, cause, redirects, redisDown }: LogEntry) => [
    time,
    status,
    outcome,
    ms,
    upstream,
    cause,
    redirects,
    redisDown,
  ],
};
const proxy: LostProxy = createLostProxy(proxyOptions);
export const routes = [proxy.listener, proxy.close, proxy(new Request('/lost'), { remoteAddress: '127.0.0.1' })];
export const handlers = lostHandlers({
  endpoint: '/lost',
  mode: 'slow',
  delay: 1,
  addresses: [],
} satisfies MockOptions);

export const element: EmergencyAddressElement = Object.assign(document.createElement('emergency-address'), {
  required: true,
});
element.addEventListener('address-error', ({ detail }: EmergencyAddressEventMap['address-error']) => detail.code);
