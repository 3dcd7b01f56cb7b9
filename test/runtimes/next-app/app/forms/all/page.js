import { act } from './actions.js';

export default function Page() {
  return <form action={act.bind(null, 'bound-value')} />;
}
