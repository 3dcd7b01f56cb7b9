import { expect, test } from 'vitest';
import { Chat } from '../../packages/core/src/exchange/keeping/chat.ts';
import { chunk, data } from './events.ts';

test.each([
  ['text', () => chunk({ content: 'word '.repeat(20) })],
  [
    'tool calls',
    (index) => chunk({ tool_calls: [{ index, function: { name: 'f', arguments: '{}' } }] }),
  ],
  ['usage', (n) => data({ object: 'chat.completion.chunk', usage: { [`count_${n}`]: 1 } })],
])('endless %s take bounded room', (_, eventOf) => {
  const chat = new Chat(undefined, 1000, '');
  for (let n = 0; n < 5000; n++) chat.add(eventOf(n), 0);
  expect(chat.kept().bytes.length).toBeLessThan(6000);
});
