import { useLayoutEffect } from 'react';
import type { AddressRecord } from '../check/record/record.js';
import { Screens, type EmergencyAddressProps } from '../widget/emergency-address.js';
import { useVisit } from '../widget/flow/hooks/use-visit.js';

interface Props {
  options: EmergencyAddressProps;
  id: string;
  /** Called once the record is in the form's hidden field, so that a listener may submit the form. */
  onConfirmed: (record: AddressRecord) => void;
}

export function App({ options, id, onConfirmed }: Props) {
  const drawn = useVisit(options);
  const { step } = drawn.flow;
  const isNews =
    step.screen === 'confirmed' &&
    !step.lateRecord &&
    !step.record.isImported &&
    (step.isKept ? !options.onRestore : !step.isRestored);
  const fresh = isNews ? JSON.stringify(step.record) : '';
  useLayoutEffect(() => {
    if (fresh) onConfirmed(JSON.parse(fresh) as AddressRecord);
  }, [fresh, onConfirmed]);
  return <Screens {...options} drawn={drawn} id={id} />;
}
