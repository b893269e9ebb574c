// All that emitted code can call: the operations, and the way back out to the user's functions.

export * from './operations';
export { bindFunctions, isCustom } from './run/bind-functions';
export { callCustom } from './run/call-custom';
