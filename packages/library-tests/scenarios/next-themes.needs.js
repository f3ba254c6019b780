import { addLayoutWatchers } from '../test/support/layout.js';

export default () => ({ prepare: addLayoutWatchers });
