import { useState } from 'react';
import { TOWN } from '../../mocks/town.js';
import type { CivicAddress } from '../core.js';
import { toPostalAddress } from '../core.js';

export interface OwnList {
  name: string;
  addresses: CivicAddress[];
  skipped: number;
}

const count = (number: number) => number.toLocaleString('en');

/** Tells a visitor why their own address is not found. */
export function WhatTheMockKnows({ own }: { own?: OwnList }) {
  const [first] = own?.addresses ?? [];
  return (
    <p className="demo-note">
      {own && first ? (
        <>
          This demo now knows only the {count(own.addresses.length)} addresses of {own.name}. Try{' '}
          <b>{toPostalAddress(first).street}</b>.
        </>
      ) : (
        <>
          This demo knows no real address, only the {TOWN.length} addresses of an invented town: Marlow Bend, ND. Try
          typing <b>101 map</b> or <b>500 e main</b>.
        </>
      )}
    </p>
  );
}

export function OwnAddresses({ own, onLoad }: { own?: OwnList; onLoad: (list: OwnList) => void }) {
  const [error, setError] = useState('');
  async function load(file: File | undefined) {
    if (!file) return;
    try {
      const { readCsv } = await import('./read-csv.js');
      onLoad({ name: file.name, ...(await readCsv(file)) });
      setError('');
    } catch (cause) {
      setError(`${file.name} was not loaded. ${(cause as Error).message}`);
    }
  }
  return (
    <section>
      <h2>
        <label htmlFor="own-addresses">Use your own addresses</label>
      </h2>
      <input
        id="own-addresses"
        type="file"
        accept=".csv,.tsv,.txt"
        onChange={({ target }) => void load(target.files?.[0]).then(() => (target.value = ''))}
      />
      <p className="quiet" aria-live="polite">
        {error ||
          (own
            ? `Addresses loaded: ${count(own.addresses.length)}. Duplicate, expired or incomplete rows skipped: ${count(own.skipped)}.`
            : 'A CSV with NUMBER, STREET, CITY, STATE and ZIP, or NENA’s columns. It never leaves your browser.')}
      </p>
    </section>
  );
}
