require('./checks.cjs')(require('@jest/globals'), {
  screen: require('@testing-library/dom').screen,
  userEvent: require('@testing-library/user-event').userEvent,
  $: require('jquery'),
  install: require('joyquery/install').install,
});
