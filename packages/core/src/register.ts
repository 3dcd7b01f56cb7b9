// `node --import logjam/register app.js` logs every server of the app.

import { logServers } from './transport/server/log-servers.ts';

logServers();
