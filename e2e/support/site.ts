import { once } from 'node:events';
import express from 'express';
import { mockFetch } from '../../mocks/fetch.js';

/** A loopback site under `default-src 'self'`, with the built files, one page, and the mock LoST server at /lost. */
export async function startSite() {
  const site = {
    url: '',
    html: '',
    policy: "default-src 'self'",
    mock: {},
    queries: [],
    lookUps: [],
    submissions: [],
    /** Runs before each answer. A test may wait in it, or return a Response of its own. */
    intercept: undefined,
    close: () => server.close().closeAllConnections(),
  };
  const app = express();
  app.use((_, response, next) => (response.set('content-security-policy', site.policy), next()));
  app.get('/', (_, response) => response.send(site.html));
  app.get('/favicon.ico', (_, response) => response.status(204).end());
  app.use('/dist', express.static('dist'));
  app.use('/harness', express.static('.cache/harness', { dotfiles: 'allow' }));
  app.use('/some/sub/path', express.static('dist-demo'));
  app.use('/vendor', express.static('node_modules'));
  app.post('/submit', express.urlencoded(), (request, response) => {
    site.submissions.push({ ...request.body });
    response.send('Submitted');
  });
  app.post('/lost', express.text({ type: '*/*' }), async ({ body, headers }, response) => {
    (body.startsWith('{') ? site.lookUps : site.queries).push({ body, headers });
    const answer =
      (await site.intercept?.(body)) ?? (await mockFetch(site.mock)(`${site.url}/lost`, { method: 'POST', body }));
    response
      .status(answer.status)
      .type('application/lost+xml')
      .send(await answer.text());
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  site.url = `http://127.0.0.1:${server.address().port}`;
  return site;
}

export const pageOf = (body, { lang = 'en', head = '' } = {}) => `<!doctype html>
<html lang="${lang}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Portal</title><link rel="stylesheet" href="/dist/style.css">${head}</head>
<body><main><h1>Portal</h1>${body}</main></body></html>`;
