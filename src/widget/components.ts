// A portal's own controls, which take the place of the built-in ones. The labels, the focus and the guards stay ours.
import {
  createContext,
  useContext,
  type ComponentPropsWithRef,
  type ComponentType,
  type ReactNode,
  type Ref,
} from 'react';

/** All but `kind` belong on a native `button`. It has `aria-disabled` while it is busy, and must keep the focus then. */
export interface ButtonProps extends ComponentPropsWithRef<'button'> {
  /** `primary` is a screen's main action, and a `chip` is one of several choices, which may have several lines. */
  kind: 'primary' | 'secondary' | 'link' | 'chip';
}

/** All belong on a native `input`. It has `aria-invalid` while it has an error. */
export type InputProps = ComponentPropsWithRef<'input'>;

/** All belong on a native `select`, whose options are the children. */
export type SelectProps = ComponentPropsWithRef<'select'>;

export interface AlertProps {
  tone: 'success' | 'info' | 'warning' | 'error';
  /** The widget announces the message itself, so a role of `alert` would have it spoken twice. */
  role: 'none';
  ref: Ref<HTMLDivElement>;
  children: ReactNode;
}

export interface Components {
  Button?: ComponentType<ButtonProps>;
  Input?: ComponentType<InputProps>;
  Select?: ComponentType<SelectProps>;
  Alert?: ComponentType<AlertProps>;
}

export const OwnComponents = createContext<Components | undefined>(undefined);

export const useOwnComponents = (): Components => useContext(OwnComponents) ?? {};
