/** The packages that are replaced. Each one's stand-in is built to a file of the same name. */
export const isReplaced = (specifier: string): boolean =>
  specifier === 'css-select' || specifier === 'cheerio-select';
