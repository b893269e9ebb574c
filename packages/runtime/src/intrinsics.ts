// What live code is given. An object of all the operations defeats tree shaking in the chunk that
// holds it, and this file puts it in the compiler's.

export * from '@joyquery/support/intrinsics';
