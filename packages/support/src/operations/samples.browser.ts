// Left out for size: the browser build searches from each element.

export { selectsAny as selectsBySample } from './sets';
