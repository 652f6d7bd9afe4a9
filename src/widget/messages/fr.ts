import type { AllMessages } from './en.js';

/** French keeps its quotation marks and colons from starting a line. */
const quoted = (text: string) => `«\u00a0${text}\u00a0»`;
const COLON = '\u00a0:';

/** Canadian French. */
const fr: AllMessages = {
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
  unknownRegion: (label, example) => `Vérifiez le champ ${quoted(label)}. Par exemple${COLON} ${example}.`,
  unknownPostalCode: (label, example) => `Vérifiez le champ ${quoted(label)}. Il doit ressembler à ${example}.`,

  notFound: 'Nous n’avons pas trouvé cette adresse',
  needMore: 'Il nous manque un renseignement',
  doubtAll: 'Vérifiez le numéro et le nom de la rue, puis le reste de l’adresse.',
  doubtStreet: 'Nous n’avons pas trouvé cette rue. Vérifiez l’orthographe, et les mots comme Nord ou avenue.',
  doubtNumber: 'Nous avons trouvé la rue, mais pas ce numéro. Vérifiez le numéro.',
  doubtUnit: 'Nous n’avons pas trouvé cet appartement, ce bureau ou cet étage. Vérifiez-le.',
  doubtCity:
    'Nous n’avons pas trouvé l’adresse dans cette ville. Vérifiez le nom ou essayez celui de votre municipalité.',
  doubtField: (label) => `Le champ ${quoted(label)} ne correspond pas à cette adresse. Vérifiez-le.`,
  needUnit: 'Plusieurs unités ont ce numéro. Entrez votre appartement, votre bureau ou votre étage.',
  needCounty: 'Ajoutez votre comté, ou ajoutez ou vérifiez votre code ZIP.',

  unavailable: 'Nous n’avons pas pu vérifier votre adresse',
  unavailableBody: 'Le service d’adresses ne répond pas. Ce que vous avez entré est conservé.',
  rateLimited: 'Il y a eu trop de vérifications. Attendez une minute, puis réessayez.',
  notCovered: 'Nous ne pouvons pas vérifier les adresses de cette région',
  notCoveredBody:
    'La vôtre est peut-être exacte. Si vous avez besoin d’aide, communiquez avec votre fournisseur de téléphonie.',
  tryAgain: 'Réessayer',

  didYouMean: (count) => (count < 2 ? 'Vouliez-vous dire cette adresse?' : 'Vouliez-vous dire l’une de ces adresses?'),
  chooseAddress: 'Choisissez l’adresse où se trouve le téléphone',
  chooseOne: `Choisissez une adresse ou ${quoted('Aucune de ces adresses')}.`,
  omitted: (count) => `Il y en a au moins ${count} ${count < 2 ? 'autre' : 'autres'}.`,
  narrowDown: (details) =>
    `Si la vôtre n’y est pas, choisissez ${quoted('Aucune de ces adresses')}, puis ajoutez ou vérifiez ${details}.`,
  narrowDirection: 'le point cardinal (comme Nord)',
  narrowType: 'un mot comme rue ou avenue',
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
  partlyOnRecord: 'Numéro non confirmé',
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
  checkedStreet: 'Nous avons trouvé la rue, mais pas ce numéro. Vérifiez le numéro.',
  checkedArea: 'Nous n’avons pu confirmer ni la rue ni le numéro. Vérifiez les deux.',
  inviteUnit: 'Si l’immeuble a des appartements ou des bureaux, modifiez l’adresse et ajoutez le vôtre.',
  doubtedUnit: 'Si le numéro est exact, vérifiez votre appartement ou bureau.',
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
  numberUnconfirmed:
    'Cette adresse précise ne figure pas au registre officiel. Les secours pourraient mettre plus de temps à la trouver.',
  change: 'Changer',
  stale:
    'Les registres officiels ont peut-être changé depuis votre confirmation. Veuillez vérifier l’adresse de nouveau.',
  checkAgain: 'Vérifier de nouveau',
  required: 'Vérifiez et confirmez votre adresse d’urgence avant de continuer.',

  notSavedYet: 'Pas encore enregistrée. Terminez ce formulaire pour enregistrer votre adresse.',
  stillStands: 'Tant que vous n’en confirmez pas une autre, votre adresse reste\u00a0:',
  keepCurrent: 'Garder l’adresse actuelle',
  addCounty: 'Ajouter le comté',
  newStreet:
    'Votre maison ou votre rue est neuve? Elle n’est peut-être pas encore au registre. Demandez à votre municipalité de l’ajouter, et avisez votre fournisseur de téléphonie.',

  requiredField: 'obligatoire',
  suggestions: 'Adresses suggérées',
  suggestionCount: (count) => `${count} ${count < 2 ? 'suggestion' : 'suggestions'}. Choisissez avec les flèches.`,
  suggestionDiffers: (words) => `Ce n’est pas ce que vous avez saisi\u00a0: ${words}.`,
  filledIn: 'Adresse remplie. Ajoutez votre appartement ou bureau, s’il y a lieu, puis vérifiez-la.',

  suggested: 'Nous avons trouvé',
  yes: 'Oui, utiliser cette adresse',
  no: 'Non',

  doubtedTitle: 'Ce numéro est-il exact?',
  doubtedStreetTitle: 'Cette adresse est-elle exacte?',
  notFullyConfirmed: 'Pas entièrement confirmée',
  checkDirection: (direction) => `Vérifiez aussi le point cardinal${COLON} est-ce bien ${direction}?`,
  editDoubted: 'Modifier l’adresse',
  confirmDoubted: 'Elle est exacte, l’utiliser quand même',
  confirmedDoubted: 'Adresse gardée, mais pas entièrement confirmée',

  whichUnit: 'Quel appartement ou bureau?',
  whichUnitIntro: 'Cet immeuble en compte plusieurs. Les secours doivent savoir à quelle porte aller.',
  unitsOnRecord: 'Au registre ici',
  moreUnits: (count) => `Et ${count} de plus. Entrez le vôtre pour le trouver.`,
  noUnit: 'Je n’en ai pas',
  mayHaveUnits: 'L’immeuble a-t-il des appartements ou des bureaux? Ajoutez le vôtre et nous chercherons de nouveau.',
  addUnit: 'Ajouter',
  keptWithoutUnit: 'Cet immeuble compte plusieurs appartements ou bureaux, et cette adresse n’en indique aucun.',
  unitNotOnRecord: (unit) => `Nous avons trouvé l’immeuble, mais pas ${unit}. Vérifiez-le.`,
  numberNeedsUnit:
    'Nous n’avons pas pu confirmer ce numéro. Notre liste montre des appartements ou des bureaux ici, et cette adresse n’en indique aucun. Vérifiez le numéro et ajoutez le vôtre, s’il y a lieu.',
  numberAndUnitUnconfirmed: (unit) => `Nous n’avons pas pu confirmer ${unit} à ce numéro. Vérifiez les deux.`,
  doubtedUnitTitle: 'Cet appartement ou bureau est-il exact?',
  noUnitTitle: 'Aucun appartement ni bureau?',
  otherUnit: 'Le vôtre est-il différent?',
  unitMissing:
    'Nous n’avons pas pu confirmer cette adresse sans appartement ni bureau. Les secours pourraient mettre plus de temps à vous trouver.',
  unitUnconfirmed:
    'Nous n’avons pas pu confirmer cet appartement ou bureau à ce numéro. Les secours pourraient mettre plus de temps à vous trouver.',
  carriedUnit: (unit) => `«\u00a0${unit}\u00a0» est-il toujours exact?`,
  carriedUnitIntro: 'Cette précision vient de votre ancienne adresse. Voici la nouvelle :',
  dropUnit: 'Non, la retirer',
  leftOver: (words) =>
    `« ${words} » ne fait pas partie de cette adresse. Ce n’est gardé qu’à titre de note, non vérifiée`,
  noteUnchecked: (note) => `Votre note, qui n’est pas vérifiée : « ${note} »`,
  completed: (parts) => `Ajouté d’après le registre : ${parts}`,
  otherFloor: (unit, listed, typed) =>
    `${unit} est inscrit à l’étage ${listed}, mais vous avez indiqué l’étage ${typed}. Vérifiez les deux.`,
  ambiguous: 'Nous n’avons pas pu vérifier cette adresse',
  ambiguousBody:
    'Le service d’adresses ne la distingue pas d’une adresse semblable. La vôtre est peut-être exacte, alors veuillez en informer votre fournisseur de téléphonie.',
  keepUnit: 'Oui, la garder',

  useLocation: 'Utiliser ma position',
  locating: 'Recherche de votre position…',
  locatedNearby:
    'Ces adresses sont près de vous. Vérifiez le numéro avant de choisir\u00a0: la plus proche peut être celle de votre voisin. Si la vôtre n’y est pas, entrez-la ci-dessous.',
  locationTooWide: 'Votre position n’est pas assez précise pour trouver l’immeuble; veuillez entrer votre adresse.',
  nothingNearby: 'Nous n’avons trouvé aucune adresse près de vous; veuillez entrer la vôtre.',
  locationRefused: 'Votre navigateur ne nous a pas permis d’utiliser votre position; veuillez entrer votre adresse.',
  locationUnknown: 'Votre appareil n’a pas donné sa position; veuillez entrer votre adresse.',
  locationNotOffered: 'Cette page ne peut pas utiliser votre position; veuillez entrer votre adresse.',
  nearbyFailed: 'Nous n’avons pas pu chercher les adresses près de vous; réessayez ou entrez la vôtre.',
};

export default fr;
