/** An answer that suggests numbers 1 to `count` of one street. @param {number} count */
export function manySuggestions(count) {
  const locations = Array.from({ length: count }, (_, index) => {
    const address = `<country>US</country><A1>ND</A1><A2>Burleigh County</A2><A3>Marlow Bend</A3><RD>Alder</RD><STS>Street</STS><HNO>${index + 1}</HNO><PC>58501</PC>`;
    return `<rli:similarLocation profile="civic"><civicAddress xmlns="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr">${address}</civicAddress></rli:similarLocation>`;
  });
  return `<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1" xmlns:rli="urn:ietf:params:xml:ns:lost-rli1"><locationValidation><valid>country A1 RD</valid><invalid>HNO</invalid>${locations.join('')}</locationValidation></findServiceResponse>`;
}
