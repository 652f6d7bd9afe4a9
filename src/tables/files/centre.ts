// Reduces a geometry, such as a building's outline, to the one point that serves as the address's position.

export type XY = [x: number, y: number];

/** One piece of a geometry, in the file's own coordinate system. A ring is a closed outline of a polygon. */
export interface GeometryPart {
  kind: 'points' | 'line' | 'ring';
  points: XY[];
}

interface SizedCentre {
  centre: XY;
  size: number;
}

function meanOf(points: XY[]): XY {
  const mean = (axis: 0 | 1) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

function* edgesOf(points: XY[]): Generator<[XY, XY]> {
  for (let at = 1; at < points.length; at++) yield [points[at - 1] as XY, points[at] as XY];
}

function middleOfLine(points: XY[]): SizedCentre {
  let size = 0;
  for (const [[x, y], [toX, toY]] of edgesOf(points)) size += Math.hypot(toX - x, toY - y);
  let left = size / 2;
  for (const [[x, y], [toX, toY]] of edgesOf(points)) {
    const length = Math.hypot(toX - x, toY - y);
    const share = left / length;
    if (share <= 1) return { centre: [x + (toX - x) * share, y + (toY - y) * share], size };
    left -= length;
  }
  return { centre: meanOf(points), size: 0 };
}

/**
 * The centroid of a polygon's ring, summed over a fan of triangles.
 * Coordinates are taken relative to the first corner, because multiplying large ones would lose precision.
 */
function centroidOfRing(points: XY[]): SizedCentre {
  const CORNERS = 3;
  const [x, y] = points[0] as XY;
  let [area, sumX, sumY] = [0, 0, 0];
  for (const [from, to] of edgesOf(points)) {
    const triangle = (from[0] - x) * (to[1] - y) - (to[0] - x) * (from[1] - y);
    area += triangle;
    sumX += (triangle * (from[0] - x + (to[0] - x))) / CORNERS;
    sumY += (triangle * (from[1] - y + (to[1] - y))) / CORNERS;
  }
  return { centre: area ? [x + sumX / area, y + sumY / area] : meanOf(points), size: Math.abs(area) };
}

/** The centre of the largest ring, or else of the longest line, or else of the points. An empty geometry has none. */
export function centreOf(parts: GeometryPart[]): XY | undefined {
  if (parts.length === 1 && parts[0]?.points.length === 1) return parts[0].points[0];
  const ofKind = (kind: GeometryPart['kind']) =>
    parts.filter((part) => part.kind === kind && part.points.length).map((part) => part.points);
  const largest = (all: SizedCentre[]) => all.sort((a, b) => b.size - a.size)[0]?.centre;
  const points = ofKind('points').flat();
  return (
    largest(ofKind('ring').map(centroidOfRing)) ??
    largest(ofKind('line').map(middleOfLine)) ??
    (points.length ? meanOf(points) : undefined)
  );
}
