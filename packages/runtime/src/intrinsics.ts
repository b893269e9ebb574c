// The operations that compiled selectors call. One object of them all defeats tree shaking in the
// chunk that holds it, so it is made here, in the compiler's, and not in that of precompiled code.

export * from '@joyquery/support/intrinsics';
