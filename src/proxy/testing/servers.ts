import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { ALDER, LOST_XMLNS, VALID } from '../../check/testing/helpers.js';
import { writeRequest } from '../../lost/request.js';
import { createLostProxy } from '../index.js';

export const QUERY = writeRequest({ address: ALDER }, 'q1');
export const redirectTo = (target, source = 'first.example') =>
  `<redirect ${LOST_XMLNS} target="${target}" source="${source}"/>`;

export async function listen(listener, tls) {
  const server = (tls ? https.createServer(tls, listener) : http.createServer(listener)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const host = `127.0.0.1:${server.address().port}`;
  return { server, host, url: `${tls ? 'https' : 'http'}://${host}/lost`, stop };
}

/** A LoST server. `reply` is its answer, or a function that writes one. */
export async function upstream(reply = VALID, tls) {
  const seen = [];
  const server = await listen(async (request, response) => {
    const { headers, socket, url } = request;
    seen.push({ headers, url, port: socket.remotePort, body: await text(request) });
    if (typeof reply === 'function') reply(response, seen.length);
    else response.end(reply);
  }, tls);
  return { ...server, seen };
}

export async function deadUrl() {
  const { url, stop } = await listen(() => {});
  stop();
  return url;
}

export const postQuery = (url, headers = {}, body = QUERY) =>
  fetch(url, { method: 'POST', headers, body, duplex: 'half' });

/** The proxy behind a Node server. */
export async function proxy(options) {
  const logs = [];
  const handler = createLostProxy({ log: (entry) => logs.push(entry), ...options });
  onTestFinished(handler.close);
  const server = await listen(handler.listener);
  return { ...server, handler, logs, post: (...rest) => postQuery(server.url, ...rest) };
}
