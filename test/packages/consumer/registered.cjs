// Run with `--import` or `--require` of the register entry point, and with no other mention of logjam.
const server = require('node:http').createServer((_req, res) => res.end());

server.listen(0, '127.0.0.1', async () => {
  await fetch(`http://127.0.0.1:${server.address().port}/?token=hunter2`);
  server.close();
});
