import type { Country } from './country.js';

export default {
  code: 'US',
  names: ['US', 'USA', 'United States', 'United States of America'],
  labels: { city: 'city', region: 'state', postalCode: 'zipCode' },
  regions: `AL Alabama,AK Alaska,AS American Samoa,AZ Arizona,AR Arkansas,CA California|Calif,CO Colorado,
CT Connecticut,DE Delaware,DC District of Columbia,FL Florida|Fla,GA Georgia,GU Guam,HI Hawaii,ID Idaho,IL Illinois,
IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,MD Maryland,MA Massachusetts|Mass,MI Michigan,
MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,
NY New York,NC North Carolina,ND North Dakota,MP Northern Mariana Islands,OH Ohio,OK Oklahoma,OR Oregon,
PA Pennsylvania,PR Puerto Rico,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,UT Utah,
VT Vermont,VI Virgin Islands|US Virgin Islands,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming`,
  postalCode: { pattern: /^(?<a>(?!000)\d{5})(?<extra>\d{4})?$/, example: '58501' },
  hasCounties: true,
  // People type the postal city. Sent as A3, it can match a street of the same name in the wrong municipality.
  cityElements: ['PCN', 'A3', 'A4'],
  unitElement: 'UNIT_VALUE',
} satisfies Country;
