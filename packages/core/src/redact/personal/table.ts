import type { Members } from '../siblings/shapes.ts';

export const PERSONAL_KINDS = [
  ...(['name', 'email', 'phone', 'address'] as const),
  ...(['birth_date', 'national_id', 'bank_account', 'ip'] as const),
];

/** A kind of personal data. */
export type PersonalKind = (typeof PERSONAL_KINDS)[number];

/**
 * Where one kind of value stands, and what it looks like. Keys are listed in lower case, with no
 * separators and no final number, and `*` stands for any start. A row with neither `under` nor
 * `beside` holds anywhere.
 */
export interface Row {
  /** Left out, the row is for a look-alike, which stays. */
  readonly kind?: PersonalKind;
  readonly keys: string;
  /** The keys of its parent. The two may also be one key, as `customer_name` is. */
  readonly under?: string;
  /** A member beside it will do in place of the parent. */
  readonly beside?: Members;
  readonly value: RegExp;
}

/** These pass on what their parent or the rest of their key means: `emails`, `phone: { value }`. */
export const FILLERS = 's es list value data info detail edge node old new';

/** What stands under a personal key in a validator's complaint, or in the result of a check. */
export const NOT_A_VALUE =
  /(?<![A-Za-z])(?:[Rr]equired|[Ii]nvalid|[Mm]issing|(?:mis)?match(?:ed)?|MATCH(?:ED)?|unavailable|(?:un)?verified|must|blank|cannot)(?![A-Za-z])|^(?:pass|fail|string|asc|desc|true|false|null|undefined)$/;

/** Any letter, and any that may be a capital. All that is not ASCII counts as both. */
const [LETTER, CAPITAL] = ['A-Za-z\\u0080-\\uffff', 'A-Z\\u0080-\\uffff'];
const WORD = `[${LETTER}'.-]{0,30}`;
/** Not a path, a URL, an email or an id. */
const NAME = new RegExp(`^(?=[^:@]{1,120}$)(?=[^/]*$|.* )(?!.*\\d{3}).*[${LETTER}]`, 's');
const FULL_NAME = new RegExp(`^[${CAPITAL}]${WORD},?(?: ${WORD}){0,3} [${CAPITAL}]${WORD}$`);
/** A plus that was not escaped arrives as a space. */
const EMAIL = /^[^@:/<]{1,64}@[^\s@:/]{1,190} ?$/;
const PHONE = /^(?:tel:|[+ (]{0,3})\d(?:[ ()./-]{0,3}\d){5,16} ?(?:(?:x|ext\.?) ?\d{1,6})?$/i;
const TEXT = /^[^@]{1,400}$/;
/** A server's or a wallet's address is one word of ASCII. */
const WORDS = new RegExp(`^(?=[^@]{1,400}$)(?=.*[${LETTER}]).*[^!-~]`, 's');
const DATE = /^(?=.{1,40}$)\D*\d/;
/** Not a UUID, nor an id with a prefix such as `txi_`. */
const NUMBER = /^(?=(?:\D*\d){4})(?![\da-f]{8}-[\da-f]{4}-)[A-Z\d][A-Z\d ./-]{3,41}$/i;
const IP =
  /^(?:(?:::ffff:)?\d{1,3}(?:\.\d{1,3}){3}|\[?(?:[\da-f]{0,4}:){2,7}[\da-f]{0,4}\]?)(?::\d{1,5})?$/i;

const PEOPLE = `*customer *user *owner *author *committer *recipient *sender *receiver *buyer *payer
  *payee *shopper *consumer *patient *practitioner *passenger *traveler *traveller *guest *employee
  *member *contact *person people *individual holder *cardholder *accountholder *policyholder
  *beneficiary *applicant *candidate *student signer *attendee *participant *invitee *organizer
  *assignee *reporter *requester *creator *subscriber *representative *guardian *spouse *borrower
  *debtor *creditor *dbtr *cdtr pty *consignee *shipper *supervisor manager actor attention *edby`;
const ADDRESSES = '*address *addr *adr';
const PLACES = `${ADDRESSES} *billing *shipping billto shipto soldto shipfrom`;
const PHONES = `*phone *mobile *cell tel *fax *msisdn *whatsapp telecom *telefon *telefono *telefone
  celular`;
const BIRTHS = `*dob *birth *birthdate *birthday *birthdt *birthtime *birthdatetime born bornon
  geburtsdatum *naissance *nacimiento *nascimento`;
const DOCUMENTS = `*nationalid *nationalidentifier *nationalidentity *nationalinsurance *governmentid
  *taxid *taxidentifier *taxpayerid *taxpayeridentifier *identification *passport *idcard
  *identitycard *identitydocument *iddocument *driverlicense *driverslicense *driverlicence
  *driverslicence *drivinglicense *drivinglicence *socialinsurance *socialsecurity *ssn *medicalrecord
  nino *nhs mrn tin itin sin *cpf dni nie nif curp bsn pesel *aadhaar *aadhar nric *personnummer
  codicefiscale fiscalcode steuerid`;
const BANK_ACCOUNTS = '*bankaccount *bankacct *iban *bban clabe';
const NUMBERS = 'number num no nr';

/** The first row that fits a value decides. To add one, write a case in the test beside this file. */
export const ROWS: readonly Row[] = [
  { keys: '*username', value: /^[\w.-]{1,64}$/ },
  {
    keys: '*messageid smtpid inreplyto references',
    value: /^<[^\s<>]{1,250}>$|^[^\s@]{20,200}@[\w.-]{1,99}$/,
  },
  // Versions, the records of a domain, and the addresses of machines.
  {
    keys: `*version *build *release *firmware rv oid host hostname *server *gateway *dns *resolver
      upstream *netmask *record content rdata rrdata target a aaaa econnrefused econnreset etimedout`,
    value: new RegExp(String.raw`${IP.source}|^[\d.]{7,20}-[a-z][\w.]{0,20}$`, 'i'),
  },
  {
    keys: 'ip ipaddress ipv address publicip publicipaddress externalip',
    under: `*private *internal *local *server host *gateway *instance *machine vm droplet pod *cluster
      *loadbalancer *interface *elastic *floating *upstream`,
    value: IP,
  },

  { kind: 'email', keys: '*mail *mailaddress', value: EMAIL },
  {
    kind: 'email',
    keys: `*mail from to cc bcc replyto ${PEOPLE}`,
    value: /^[^<>@]{1,80}<[^\s<>@]{1,64}@[^\s<>@]{1,190}>$/,
  },
  {
    kind: 'ip',
    keys: '*ip *ipaddress *ipaddr *ipv *remoteaddr *remoteaddress *clientaddress *forwardedfor',
    value: IP,
  },

  {
    kind: 'name',
    keys: `*firstname *lastname *middlename *givenname *familyname *surname *forename *fullname
      *maidenname *birthname *legalname *realname *preferredname *nameoncard *nameonaccount fname lname
      formattedname realnamenormalized attentionto vorname nachname prenom prénom apellido sobrenome`,
    value: NAME,
  },
  { kind: 'name', keys: `${PEOPLE} *username`, value: FULL_NAME },
  {
    kind: 'name',
    keys: 'name nm display displayname nickname',
    under: `${PEOPLE} ${PLACES} *profile subject card *creditcard from to cc bcc replyto`,
    beside: {
      '*email *emails *emailaddress mail username userprincipalname alternateid': /@/,
      'type object': /^(?:user|person|individual|customer|card)$/i,
      'phone phonenumber mobile dob birthdate dateofbirth street addressline iban': /\d/,
      'firstname lastname givenname familyname': /./,
    },
    value: NAME,
  },
  {
    kind: 'name',
    keys: 'first middle last given family full formatted',
    under: `*name ${PEOPLE}`,
    value: NAME,
  },
  { kind: 'name', keys: 'text', beside: { given: true }, value: NAME },

  { kind: 'phone', keys: `${PHONES} waid *callerid *contactnumber *nationalnumber`, value: PHONE },
  {
    kind: 'phone',
    keys: `${NUMBERS} national international subscribernumber e formatted digits raw`,
    under: PHONES,
    value: PHONE,
  },
  // In a query, a plus is a space. Without one, the number must be too long or short for a time.
  {
    kind: 'phone',
    keys: 'to from recipient sender destination caller called',
    value: /^(?:[+ ][1-9]\d{7,14}|(?!20[23])[1-9]\d{10,11})$/,
  },

  {
    kind: 'address',
    keys: `*street *streetname *streetnumber streetno *streetline *streetaddress *housenumber
      *housename housenumberorname *buildingnumber *apartment *pobox
      strtnm bldgnb strasse straße hausnummer logradouro`,
    value: TEXT,
  },
  { kind: 'address', keys: `${ADDRESSES} *adresse *direccion *endereco`, value: WORDS },
  {
    kind: 'address',
    keys: `${NUMBERS} line lineone linetwo unit suite flat building text full formatted latitude
      longitude lat lng lon`,
    under: ADDRESSES,
    value: TEXT,
  },
  {
    kind: 'address',
    keys: 'line',
    under: PLACES,
    beside: { 'city locality postcode postalcode zip': true },
    value: WORDS,
  },
  {
    kind: 'address',
    keys: '*postcode *postalcode *zip *zipcode pstcd plz cep',
    value: /^(?=\D*\d)[A-Z\d -]{3,10}$/i,
  },

  { kind: 'birth_date', keys: BIRTHS, value: DATE },
  { kind: 'birth_date', keys: 'day month year date', under: BIRTHS, value: DATE },

  {
    kind: 'national_id',
    keys: `${DOCUMENTS} idnumber *taxnumber *personalnumber *personalidnumber *identitynumber`,
    value: NUMBER,
  },
  { kind: 'national_id', keys: '*mrz *mrzline', value: /<</ },
  { kind: 'national_id', keys: `${NUMBERS} documentnumber`, under: DOCUMENTS, value: NUMBER },

  { kind: 'bank_account', keys: `${BANK_ACCOUNTS} accountnumber accountno`, value: NUMBER },
  { kind: 'bank_account', keys: NUMBERS, under: BANK_ACCOUNTS, value: NUMBER },
  {
    kind: 'bank_account',
    keys: 'account acct accountnumber accountnum accountno acctnum acctno',
    under: `*bank ${BANK_ACCOUNTS} *beneficiary *payee *payer *debtor *creditor ach bacs sepa eft wire
      *check *checking *savings *debit`,
    beside: {
      '*routing *routingnumber *sortcode bsb bsbnumber *bankcode *branchcode bic ifsc': true,
    },
    value: NUMBER,
  },
];
