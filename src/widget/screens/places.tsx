import { useMemo, useState } from 'react';
import { INDOOR_ELEMENTS } from '../../civic/address.js';
import { joinParts, type AddressPart } from '../../civic/format.js';
import { countryOf } from '../../entry/country.js';
import type { EmergencyAddressFlow } from '../flow/flow.js';
import type { LatePart } from '../late.js';
import type { AllMessages } from '../messages/en.js';
import type { SavedPlace } from '../options.js';
import { addressLines } from '../parts/address-text.js';
import { Button } from '../parts/button.js';
import { matchesSearch } from '../parts/matches-search.js';
import { SearchField } from '../parts/search-field.js';
import { Title } from '../parts/title.js';

/** More are grouped by building, and can be searched. */
const MOST_UNGROUPED = 8;
const PAGE = 50;

interface Row {
  place: SavedPlace;
  indoors: string;
  /** The street's line, and those of the place. */
  building: string[];
}

const isIndoors = (line: AddressPart[]) =>
  line.some(({ elements }) => elements.some((each) => INDOOR_ELEMENTS.includes(each)));

function rowOf(place: SavedPlace, messages: AllMessages): Row {
  const lines = addressLines(place.record.address, messages);
  const building = lines.filter((line) => !isIndoors(line)).map(joinParts);
  return { place, building, indoors: lines.filter(isIndoors).map(joinParts).join(', ') };
}

/** In the order in which the buildings first appear. A suite may have the end of a ZIP to itself. */
function byBuilding(rows: Row[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const { PC, A1, A3, PCN } = row.place.record.address;
    const key = [row.building[0], PC, A1, A3, PCN].join().toLowerCase();
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

function PlaceButton({ row, flow, isInGroup }: { row: Row; flow: EmergencyAddressFlow; isInGroup?: boolean }) {
  const { place, indoors, building } = row;
  const [street, ...town] = building;
  const whole = [street, indoors, ...town].filter(Boolean).join(', ');
  // Under its building's heading, a row shows only what tells it from the others. It is still spoken in full.
  const isShort = isInGroup && Boolean(place.label ?? indoors);
  return (
    <Button kind="chip" isBusy={Boolean(flow.activity)} onPress={() => flow.choosePlace(place)}>
      {place.label && <b className="ea-line">{place.label} </b>}
      <span className={isShort ? 'ea-unseen' : 'ea-line'}>{whole}</span>
      {isShort && <span aria-hidden="true">{indoors}</span>}
    </Button>
  );
}

/** The addresses that were confirmed before. None is preselected. */
export function Places({ flow, id, late }: { flow: EmergencyAddressFlow; id: string; late?: LatePart }) {
  const { places, messages } = flow;
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const isLong = places.length > MOST_UNGROUPED;
  const rows = useMemo(() => places.map((place) => rowOf(place, messages)), [places, messages]);
  const formsOf = (word: string) => late?.standardFormsOf(word, countryOf(flow.typed.country)) ?? [];
  const fits = ({ place, indoors, building }: Row) =>
    matchesSearch([place.label, indoors, ...building].join(' '), search, formsOf);
  const matching = isLong ? byBuilding(search.trim() ? rows.filter(fits) : rows).flat() : rows;
  const shown = matching.slice(0, limit);
  const another = (
    <div className="ea-actions">
      <Button kind="secondary" onPress={() => flow.showPlaces(false)}>
        {messages.anotherAddress}
      </Button>
    </div>
  );

  return (
    <>
      <Title>{messages.wherePhone}</Title>
      {/* Under a long list, nobody would find it. */}
      {isLong && another}
      {isLong && (
        <SearchField id={`${id}-search`} label={messages.filter} value={search} onChange={setSearch}>
          <span className="ea-hint" aria-live="polite">
            {matching.length ? messages.showing(shown.length, matching.length) : messages.nothingMatches}
          </span>
        </SearchField>
      )}
      {(isLong ? byBuilding(shown) : [shown]).map((group, index) => (
        <div
          className="ea-places"
          role="group"
          aria-label={isLong ? group[0]?.building[0] : messages.savedPlaces}
          translate="no"
          key={index}
        >
          {isLong && group.length > 1 && <div className="ea-caption">{group[0]?.building.join(', ')}</div>}
          {group.map((row) => (
            <PlaceButton key={rows.indexOf(row)} row={row} flow={flow} isInGroup={isLong && group.length > 1} />
          ))}
        </div>
      ))}
      {shown.length < matching.length && (
        <Button kind="link" onPress={() => setLimit(limit + PAGE)}>
          {messages.showMore}
        </Button>
      )}
      {!isLong && another}
    </>
  );
}
