'use client';
import { EmergencyAddress } from 'emergency-address-widget';
import es from 'emergency-address-widget/messages/es';
import { useState } from 'react';

export default function Page() {
  const [record, setRecord] = useState();
  return (
    <main>
      <h1>Dirección de emergencia</h1>
      <EmergencyAddress endpoint="/lost" lang="es" messages={es} lookup onConfirm={setRecord} />
      {record && <pre>{JSON.stringify(record, null, 2)}</pre>}
    </main>
  );
}
