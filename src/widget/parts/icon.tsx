const PATHS = {
  tick: 'M5 12.5l4.5 4.5L19 7.5',
  warning: 'M12 3.5l9.5 17h-19zM12 10v4.5M12 17.5v.1',
  info: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5.5M12 7.7v.1',
  added: 'M12 5v14M5 12h14',
  removed: 'M5 12h14',
  changed: 'M4 12h15M13 6l6 6-6 6',
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="ea-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
