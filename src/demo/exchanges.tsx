export interface SeenExchange {
  request: string;
  answer: string;
}

/** A `fetch` that reports the XML that passes through it, and not the look-ups. */
export function recording(send: typeof fetch, report: (exchange: SeenExchange) => void): typeof fetch {
  return async (input, init) => {
    const response = await send(input, init);
    if (!String(init?.body).startsWith('<')) return response;
    const status = response.ok ? '' : `HTTP ${response.status}\n`;
    const copy = response.clone().text();
    void copy.catch(() => '(cut off)').then((text) => report({ request: String(init?.body), answer: status + text }));
    return response;
  };
}

export function Exchanges({ exchanges }: { exchanges: SeenExchange[] }) {
  if (!exchanges.length) return <p className="quiet">None yet.</p>;
  return exchanges.map(({ request, answer }, index) => (
    <details key={index}>
      <summary>Query {index + 1}</summary>
      <pre tabIndex={0}>{request}</pre>
      <pre tabIndex={0}>{answer}</pre>
    </details>
  ));
}
