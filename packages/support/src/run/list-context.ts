// A search under each node of a list.

import { inDocumentOrder } from '../operations/document-order';
import { queryFor, type Call } from './built-in';
import { hostOf } from './platform';

/** `call` is the one for the first node, and `searchOne` gives the results under a single node. */
export function searchList(call: Call, searchOne: (call: Call) => object[]): object[] {
  const { program, host } = call;
  const starts = call.list!.map((node) => {
    if (hostOf(node, !host.html) !== host) throw new TypeError('The context must be of one tree');
    return host.unwrap(node);
  });
  const query = queryFor(call);
  const found =
    program.searchAtOnce?.(query, starts) ??
    call.list!.flatMap((context) => searchOne({ ...call, context }).map(host.unwrap));
  return inDocumentOrder(query, found).map(host.wrap);
}
