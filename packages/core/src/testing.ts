export { expectLogged } from './testing/expect-logged.ts';
export {
  createRecordingLogger,
  type LoggedRecord,
  type RecordingLogger,
} from './testing/recording-logger.ts';
export { withLevel } from './testing/with-level.ts';
