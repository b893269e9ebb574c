import { selectAll } from '@joyquery/runtime';

/** Queries until the index of `root` has made its lists by class and by id. */
export function warmIndex(root) {
  for (let count = 0; count < 4; count++) {
    selectAll('.warm', root);
    selectAll('#warm', root);
  }
}
