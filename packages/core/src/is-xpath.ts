// Where a text may be a selector or XPath, its first characters decide.

/** `/*` opens a selector's comment, but for the two ways in which a path goes on from the root element. */
const XPATH_START = /^\s*(\/(?!\*[^/[])|\.\.?\/|\(|xpath=)/;

export const isXPath = (text: string): boolean => XPATH_START.test(text);

export const withoutXPathLabel = (text: string): string => text.replace(/^\s*xpath=/, '');
