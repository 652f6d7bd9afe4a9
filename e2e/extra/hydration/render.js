import { readFileSync, writeFileSync } from 'node:fs';
import 'emergency-address-widget/element';
import { renderToString } from 'react-dom/server';
import { app } from './app.js';

console.error = (message) => {
  throw new Error(message);
};
const page = readFileSync('index.html', 'utf8').replace('lang="en"', 'lang="es"');
writeFileSync(
  'index.html',
  page.replace('</main>', () => `${renderToString(app)}</main>`),
);
