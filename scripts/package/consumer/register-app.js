import 'joyquery/register';
