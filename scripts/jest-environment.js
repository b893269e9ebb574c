// Jest's Node environment, with an ordinary global object. In Jest's own, each use of a global such
// as `Map` or `Array` calls an interceptor and then a proxy, which hot loops pay for many times over.

import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

export default class extends TestEnvironment {
  constructor(...args) {
    // Jest has no option for the kind of context.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
}
