import { EmergencyAddress } from 'emergency-address-widget';
import 'emergency-address-widget/style.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Portal() {
  const [record, setRecord] = useState();
  return (
    <>
      <h1>Emergency address</h1>
      <EmergencyAddress endpoint="/lost" lookup onConfirm={setRecord} onWithdraw={() => setRecord(undefined)} />
      {record && <pre>{JSON.stringify(record, null, 2)}</pre>}
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Portal />
  </StrictMode>,
);
