// Each key is a state's code and a county.

/** The Census's name today, where GeoNames' cannot be matched to its file of 2010. */
export const GEONAMES_SPELLINGS: Record<string, string | undefined> = {
  'AK Chugach Census Area': 'Chugach Census Area',
  'AK Copper River Census Area': 'Copper River Census Area',
  'AK Kusilvak': 'Kusilvak Census Area',
  'AK Petersburg': 'Petersburg Borough',
  'AK Skagway-Hoonah-Angoon': 'Hoonah-Angoon Census Area',
  'AK City and Borough of Wrangell': 'Wrangell City and Borough',
  'CA City and County of San Francisco': 'San Francisco County',
  'CT Capitol Region': 'Capitol Planning Region',
  'CT Connecticut Metropolitan': 'Greater Bridgeport Planning Region',
  'CT Lower Connecticut River Valley': 'Lower Connecticut River Valley Planning Region',
  'CT Naugatuck Valley': 'Naugatuck Valley Planning Region',
  'CT Northeastern Connecticut': 'Northeastern Connecticut Planning Region',
  'CT Northwest Hills': 'Northwest Hills Planning Region',
  'CT South Central Regional': 'South Central Connecticut Planning Region',
  'CT Southeastern Connecticut': 'Southeastern Connecticut Planning Region',
  'CT Western Connecticut': 'Western Connecticut Planning Region',
  'LA La Salle': 'LaSalle Parish',
  'LA LaSalle': 'LaSalle Parish',
  'NV Carson City (city)': 'Carson City',
  'SD Oglala Lakota County': 'Oglala Lakota County',
};

/** What a server may still call a county. Connecticut's old counties come from the Census's file. */
export const FORMER_NAMES: Record<string, string[] | undefined> = {
  'AK Anchorage Municipality': ['Municipality of Anchorage'],
  'AK Chugach Census Area': ['Valdez-Cordova Census Area'],
  'AK Copper River Census Area': ['Valdez-Cordova Census Area'],
  'AK Kusilvak Census Area': ['Wade Hampton Census Area'],
  'AK Petersburg Borough': ['Petersburg Census Area'],
  'IL LaSalle County': ['La Salle County'],
  'LA LaSalle Parish': ['La Salle Parish'],
  'SD Oglala Lakota County': ['Shannon County'],
};
