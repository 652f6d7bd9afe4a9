import { fileURLToPath } from 'node:url';
import { toPostalAddress } from 'emergency-address-widget/core';
import { createLostProxy } from 'emergency-address-widget/proxy';
import express from 'express';

const proxy = createLostProxy({ upstream: process.env.LOST_UPSTREAM });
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
  // A browser can submit anything, so only the record that comes back is trusted.
  const { isAccepted, reason, record } = await proxy.verify(request.body?.address);
  if (reason === 'unavailable') return response.status(503).send('The address could not be checked. Try again.');
  if (!isAccepted) return response.status(422).send('That address is not valid.');
  // Store the record here, and register the address with your carrier.
  response.send(`Received:\n${toPostalAddress(record.address).lines.join('\n')}`);
});

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
