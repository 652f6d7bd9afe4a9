// The built-in field, or the portal's own. Its class only lays the portal's out, and leaves its look alone.
import { useRef } from 'react';
import { useOwnComponents, type InputProps, type SelectProps } from '../components.js';

export function Input(props: InputProps) {
  const { Input: Theirs } = useOwnComponents();
  const ref = useRef<HTMLInputElement>(null);
  return Theirs ? (
    <Theirs {...props} className="ea-theirs-field" ref={ref} />
  ) : (
    <input {...props} className="ea-input" />
  );
}

export function Select(props: SelectProps) {
  const { Select: Theirs } = useOwnComponents();
  const ref = useRef<HTMLSelectElement>(null);
  return Theirs ? (
    <Theirs {...props} className="ea-theirs-field" ref={ref} />
  ) : (
    <select {...props} className="ea-input" />
  );
}
