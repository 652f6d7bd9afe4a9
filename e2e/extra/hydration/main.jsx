import { hydrateRoot } from 'react-dom/client';
import { app, hostClient } from './app.js';

window.hostQueries = () =>
  hostClient
    .getQueryCache()
    .getAll()
    .map(({ queryKey }) => queryKey);
hydrateRoot(document.getElementById('root'), app, { onRecoverableError: reportError });
