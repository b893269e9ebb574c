export * from '@joyquery/extract';
export * from '@joyquery/runtime';
export { default } from '@joyquery/runtime';
