// For `joyquery --functions`. The command must see what is registered through the package.

import joyquery from 'joyquery';

joyquery.FUNCTIONS.clue = function () {
  return this.node.attribs.class === 'clue';
};

export default {};
