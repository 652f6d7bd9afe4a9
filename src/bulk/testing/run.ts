import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { mockFetch } from '../../../mocks/fetch.js';
import { scratch } from '../../list/testing/files.js';
import { listen } from '../../proxy/testing/servers.js';
import { checkFile } from '../check-file.js';
import { readCheckJob } from '../flags.js';

export const HEADER = 'Phone,Address,Address 2,City,State,ZIP';
export const rowInTown = (street, unit = '') => `555,${street},${unit},Marlow Bend,ND,58501`;
export const sheetOf = (...rows) => [HEADER, ...rows].join('\n');
export const houses = (count) => Array.from({ length: count }, (_, at) => rowInTown(`${100 + at} Market St`));
export const results = ({ rows }) => rows.map(({ result }) => result).join(' ');

/** The mock town on a socket. `intercept` may answer in its place. */
export async function town(options) {
  const answer = mockFetch(options);
  const server = { asked: [], intercept: () => undefined };
  const { url } = await listen(async (request, response) => {
    const body = await text(request);
    server.asked.push({ body, headers: request.headers });
    const reply = (await server.intercept(body)) ?? (await answer(url, { method: 'POST', body }));
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  return Object.assign(server, { url });
}

export async function check(content, { flags = [], env = {}, server, folder = scratch() } = {}) {
  server ??= await town();
  const [file, out] = [join(folder, 'in.csv'), join(folder, 'out.csv')];
  if (content !== null) writeFileSync(file, content);
  const notices = [];
  const job = readCheckJob([file, '--endpoint', server.url, '--out', out, '--rate', '0', ...flags], env);
  const summary = await checkFile(job, { notice: (each) => notices.push(each), progress() {} });
  const written = readFileSync(out, 'utf8');
  const rows = parse(written, { columns: true, bom: true });
  return { ...summary, rows, written, said: notices.join('\n'), asked: server.asked };
}
