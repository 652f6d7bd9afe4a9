import { houseNumber, indoorParts, joinParts } from '../civic/format.js';
import type { Point } from '../tables/rows.js';

const EXAMPLES = 3;
const INDOOR_WORDS = { building: 'Building', floor: 'Floor', room: 'Room' };

/** The street's elements are labelled, since a wrong split would not show in a plain line. */
function describePoint({ number, street, unit, place }: Point): string {
  const labelled = (part: object) => Object.entries(part).map(([element, value]) => `${element}=${value}`);
  const parts = [houseNumber(number), labelled(street).join(' '), joinParts(indoorParts(unit, INDOOR_WORDS))];
  return [...parts, labelled(place).join(' ')].filter(Boolean).join(' | ');
}

/** The fullest address of each third of the sample. */
function examplesOf(points: Point[]): Point[] {
  const size = ({ number, street, unit }: Point) => Object.keys({ ...number, ...street, ...unit }).length;
  const boundary = (third: number) => Math.ceil((points.length * third) / EXAMPLES);
  return Array.from({ length: EXAMPLES }, (_, third) => points.slice(boundary(third), boundary(third + 1))).flatMap(
    (part) => part.sort((a, b) => size(b) - size(a)).slice(0, 1),
  );
}

/** A few addresses as they were understood, for a person to check. */
export const describeExamples = (points: Point[]): string[] => examplesOf(points).map(describePoint);
