// Without an argument, a LoST server that always gives one answer. With its URL, a bare pass-through to it.
import { Agent, createServer, request as send } from 'node:http';
import { manySuggestions } from './suggestions.mjs';

const [upstream] = process.argv.slice(2);
const answer = manySuggestions(4);
const agent = new Agent({ keepAlive: true });

const server = createServer((request, response) => {
  if (!upstream) return void request.resume().on('end', () => response.end(answer));
  const onward = send(upstream, { method: 'POST', headers: request.headers, agent }, (reply) => {
    reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers));
  });
  request.pipe(onward);
}).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}/lost`);
});
