import { TsJestTransformer } from 'ts-jest';

// In Jest's sandbox every read of a global goes through an interceptor, which slows numeric loops
// many times over. Binding the usual ones in each module, on its first line, avoids that.
const bindings = 'const { Math, Number, Array, Float64Array, Infinity, NaN } = globalThis;';

class Transformer extends TsJestTransformer {
  process(...input) {
    return { code: bindings + super.process(...input).code };
  }

  async processAsync(...input) {
    const { code } = await super.processAsync(...input);
    return { code: bindings + code };
  }
}

export default { createTransformer: (options) => new Transformer(options) };
