// What `require('joyquery')` and the script tag give: the function, as in 1.0, carrying every export.

import * as api from './index';

export default Object.assign(api.joyquery, api);
