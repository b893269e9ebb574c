// `npm start`: the joyquery command, in the folder where the user typed it, which npm has left.

process.chdir(process.env.INIT_CWD ?? '.');
await import('../../dist/node/joyquery.mjs');
