import { expect, test } from 'vitest';
import later from './en-later.js';
import first from './en.js';
import es from './es.js';
import fr from './fr.js';

const en = { ...first, ...later };

test.each(Object.entries({ en, es, fr }))('%s uses every argument, and no protocol word', (_, messages) => {
  for (const [key, message] of Object.entries(messages)) {
    const given = ['#1', '#2', '#3'].slice(0, typeof message === 'function' ? en[key].length : 0);
    const text = typeof message === 'function' ? message(...given) : message;
    if (key !== 'didYouMean') for (const argument of given) expect(text, key).toContain(argument);
    expect(text, key).not.toMatch(/\b(LoST|PSAP|A[1-6]|HNO|PCN)\b|civic/);
  }
});

test.each([
  [en, ['There is at least 1 more.', 'There are at least 2 more.', '1 difference', '2 differences']],
  [es, ['Hay al menos 1 dirección más.', 'Hay al menos 2 direcciones más.', '1 diferencia', '2 diferencias']],
  [fr, ['Il y en a au moins 1 autre.', 'Il y en a au moins 2 autres.', '1 différence', '2 différences']],
])('plurals (language %#)', ({ omitted, differences }, expected) => {
  expect([omitted(1), omitted(2), differences(1), differences(2)]).toEqual(expected);
});
