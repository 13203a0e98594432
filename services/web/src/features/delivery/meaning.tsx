import type { ReactNode } from 'react';
import { useMessages } from '../../kit/index.ts';
import { messages } from './messages.ts';

export function Meaning(): ReactNode {
  return (
    <ul>
      {Object.values(useMessages(messages).meaning).map((point) => (
        <li key={point}>{point}</li>
      ))}
    </ul>
  );
}
