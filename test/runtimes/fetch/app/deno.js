export function start(build, port) {
  const handler = build({
    socket(request) {
      const { socket, response } = Deno.upgradeWebSocket(request);
      socket.onmessage = ({ data }) => socket.send(data);
      return response;
    },
    async platform(request, { remoteAddr }) {
      await request.json();
      return Response.json(remoteAddr.hostname);
    },
  });
  Deno.serve({ port, hostname: '127.0.0.1', onListen() {} }, handler);
}
