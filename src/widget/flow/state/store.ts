import { reducer, type Action } from './reducer.js';
import { controllerOf, type State } from './state.js';

export interface Store {
  /** Up to date even before the next render, so that a second action sees what the first did. */
  getState(): State;
  dispatch(action: Action): void;
}

export function createStore(initial: State, onChange: (state: State) => void): Store {
  let state = initial;
  return {
    getState: () => state,
    dispatch(action) {
      const check = controllerOf(state);
      state = reducer(state, action);
      if (check !== controllerOf(state)) check?.abort();
      onChange(state);
    },
  };
}
