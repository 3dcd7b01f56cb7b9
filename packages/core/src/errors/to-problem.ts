import { defaultSecrets, type Secrets } from '../redact/secrets.ts';
import { shared } from '../support/shared.ts';
import { checkOptions } from '../support/validate.ts';
import { compileClassifier, type ProblemOptions, UNKNOWN } from './classify.ts';
import { type Report, warn } from './matcher.ts';
import { ERROR_OPTIONS } from './policy.ts';
import { type Problem, problemOf } from './problem.ts';

type ReadContext = () => { id?: string; secrets: Secrets; report?: Report } | undefined;

const state = shared('problemContext', (): { read?: ReadContext } => ({}));

/** Tells `toProblem` how to find the request in hand, which this room cannot know by itself. */
export function provideProblemContext(read: ReadContext): void {
  state.read = read;
}

/**
 * The problem that logjam would answer an error with under `answer: 'all'`, for an app that has an
 * error handler of its own. Inside a request it has the request's id and redaction.
 *
 * @example
 * const problem = toProblem(error, { map: [[ZodError, 422]] });
 * res.status(problem.status).type('application/problem+json').json(problem);
 */
export function toProblem(error: unknown, options: ProblemOptions = {}): Problem {
  // The middleware's whole `errors` object is welcome, so that the two can share it.
  checkOptions(options, ERROR_OPTIONS, 'toProblem options');
  const classify = compileClassifier(options, 'toProblem options');
  const { id, secrets = defaultSecrets, report = warn } = state.read?.() ?? {};
  try {
    return problemOf(classify(error, report), id, secrets);
  } catch (failure) {
    report(failure);
    return problemOf(UNKNOWN, id, secrets);
  }
}
