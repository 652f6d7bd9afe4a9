import { useEffect, useState } from 'react';
import type { Sample } from '../rehearse.js';
import { Confirm } from '../screens/confirm.js';
import { DidYouMean } from '../screens/did-you-mean.js';
import { NotFound } from '../screens/not-found.js';
import type { EmergencyAddressFlow } from '../use-emergency-address.js';
import { stages } from '../warm-up.js';

/** Lays out each screen of the rehearsal and removes it in the same task, so nobody can see, hear or reach it. */
export function Backstage({ flow, id }: { flow: EmergencyAddressFlow; id: string }) {
  const [sample, setSample] = useState<Sample>();
  useEffect(() => {
    stages.add(setSample);
    return () => void stages.delete(setSample);
  }, []);
  if (!sample) return null;

  function layOutAndRemove(box: HTMLElement | null) {
    if (!box) return;
    box.getBoundingClientRect();
    setSample(undefined);
  }
  const { step } = sample;
  const shared = { flow: { ...flow, ...sample }, id };
  return (
    <div className="ea-backstage" ref={layOutAndRemove}>
      {step.screen === 'similar' && <DidYouMean step={step} {...shared} />}
      {step.screen === 'confirm' && <Confirm step={step} {...shared} />}
      {step.screen === 'not-found' && <NotFound step={step} {...shared} />}
    </div>
  );
}
