import type { Messages } from './en.js';

/** French keeps its quotation marks and colons from starting a line. */
const quoted = (text: string) => `«\u00a0${text}\u00a0»`;
const COLON = '\u00a0:';

/** Canadian French. */
const fr: Messages = {
  country: 'Pays',
  street: 'Adresse',
  unit: 'Appartement, bureau ou étage',
  city: 'Ville',
  suburb: 'Localité',
  state: 'État',
  province: 'Province',
  stateOrTerritory: 'État ou territoire',
  region: 'Région',
  zipCode: 'Code ZIP',
  postalCode: 'Code postal',
  postcode: 'Code postal',
  county: 'Comté',
  optional: 'facultatif',
  check: 'Vérifier l’adresse',
  checking: 'Vérification de votre adresse…',
  stillLooking: 'Nous cherchons encore votre adresse…',

  problems: (count) => (count < 2 ? 'Il y a un problème' : `Il y a ${count} problèmes`),
  enterStreet: 'Entrez le numéro et la rue, par exemple 12, rue Principale.',
  enterField: (label) => `Remplissez le champ ${quoted(label)}.`,
  tooLong: (label, most) => `Limitez le champ ${quoted(label)} à ${most} caractères.`,
  poBox:
    'Les secours ne peuvent pas se rendre à une case postale. Retirez-la et entrez l’adresse où se trouve le téléphone.',
  ruralBox:
    'Une route rurale ne suffit pas pour envoyer les secours. Entrez le numéro de la maison et le nom du chemin.',
  noNumber: 'Commencez par le numéro de l’immeuble, par exemple 12, rue Principale.',
  noStreet: 'Ajoutez le nom de la rue après le numéro.',
  conflict: 'Cette ligne indique un autre lieu que les champs suivants. N’y laissez que le numéro et la rue.',
  twoUnits: 'L’adresse indique une autre unité. Ne gardez que la bonne.',
  unknownRegion: (label, example) =>
    `Vérifiez le champ ${quoted(label)}. Entrez le nom ou le code, par exemple ${example}.`,
  unknownPostalCode: (label, example) => `Vérifiez le champ ${quoted(label)}. Il doit ressembler à ${example}.`,

  notFound: 'Nous n’avons pas trouvé cette adresse',
  needMore: 'Il nous manque un renseignement',
  doubtAll:
    'Vérifiez le numéro, le nom de la rue et son point cardinal, comme Nord. Vérifiez aussi la ville, et ajoutez ou vérifiez le code postal.',
  doubtStreet: 'Nous n’avons pas trouvé cette rue. Vérifiez son nom, son type et son point cardinal, comme Nord.',
  doubtNumber: 'Nous avons trouvé la rue, mais pas ce numéro. Vérifiez le numéro.',
  doubtUnit: 'Nous n’avons pas trouvé cet appartement, ce bureau ou cet étage. Vérifiez-le.',
  doubtCity:
    'Nous n’avons pas trouvé l’adresse dans cette ville. Vérifiez le nom ou essayez celui de votre municipalité.',
  doubtField: (label) => `Le champ ${quoted(label)} ne correspond pas à cette adresse. Vérifiez-le.`,
  needUnit: 'Plusieurs unités ont ce numéro. Entrez votre appartement, votre bureau ou votre étage.',
  needCounty:
    'Entrez votre comté. Nous en avons besoin pour trouver cette adresse. Si vous avez entré un code ZIP, vérifiez-le ainsi que l’État.',

  unavailable: 'Nous n’avons pas pu vérifier votre adresse',
  unavailableBody: 'Le service d’adresses ne répond pas. Ce que vous avez entré est conservé.',
  rateLimited: 'Il y a eu trop de vérifications. Attendez une minute, puis réessayez.',
  tryAgain: 'Réessayer',

  didYouMean: (count) => (count < 2 ? 'Vouliez-vous dire cette adresse?' : 'Vouliez-vous dire l’une de ces adresses?'),
  chooseAddress: 'Choisissez l’adresse où se trouve le téléphone',
  chooseOne: `Choisissez une adresse ou ${quoted('Aucune de ces adresses')}.`,
  omitted: (count) => `Il y en a au moins ${count} ${count < 2 ? 'autre' : 'autres'}.`,
  narrowDown: (details) =>
    `Si la vôtre n’y est pas, choisissez ${quoted('Aucune de ces adresses')}, puis ajoutez ou vérifiez ${details}.`,
  narrowDirection: 'le point cardinal (comme Nord)',
  narrowType: 'le type de rue (comme avenue)',
  narrowUnit: 'votre appartement ou bureau',
  narrowPostalCode: (label) => `votre ${label.replace(/^C/, 'c')}`,
  filter: 'Chercher dans cette liste',
  showing: (shown, total) => `${shown} ${shown < 2 ? 'adresse affichée' : 'adresses affichées'} sur ${total}`,
  showMore: 'Afficher plus',
  continue: 'Continuer',
  noneOfThese: 'Aucune de ces adresses',

  confirmTitle: 'Le téléphone se trouve-t-il ici?',
  confirmIntro: 'Lisez bien l’adresse. Les secours pourraient y être envoyés.',
  youEntered: 'Vous avez entré',
  officialRecord: 'Registre officiel',
  partlyOnRecord: 'En partie au registre',
  differences: (count) => `${count} ${count < 2 ? 'différence' : 'différences'}`,
  noDifferences: 'Le registre officiel correspond à ce que vous avez entré.',
  added: (part, to) => `${part}${COLON} ajout de ${quoted(to)}`,
  changed: (part, from, to) => `${part}${COLON} ${quoted(from)} devient ${quoted(to)}`,
  removed: (part, from) => `${part}${COLON} retrait de ${quoted(from)}`,
  number: 'Numéro',
  streetName: 'Nom de la rue',
  direction: 'Point cardinal',
  directionAfter: 'Point cardinal après la rue',
  streetType: 'Type de rue',
  unitPart: 'Unité',
  building: 'Immeuble',
  floor: 'Étage',
  room: 'Pièce',
  municipality: 'Municipalité',
  community: 'Collectivité',
  detail: 'Précision',
  labelled: (part, value) => `${part}${COLON} ${value}`,
  otherMunicipality: (city, municipality) =>
    `Votre courrier indique ${city}, mais pour les services d’urgence, cette adresse se trouve à ${municipality}.`,
  checkedAddress: 'Cette rue et ce numéro figurent au registre.',
  checkedStreet: 'Nous avons trouvé la rue, sans pouvoir confirmer ce numéro précis. Veuillez le relire.',
  checkedArea: 'Seul le secteur a pu être vérifié, pas la rue ni le numéro. Veuillez les relire.',
  inviteUnit: `Si plusieurs appartements ou bureaux ont ce numéro, choisissez ${quoted('Modifier')} et ajoutez le vôtre.`,
  doubtedUnit: 'Si le numéro est exact, vérifiez aussi votre appartement ou bureau, qui peut en être la cause.',
  keptUnchecked: (details) => `Conservé tel quel, mais non vérifié${COLON} ${details}`,
  dispatchCentre: 'Centre d’appels d’urgence',
  emergencyNumber: 'Numéro d’urgence',
  noticeTitle: 'À propos des appels d’urgence',
  acceptNotice: 'J’ai lu et je comprends cet avis',
  mustAcceptNotice: 'Cochez la case pour indiquer que vous avez lu l’avis.',
  confirm: 'Confirmer l’adresse',
  edit: 'Modifier',
  saving: 'Enregistrement de votre adresse…',
  saveFailed: 'Nous n’avons pas pu enregistrer votre adresse. Rien n’est perdu; veuillez réessayer.',

  keepAnyway: 'Garder mon adresse telle quelle',
  unverifiedTitle: 'Garder une adresse non vérifiée?',
  unverifiedWarning:
    'Cette adresse n’a pas été vérifiée. En cas d’urgence, les secours pourraient tarder ou se rendre au mauvais endroit.',
  confirmUnverified: 'Garder l’adresse non vérifiée',

  confirmed: 'Adresse confirmée',
  confirmedUnverified: 'Adresse gardée, mais non vérifiée',
  numberUnconfirmed: 'Le numéro précis n’a pas pu être confirmé au registre officiel.',
  change: 'Changer',
  stale:
    'Les registres officiels ont peut-être changé depuis votre confirmation. Veuillez vérifier l’adresse de nouveau.',
  checkAgain: 'Vérifier de nouveau',
  required: 'Vérifiez et confirmez votre adresse d’urgence avant de continuer.',
};

export default fr;
