import { fileURLToPath } from 'node:url';
import { readRecord, toPostalAddress, validateAddress } from 'emergency-address-widget/core';
import { createLostProxy } from 'emergency-address-widget/proxy';
import express from 'express';

const upstream = process.env.LOST_UPSTREAM;
const proxy = createLostProxy({ upstream });
const widgetFiles = fileURLToPath(new URL('.', import.meta.resolve('emergency-address-widget/element')));

const app = express();
app.use((request, response, next) => {
  response.set('Content-Security-Policy', "default-src 'self'");
  next();
});
app.get('/', (request, response) => response.sendFile('index.html', { root: '.' }));
app.use('/widget', express.static(widgetFiles));
app.all('/lost', proxy.listener);

app.post('/address', express.urlencoded(), async (request, response) => {
  response.type('text');
  let record;
  try {
    record = readRecord(request.body?.address);
  } catch (error) {
    return response.status(400).send(error.message);
  }
  // A browser can submit anything, so ask the LoST server again. Going through the proxy reuses its certificates.
  const outcome = await validateAddress(record.address, {
    endpoint: upstream,
    asConfirmed: true,
    fetch: (url, init) => proxy(new Request(url, init), { remoteAddress: request.ip }),
    headers: { cookie: request.headers.cookie ?? '' }, // for the proxy's `authorize`, if you add one
  });
  if (outcome.kind === 'unavailable') return response.status(503).send('The address could not be checked. Try again.');
  if (outcome.kind !== 'valid') return response.status(422).send('That address is not valid.');
  // Store the record here, and register the address with your carrier.
  response.send(`Received:\n${toPostalAddress(record.address).lines.join('\n')}`);
});

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
