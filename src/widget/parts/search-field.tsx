import type { ReactNode } from 'react';
import { Input } from './controls.js';

interface Props {
  id: string;
  label: string;
  value: string;
  onChange: (text: string) => void;
  children?: ReactNode;
}

/** Narrows a long list. */
export function SearchField({ id, label, value, onChange, children }: Props) {
  return (
    <div className="ea-field">
      <label className="ea-label" htmlFor={id}>
        {label}
      </label>
      <Input
        id={id}
        type="text"
        autoComplete="off"
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {children}
    </div>
  );
}
