// The entry edgelabel/markup.
export { htmlToRuns } from './html';
export { markdownToRuns } from './markdown';
