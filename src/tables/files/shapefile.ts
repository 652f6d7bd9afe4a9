// Reads a shapefile: the rows from its .dbf, positions from its .shp, and the coordinate system from its .prj.
import { text } from 'node:stream/consumers';
import { readDbf } from './dbf.js';
import { positionOf, projectionOf, unknownSystem } from './projection.js';
import { openShapes } from './shp.js';
import { onDisk, type Source } from './source.js';
import type { Batch, ReadOptions } from './table.js';

async function textBeside(dbf: Source, ending: string): Promise<string | undefined> {
  const found = dbf.beside?.(ending);
  return found && (await text(found.bytes)).trim();
}

async function* withPositions(
  dbf: Source,
  readOptions: ReadOptions,
  shpPath?: string,
  shxPath?: string,
): AsyncGenerator<Batch> {
  const batches = readDbf(dbf, await textBeside(dbf, '.cpg'), readOptions);
  if (!shpPath) return yield* batches;
  const projection = projectionOf(await textBeside(dbf, '.prj'));
  let fault = projection ? undefined : `${unknownSystem(dbf.name)} A .prj file beside it would name one.`;
  const shapes = openShapes(shpPath, shxPath);
  try {
    for await (const { columns, rows, count } of batches) {
      // Rows and shapes are paired by number. If their counts differ, an address could get another's position.
      const isPaired = (shapes.count ?? count) === count;
      if (!isPaired) fault = `${dbf.name} does not have one shape for each record, so its geometry is not used.`;
      for (const row of rows)
        row.position = isPaired ? positionOf(() => shapes.partsOf(row.line), projection) : 'unusable';
      yield { columns, rows };
    }
    if (fault) readOptions.notice(fault);
  } finally {
    shapes.close();
  }
}

/**
 * Reads a shapefile, given its .dbf. The npm package `shapefile` is not used, since it returns deleted records
 * as live ones and does not read the .shx.
 */
export function readShapefile(dbf: Source, readOptions: ReadOptions): AsyncGenerator<Batch> {
  const [shp, shx] = [dbf.beside?.('.shp'), dbf.beside?.('.shx')];
  if (!shp) return withPositions(dbf, readOptions);
  return onDisk(shp, readOptions, (shpPath) =>
    shx?.size
      ? onDisk(shx, readOptions, (shxPath) => withPositions(dbf, readOptions, shpPath, shxPath))
      : withPositions(dbf, readOptions, shpPath),
  );
}
