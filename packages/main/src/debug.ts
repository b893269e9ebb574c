export * from '@joyquery/runtime/debug';
