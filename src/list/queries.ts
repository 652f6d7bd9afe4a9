// The look-up's questions, in SQL.
import { narrowingAt, type Position } from '../civic/position.js';
import { stateOfZip } from '../entry/zip-state.js';
import type { ListedRow } from '../lookup/building.js';
import type { AddressStore } from '../lookup/store.js';
import { jsonQuery, type Database } from '../tables/sqlite.js';
import { PARTS_OF_A_DEGREE as PARTS } from './format.js';

/** For queries that take key ranges, a country and a region as their first three values. */
const IN_RANGES = 'key BETWEEN range.value ->> 0 AND range.value ->> 1';
const IN_AREA = "country = ?2 AND (?3 = '' OR region IN (?3, ''))";
const WITH_NUMBER = `json_each(?1) AS range CROSS JOIN numbers ON number = ?5 AND numbers.${IN_RANGES}`;
const HOUSE = "iif(address = '', json_object('HNO', number), json(address))";
const POINT = `json_object('latitude', y / ${PARTS.house}.0, 'longitude', x / ${PARTS.house}.0)`;

type SinceFormat2 = Pick<AddressStore, 'keysWithSound' | 'nearestWithNumber' | 'numbersAround' | 'centreOf'>;

/** Format 1 has neither sounds nor points. */
const WITHOUT_POINTS: SinceFormat2 = {
  keysWithSound: () => [],
  nearestWithNumber: () => [],
  numbersAround: () => [],
  centreOf: () => undefined,
};

/** The square of the distance from the values `y`, `x` and `narrowing`. */
const squaredFrom = (y: string, x: string, narrowing: string) =>
  `(y - ${y}) * (y - ${y}) + (x - ${x}) * (x - ${x}) * ${narrowing} * ${narrowing}`;

function withPoints(database: Database): SinceFormat2 {
  const nearest = jsonQuery<number>(
    database,
    'street',
    `SELECT street FROM ${WITH_NUMBER} WHERE ${IN_AREA} AND y IS NOT NULL ORDER BY ${squaredFrom('?6', '?7', '?8')} LIMIT ?4`,
  );
  const around = jsonQuery<[number, string]>(
    database,
    'json_array(street, number)',
    `SELECT street, number FROM houses WHERE y IS NOT NULL AND street IN (
      SELECT street FROM json_each(?1) CROSS JOIN cells ON cells.y = value AND cells.x BETWEEN ?2 AND ?3
    ) GROUP BY 1, 2 ORDER BY min(${squaredFrom('?5', '?6', '?7')}) LIMIT ?4`,
  );
  const centre = jsonQuery<Position>(
    database,
    POINT,
    'SELECT avg(y) AS y, avg(x) AS x FROM json_each(?1) CROSS JOIN centres ON place = value HAVING count(*) > 0',
  );
  const scaled = (position: Position, parts: number) => [
    position.latitude * parts,
    position.longitude * parts,
    narrowingAt(position),
  ];
  const cellOf = (degrees: number) => Math.trunc(degrees * PARTS.cell);
  return {
    keysWithSound: jsonQuery(
      database,
      'key',
      'SELECT sounds.key FROM json_each(?1) CROSS JOIN sounds ON sound = value',
    ),
    nearestWithNumber: (number, keys, { country, region }, limit, position) =>
      nearest(keys, country, region, limit, number, ...scaled(position, PARTS.number)),
    numbersAround(position, reach, limit) {
      const { latitude, longitude } = position;
      const [south, across] = [cellOf(latitude - reach), reach / narrowingAt(position)];
      const rows = Array.from({ length: cellOf(latitude + reach) - south + 1 }, (_, row) => south + row);
      return around(
        rows,
        cellOf(longitude - across),
        cellOf(longitude + across),
        limit,
        ...scaled(position, PARTS.house),
      );
    },
    centreOf: (placeIds) => centre(placeIds)[0],
  };
}

export function storeOver(database: Database, format: number): AddressStore {
  const placeIds = jsonQuery<number>(
    database,
    'place',
    `SELECT DISTINCT place FROM json_each(?1) AS range
    CROSS JOIN place_keys ON place_keys.${IN_RANGES} CROSS JOIN places ON places.id = place WHERE ${IN_AREA} LIMIT ?4`,
  );
  const streetsWithNumber = jsonQuery<number>(
    database,
    'street',
    `SELECT DISTINCT street FROM ${WITH_NUMBER} WHERE ${IN_AREA} LIMIT ?4`,
  );
  const inPlaces = jsonQuery<number>(
    database,
    'street',
    `SELECT DISTINCT street FROM ${WITH_NUMBER} CROSS JOIN streets ON streets.id = street
    WHERE ${IN_AREA} AND +place IN (SELECT value FROM json_each(?6)) LIMIT ?4`,
  );
  const house = format === 1 ? HOUSE : `iif(y IS NULL, ${HOUSE}, json_set(${HOUSE}, '$.point', ${POINT}))`;
  const houses = jsonQuery<[number, ListedRow]>(
    database,
    `json_array(street, ${house})`,
    `SELECT houses.* FROM json_each(?1) AS ids CROSS JOIN json_each(?2) AS wanted
    CROSS JOIN houses ON street = ids.value AND number = wanted.value`,
  );
  return {
    placeIds: (keys, { country, region }, limit) => placeIds(keys, country, region, limit),
    streetsWithNumber: (number, keys, { country, region }, limit) =>
      streetsWithNumber(keys, country, region, limit, number),
    houses,
    rangedHouses: jsonQuery(
      database,
      house,
      `SELECT * FROM houses WHERE street = ?1 AND (address GLOB '*"HNP"*' OR address GLOB '*"HNO":"*-*')`,
    ),
    inPlacesWithNumber: (number, keys, { country, region }, limit, ids) =>
      inPlaces(keys, country, region, limit, number, ids),
    regionOf: (country, code) => (country === 'US' ? stateOfZip(code) : undefined),
    ...(format === 1 ? WITHOUT_POINTS : withPoints(database)),
    streetKeys: jsonQuery(
      database,
      'json_array(id, keys)',
      'SELECT streets.id, keys FROM json_each(?1) CROSS JOIN streets ON place = value LIMIT ?2',
    ),
    streets: jsonQuery(
      database,
      'json_array(id, json(name), json(place))',
      `SELECT streets.id, names.address AS name, places.address AS place FROM json_each(?1)
      CROSS JOIN streets ON streets.id = value JOIN names ON names.id = streets.name JOIN places ON places.id = streets.place`,
    ),
  };
}
