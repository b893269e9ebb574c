const { transformSync } = require('esbuild');

/** Like ts-loader, it must be shown the user's code only. */
module.exports = function (source) {
  if (source.includes('joyquery/support')) throw new Error('The loader was given generated code');
  const { code, map } = transformSync(source, {
    loader: this.resourcePath.endsWith('x') ? 'tsx' : 'ts',
    sourcefile: this.resourcePath,
    sourcemap: true,
  });
  this.callback(null, code, this.sourceMap ? JSON.parse(map) : undefined);
};
