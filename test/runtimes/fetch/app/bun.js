export function start(build, port, kind) {
  const fetch = build({
    file: () => new Response(Bun.file('file.txt')),
    'missing-file': () => new Response(Bun.file('missing.txt')),
    socket(request, server) {
      server.upgrade(request);
      // Hono's own helper answers like this.
      return kind === 'hono' ? new Response(null) : undefined;
    },
    async platform(request, server) {
      await request.json();
      return Response.json([server.requestIP(request).address, request.params]);
    },
  });
  Bun.serve({
    port,
    hostname: '127.0.0.1',
    development: false,
    maxRequestBodySize: 2 ** 30,
    routes: { '/:name': fetch },
    websocket: { message: (socket, message) => socket.send(message) },
  });
}
