import 'joyquery/setup';

try {
  document.querySelector('p:contains(a)');
} catch (error) {
  console.log(error.message);
}
