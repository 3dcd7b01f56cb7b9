import { describe } from 'vitest';
import { testMarked } from '../marked.test-helper.ts';
import { PROGRAM_FLAGS } from './programs.ts';

describe('connection strings', () =>
  testMarked([
    'app:«secret»@tcp(db:3306)/shop?parseTime=true',
    'dial "app:«p@s:s/w»@unix(/run/db.sock)/shop" failed',
    'DSN=u1:«23»@/shop',
    'app@server:«secret»@tcp(db)/shop',
    'app:«secret»@account/shop/public',
    'app:«secret»@10.0.0.7:5432',
    'app:«Secret7»@db.example.com',
    'scott/«tiger»@db.example.com:1521/orcl',
    'scott/«tiger»@//db/orcl',
    'scott/«Tiger7»@orcl',
    'scott/«"a b@c"»@(DESCRIPTION=(ADDRESS=(HOST=db)))',
    'sqlplus -s scott/«tiger»@orcl',
    'jdbc:oracle:thin:scott/«tiger»@orcl',
    'Server=db;User Id=app;Password=«a b,c=d&e=f»;Initial Catalog=shop',
    'Password=«a b»;User Id=app',
    'Driver={SQL Server};PWD=«{a}};b=c}»;UID=app',
    'Server=db; Password="«a;b»"; Database=shop',
    '<add connectionString="Server=db;Password=«a b»" providerName="sql"/>',
    'jdbc:sqlserver://db:1433;password=«S»;user=app',
    'host=db password=«a,b=c\\ d» dbname=shop',
    "host=db password='«a \\' b»' dbname=shop",
    'user:ann@example.com serviceAccount:ci7@shop.example.com sip:Ann7@example.com:5060',
    'actions/checkout@v4 acme/myRepo@main @types/node@20.1.0 nginx:1.25@sha256:0a1b',
    'users/ann7@example.com/messages img/logo@2x.png HTTP/web@EXAMPLE.COM git@example.com:a/b.git',
  ]));

describe('commands', () =>
  testMarked([
    'Command failed: curl -sS -u ann:«S» https://a.example',
    'curl -d \'{\n"a": "b | c"}\' \\\n  --user \'ann:«a b»\' https://a.example',
    'curl -sSu ann:«"a b"» -Ubob:«S» --proxy-user=cy:«S» https://a.example',
    'curl https://a.example -u «key123»:',
    'curl -u ann https://a.example && docker run -u 1000:1000 -p 80:80 shop',
    "/usr/bin/mysql -u mysql -P3306 -p'«a b»' shop",
    'mysql -u root -p shop',
    'sshpass -p «S» ssh -p 22 db; sshpass -p«S» scp a b',
    'docker login -u ann -p «a,b=c» registry.example && docker run -p 80:80 shop',
    'smbclient //a/b -U ann%«S»',
    'htpasswd -bc users ann «S»',
    'htpasswd -c -b users ann «S»',
    'htpasswd -B -C 10 -b users ann «S» && ls',
    'htpasswd -nbBC 10 ann «S» > users',
    'htpasswd -c users ann failed',
    'zip -rP «S» a.zip b',
    'zip -9rP «S» a.zip b',
    'unzip -qq -oP «S» a.zip',
    'zip -r -xP a.zip b',
    'ldapsearch -xLLLw «S» -b dc=shop',
    'mysql -BNp«S» shop',
    'mysql -uphil -Dshop',
    'curl -4fsSLu ann:«S» -XDELETE https://a.example',
    'openssl rsa -check key.pem',
    'sshpass -v -P assword -p «S» ssh db',
    "tool --password «'it'\\''s'» -Token «S» -verbose yes",
    'machine a.example login ann password «S»\nmachine b.example',
    'The login and password fields are required',
  ]));

describe('each program of the table', () =>
  testMarked(
    PROGRAM_FLAGS.flatMap(([programs, flags, holding]) => {
      const value = { value: ' «S»', attached: '«S»', login: ' ann:«S»' }[holding];
      return flags.split(' ').map((flag) => `${programs.split(' ').at(-1)} ${flag}${value} rest`);
    }),
  ));

describe('SQL', () =>
  testMarked([
    "CREATE ROLE app WITH LOGIN ENCRYPTED PASSWORD '«it''s»' VALID UNTIL 'infinity'",
    "alter user app password E'«a\\'b»';",
    'ALTER ROLE app PASSWORD $x$«a b»$x$;',
    "CREATE LOGIN app WITH PASSWORD = N'«a b»', CHECK_POLICY = OFF",
    "CREATE USER 'app'@'%' IDENTIFIED BY '«S»';",
    "alter user app identified with caching_sha2_password by '«S»' replace '«old»'",
    "GRANT ALL ON a.* TO app IDENTIFIED BY PASSWORD '«*0A1B»'",
    'create user app identified by «tiger» default tablespace users',
    'ALTER USER app IDENTIFIED BY "«a b»";',
    "SET PASSWORD FOR 'app'@'%' = '«S»'",
    "SELECT PASSWORD('«S»')",
    'A user is identified by email, or identified by "name"',
    'ask("Enter a password ", name)',
  ]));

describe('what a server or a device quotes', () =>
  testMarked([
    "Duplicate entry '«a b»' for key 'users.api_token'",
    "Duplicate entry '«S»' for key 'users_api_key_unique'",
    "Duplicate entry 'ann' for key 'users.name'",
    "Duplicate entry '7' for key 'tokens.PRIMARY'",
    'port 6379\nrequirepass «S»\nmasterauth «S»',
    'requirepass is not set',
    'WIFI:T:WPA;S:home;P:«a b\\;c»;;',
    'WIFI:T:nopass;S:home;;',
  ]));
