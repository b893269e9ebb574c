export { diagnose } from './diagnose';
export type { Diagnosis, Hint, PathDiagnosis, StepCount, WhyOptions } from './types';
export { quoted } from './wording';
