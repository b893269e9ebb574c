// The properties that browser builds may rename, which no bundler can know. Never list one that a
// user, a DOM or precompiled code touches: the AST, the settings, and the members of Host, Query,
// Hint, Reach and Program that emitted code reads or writes.

const INTERNAL_PROPERTIES = `
  accept atCombinator atItemEnd expect expected forgive peek seek skipComponent skipItem skipSpace
  syntax take token tokens
  among comparison fromEnd ignoresCase isExtended isRelative kind paths retraces scan steps tests walks
  ambiguities asFilter asTest fail isCss isInsideForgiving isInsideHas isOverridden isStandard
  isStandardInXml isWhole overridable overridden useExtension useOverridable within
  declarations declare hostMembers defaultDialect programs
  budget bytes closures countClosure countTest countVisits evict executable general grow
  intrinsic intrinsics isNotNull linkable linkedHost makeNewest mayHaveFunctions meter newer older
  planned prefilter unmetered
  analyse cases except isIn normalise nth pseudoClass rawArguments standardOnly texts
  allowsHas byName chain enter isDeep linkPlan listed move omitContext rest seen uri before
  inQuirksMode isNative isStockMethod namespaceFollowsName trustsBuiltIn unwrap wrap
  fuel mayUseBuiltIn memo quirks starts isSuperseded linked program settings
`.match(/\w+/g);

/** A pattern for those that are safe in `code`. One that is also a string may be read as `a[key]`. */
export function internalPropertiesOf(code) {
  const names = INTERNAL_PROPERTIES.filter((name) => !code.includes(`"${name}"`));
  return new RegExp(`^(${names.join('|')})$`);
}
