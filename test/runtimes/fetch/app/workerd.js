export function start(build) {
  const fetch = build({
    socket() {
      const [webSocket, own] = Object.values(new WebSocketPair());
      own.accept();
      own.addEventListener('message', ({ data }) => own.send(data));
      return new Response(null, { status: 101, webSocket });
    },
    async platform(request) {
      await request.json();
      return Response.json(request.cf);
    },
  });
  return { fetch };
}
