// Random visits through the widget's flow and a real proxy, as far as `verify`.
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { answerRequest } from '../../mocks/server.js';
import { csvOf, index } from '../list/testing/files.js';
import { fieldsOfDoor } from '../widget/flow/door/door-fields.js';
import { startVisit } from '../widget/flow/testing/visit.js';
import { casesOf } from '../testing/cases.js';
import { createLostProxy } from './index.js';
import { listen } from './testing/servers.js';

const PLACE = { country: 'US', A1: 'PA', A2: 'Berks County', A3: 'Reading', PCN: 'Reading', PC: '19601' };
const flat = (UNIT_PRETYPE, UNIT_VALUE, more) => ({ UNIT_PRETYPE, UNIT_VALUE, ...more });
const DOORS = {
  '12 Alder': [{}],
  '110 Maple': [{ HNS: '½' }],
  '30 Birch': [flat('Apartment', 'B')],
  '500 Main': ['101', '102', '201'].map((label) => flat('Apartment', label, { FLR: label[0] })),
  '60 Depot': [{}, flat('Suite', '1'), flat('Suite', '2')],
  '90 Park': [flat('Pad', '17'), flat('Bay', '4'), flat('Apartment', '07'), flat('', 'Rear')],
  '70 College': ['101', '102', '201'].map((ROOM) => ({ ROOM, FLR: ROOM[0] })),
  '80 Campus': ['A', 'C'].map((BLD) => flat('Unit', '1', { BLD })),
};
const buildingAt = (line) => ({ ...PLACE, HNO: line.split(' ')[0], RD: line.split(' ')[1], STS: 'Street' });
const POINTS = Object.entries(DOORS).flatMap(([line, doors]) =>
  doors.map((door) => ({ ...buildingAt(line), ...door })),
);

const SERVERS = {
  strict: (query) => answerRequest(query, { suggests: false, addresses: POINTS }),
  suggesting: (query) => answerRequest(query, { suggests: true, addresses: POINTS }),
  'ignoring empty elements': (query) => SERVERS.strict(query.replace(/<([\w:]+)><\/\1>/g, '')),
  'completing nothing': (query) => SERVERS.strict(query.replace(/ rli:returnAdditionalLocation="\w+"/, '')),
};

// prettier-ignore
const PHRASES = [
  'Apt 4', 'Apt 201', '#7', 'Suite 1', 'Unit B', 'Pad 17', 'rear', 'basement', 'Floor 2', '9th floor', 'Room 201', 'Rm 999',
  'Bldg A', 'Bldg 3', 'blue door', 'ring twice', 'red', 'gate code 4417', 'Brightwell Dental', 'none',
];
/** These only say which part a label is, or that there is none. */
const UNSTORED = /^(apt|suite|unit|floor|th|room|rm|bldg|none)$/;
const wordsIn = (...texts) =>
  texts
    .join(' ')
    .toLowerCase()
    .match(/\d+|\p{L}+/gu)
    ?.map((word) => word.replace(/^0/, '')) ?? [];

const phrases = fc.uniqueArray(fc.constantFrom(...PHRASES), { maxLength: 2 }).map((each) => each.join(', '));
const fields = fc.record(
  {
    unit: fc.constantFrom('', '101', 'Apt 201', '7', 'Bay 4', 'not sure'),
    floor: fc.constantFrom('', '1', '3rd floor'),
    room: fc.constantFrom('', '102', 'Conference B'),
    block: fc.constantFrom('', 'C'),
    note: fc.constantFrom('', 'Apt 9 has the key', 'Philadelphia'),
  },
  { requiredKeys: [] },
);
const action = fc.oneof(
  fc.tuple(fc.constant('setDoor'), fields),
  fc.tuple(fc.constant('addUnit'), fc.constantFrom(...PHRASES)),
  fc.tuple(fc.constant('chooseUnit'), fc.nat()),
  fc.tuple(fc.constantFrom('declineUnit', 'rejectAddition', 'goBack', 'saveAndReopen')),
);
const visits = fc.record({
  line: fc.constantFrom(...Object.keys(DOORS)),
  inStreet: phrases,
  unit: phrases,
  isPicked: fc.boolean(),
  choice: fc.nat(),
  actions: fc.array(action, { maxLength: 3 }),
});

/** The fields whose text an action asks to have replaced. */
function fieldsReplacedBy(name, argument) {
  if (name === 'setDoor') return Object.keys(argument);
  if (name === 'chooseUnit') return ['unit', ...(argument.ROOM ? ['room'] : []), ...(argument.BLD ? ['block'] : [])];
  if (name !== 'addUnit') return /declineUnit|rejectAddition/.test(name) ? ['unit'] : [];
  const named = { unit: /^(Apt|#|Suite|Unit|Pad|none)/, floor: /floor/i, room: /^R(oo)?m/, block: /^Bldg/ };
  return Object.keys(named).filter((field) => named[field].test(argument));
}

/** Gives the saved record, and the person's words that they neither replaced nor saw changed. */
async function walk({ line, inStreet, unit, isPicked, choice, actions }, options) {
  const visit = startVisit(options);
  let owed = wordsIn(inStreet, unit).filter((word) => !UNSTORED.test(word));
  const release = (...texts) => (owed = owed.filter((word) => !wordsIn(...texts).includes(word)));
  async function answerQuestions() {
    for (let { step } = await visit.idle(); ; { step } = await visit.idle()) {
      const shown =
        step.screen === 'similar' ? step.outcome.candidates[choice % step.outcome.candidates.length] : step.outcome;
      release(...(shown?.changes ?? []).map(({ from }) => from ?? ''));
      if (step.screen !== 'similar') return step;
      visit.choose(shown);
    }
  }

  visit.type({ street: `${line} St, ${inStreet}`, unit, city: 'Reading', region: 'PA', postalCode: '19601' });
  if (isPicked && options.lookup)
    visit.pick(
      buildingAt(line),
      DOORS[line].filter((door) => door.UNIT_VALUE ?? door.ROOM),
    );
  visit.check();
  let step = await answerQuestions();
  if (step.problems?.[0]?.code === 'conflict') {
    // Two units are asked about, and both are still in the form.
    const { typed } = visit.getState().form;
    expect(wordsIn(typed.street, typed.unit)).toEqual(expect.arrayContaining(owed));
    return {};
  }
  for (const [name, given] of actions) {
    expect(step.screen).toBe('confirm');
    const { units = [] } = step.outcome;
    const argument = name === 'chooseUnit' ? units[given % units.length] : given;
    if (name === 'chooseUnit' && !argument) continue;
    const before = fieldsOfDoor(step.address);
    release(...fieldsReplacedBy(name, argument).map((field) => before[field]));
    if (name === 'setDoor')
      owed.push(...wordsIn(...Object.values(argument)).filter((word) => !/^(apt|rd|floor)$/.test(word)));
    if (name === 'addUnit') owed.push(...wordsIn(argument).filter((word) => !UNSTORED.test(word)));
    if (name === 'saveAndReopen') await (visit.confirm(), visit.idle());
    if (name in visit) visit[name](argument);
    else [visit.edit, visit.check].forEach((act) => act());
    step = await answerQuestions();
    if (!(name in visit)) expect(fieldsOfDoor(step.address)).toEqual(before);
  }
  expect(step.screen).toBe('confirm');
  visit.confirm();
  return { record: visit.saved.at(-1), owed };
}

const CASES = Object.keys(SERVERS).flatMap((server) => [false, true].map((lookup) => [server, lookup]));

test.each(CASES)(
  'no word is lost, and verify accepts the record as it is (server: %s, list: %s)',
  async (server, lookup) => {
    const { url } = await listen(async (request, response) => response.end(SERVERS[server](await text(request))));
    const addresses = lookup ? (await index({ 'town.csv': csvOf(POINTS) })).out : undefined;
    const proxy = createLostProxy({ upstream: url, addresses, rateLimit: 0, log() {} });
    onTestFinished(proxy.close);
    // The list's answer is awaited, so that a busy machine cannot make a check go on without it.
    let lookingUp;
    const fetch = async (target, init) => {
      const reply = proxy(new Request(target, init));
      if (init.body.startsWith('{')) lookingUp = reply;
      await reply;
      await lookingUp;
      return reply;
    };
    // Without a list, nothing tells that such a server has completed the address.
    const isBlind = server === 'completing nothing' && !lookup;
    const knowable = visits.filter(({ line }) => !isBlind || !['110 Maple', '30 Birch'].includes(line));
    const property = fc.asyncProperty(knowable, async (visit) => {
      const { record, owed } = await walk(visit, { fetch, lookup });
      if (!record) return;
      expect(wordsIn(...Object.values(fieldsOfDoor(record.address)), record.address.HNS ?? '')).toEqual(
        expect.arrayContaining(owed),
      );
      const verified = await proxy.verify(record);
      const timeless = { revalidateAfter: undefined, verifiedAt: undefined };
      expect({ ...verified.record, ...timeless }, verified.detail).toEqual({ ...record, ...timeless });
    });
    await fc.assert(property, { seed: 36, numRuns: casesOf(40) });
  },
  120000,
);
