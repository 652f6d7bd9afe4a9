import { fold } from '../../civic/fold.js';

/** Every word of the search must start a word of the address. */
export const matchesSearch = (address: string, search: string): boolean => {
  const text = ` ${fold(address).replace(/[#,]/g, ' ')}`;
  return fold(search)
    .replace(/[#,]/g, ' ')
    .split(' ')
    .every((word) => text.includes(` ${word}`));
};
