import type { Detector, Span } from '../scan.ts';
import { blockValue, settingValue } from './lines.ts';

const SECRET = /kind["']?:[ \t]+["']?Secret(List)?["']?[ \t]*(?:[\r\n#]|$)/;
const LINE = /(?<![^\r\n])(?:---|( {0,80})((?:- {1,8})?)["']?([\w./-]{1,253})["']?:(?=\s))/g;
const SAYS_SECRET = /[ \t]+["']?Secret(?![\w-])/y;
const HAS_VALUE = /[ \t]+(?=[^\s#])/y;
/** Holds the whole Secret again, as JSON. */
const COPY = 'kubectl.kubernetes.io/last-applied-configuration';

interface Mapping {
  readonly column: number;
  /** The last key that was read in it. */
  key?: string;
  /** Whether it is a Secret, once its `kind` is known. */
  isSecret?: boolean;
  isCore?: boolean;
  /** What to hide if it is one. */
  readonly values: Span[];
}

/** The values of a Kubernetes Secret that is written as YAML, whether `kind` comes first or last. */
export const kubernetesSecrets: Detector = (text, scan) => {
  const found = text.includes('Secret') ? SECRET.exec(text) : null;
  if (!found && !(scan.cut && text.includes('apiVersion: v1'))) return [];
  const spans: Span[] = [];
  const open: Mapping[] = [];
  const closeBeyond = (column: number, isCutOff = false): void => {
    while ((open.at(-1)?.column ?? -1) > column) {
      const { isSecret, isCore, values } = open.pop() as Mapping;
      // The items of a `SecretList` have no kind, and a cut may have taken it.
      if (isSecret ?? (found?.[1] || (isCutOff && isCore)))
        for (const value of values) spans.push(value);
    }
  };
  let readTo = 0;
  for (const line of scan.matchesOf(LINE, text)) {
    const { 0: whole, 1: indent = '', 2: dash = '', 3: key, index } = line;
    if (index < readTo) continue;
    closeBeyond(key === undefined ? -1 : indent.length);
    if (key === undefined) continue;
    const column = indent.length + dash.length;
    if (open.at(-1)?.column !== column) open.push({ column, values: [] });
    const [mapping, parent] = [open.at(-1) as Mapping, open.at(-2)];
    const after = index + whole.length;
    mapping.key = key;
    if (key === 'kind') mapping.isSecret = scan.matchAt(SAYS_SECRET, text, after) !== null;
    if (key === 'apiVersion') mapping.isCore = text.startsWith(' v1', after);
    const isInline = isData(key) && /^[ \t]+\{/.test(text.slice(after, after + 20));
    const owner = isData(parent?.key) ? parent : key === COPY ? open.at(-3) : isInline && mapping;
    if (!owner) continue;
    const at = scan.endOf(HAS_VALUE, text, after);
    const value =
      blockValue(scan, text, after, column) ?? settingValue(scan, text, at, 'setting', column);
    owner.values.push(value);
    // A ConfigMap may hold a Secret's manifest, so only what is surely hidden is passed over.
    if (owner.isSecret !== false) readTo = value.end;
  }
  closeBeyond(-1, scan.cut);
  return spans;
};

function isData(key: string | undefined): boolean {
  return key === 'data' || key === 'stringData';
}
