import { log } from 'logjam';

export function getServerSideProps({ params, query }) {
  log.info(`an old page for ${params.token}`);
  if (query.how === 'throw') throw new Error('the old page broke');
  return { props: {} };
}

export default function Page() {
  return <p>Old</p>;
}
