import { index, selectAll } from '@joyquery/runtime';
import { page } from './documents.js';

/** Queries until the index of `root` has made its lists by class and by id. */
export function warmIndex(root) {
  for (let count = 0; count < 4; count++) {
    selectAll('.warm', root);
    selectAll('#warm', root);
  }
}

/** Indexes enough nodes that later trees get their automatic index without the first one's wait. */
export function warmIndexer(parse) {
  index(parse(page('<p></p>'.repeat(3000)))).dispose();
}
