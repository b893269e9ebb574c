/**
 * The version of css-select whose answers are given. cheerio-select is built on 5, which reads
 * selectors with css-what 6. Version 7 reads them with css-what 8.
 */
export type Version = 5 | 7;
