// The widget's four controls on MUI. In React 18, wrap each in forwardRef.
import MuiAlert from '@mui/material/Alert';
import MuiButton from '@mui/material/Button';
import NativeSelect from '@mui/material/NativeSelect';
import OutlinedInput from '@mui/material/OutlinedInput';

const VARIANTS = { primary: 'contained', secondary: 'outlined', link: 'text', chip: 'outlined' };

export function Button({ kind, ...native }) {
  // A choice shows an address, whose capitals should stay as they are.
  const sx = { textTransform: kind === 'chip' ? 'none' : undefined, '&[aria-disabled]': { opacity: 0.65 } };
  return <MuiButton variant={VARIANTS[kind]} sx={sx} {...native} />;
}

export function Input({ ref, value, ...native }) {
  return <OutlinedInput size="small" error={native['aria-invalid']} value={value} inputRef={ref} inputProps={native} />;
}

export function Select({ ref, value, onChange, children, ...native }) {
  const outline = <OutlinedInput size="small" error={native['aria-invalid']} />;
  return (
    <NativeSelect input={outline} value={value} onChange={onChange} inputRef={ref} inputProps={native}>
      {children}
    </NativeSelect>
  );
}

export function Alert({ tone, ...rest }) {
  return <MuiAlert severity={tone} {...rest} />;
}
