/** How a flag holds a secret. A `login` is `user:password`; an `attached` one has no space before it. */
export type Holding = 'value' | 'attached' | 'login';

/** `switches` take no value, and so may stand in front of a flag's letter: `-sSu`. */
type Row = readonly [programs: string, flags: string, holding: Holding, switches?: string];

/** Flags whose own name does not say that they take a secret. */
export const PROGRAM_FLAGS: readonly Row[] = [
  ['curl', '-u -U -E --user --proxy-user --cert', 'login', 'aqfGgIikjlLMnNZpJORSsBv012346'],
  ['http https xh', '-a', 'login'],
  ['lftp', '-u', 'login'],
  ['smbclient rpcclient', '-U --user', 'login'],
  [
    'mysql mysqldump mysqladmin mysqlimport mysqlcheck mysqlsh mariadb mariadb-dump',
    '-p',
    'attached',
    'BENXHfnrst',
  ],
  ['7z 7za rar unrar', '-p', 'attached'],
  [
    'mongo mongosh mongodump mongorestore mongoexport mongoimport cqlsh cypher-shell',
    '-p',
    'value',
  ],
  // docker, podman, helm, az, cf and oc all spell it so.
  ['login', '-p', 'value'],
  ['redis-cli valkey-cli', '-a', 'value'],
  ['ldapsearch ldapadd ldapmodify ldapdelete ldapwhoami', '-w', 'value', 'xZLAcntuv'],
  ['ldappasswd', '-w -a -s', 'value', 'xZnv'],
  ['sqlcmd bcp osql isql ipmitool mosquitto_pub mosquitto_sub', '-P', 'value'],
  ['zip unzip', '-P', 'value', 'acdefjlmnopqrtuvyzACDFJLTX0123456789'],
  ['openssl', '-k -K -passin -passout', 'value'],
  ['keytool jarsigner', '-storepass -keypass -srcstorepass -deststorepass', 'value'],
];

/** Phrases that end where a password starts, as a word of a shell. */
export const SHELL_PHRASES: readonly RegExp[] = [
  // Only its own `-p`: that of the command it runs is a port.
  /\bsshpass(?: -[ve]| -P ?\S{1,40}){0,3} +-v?p */,
  // With `-b`, the password follows a user, and a file unless there is `-n`.
  /\bhtpasswd(?=(?: +[-\d]\w{0,8}){0,8} +-\w{0,7}b)(?: +-\w{1,8}(?:(?<=[Cr]) +\d{1,9})?){1,8} +(?:[^\s-]\S{0,200} +){1,2}(?=[^\s>|&;])/,
  // Redis's configuration.
  /\b(?:requirepass|masterauth) (?!is |in |to |and |or )/,
  // A `.netrc` file.
  /\b(?:machine|login) [^\s]{1,200}\s{1,20}password +(?=\S{1,200}(?:[\r\n]|$| login | machine ))/,
  // A properties file may part a key from its value with a space, and so does a Dockerfile.
  /(?<![^\r\n])(?:ENV )?[\w.-]{1,80}[._](?:password|PASSWORD)[ \t]+(?=[^\s=:]{1,200}(?:[\r\n]|$))/,
];
