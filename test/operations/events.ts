export const data = (event) => `data: ${JSON.stringify(event)}\n\n`;
export const chunk = (delta, finish_reason = null, index = 0) =>
  data({
    object: 'chat.completion.chunk',
    model: 'm-1',
    choices: [{ index, delta, finish_reason }],
  });
