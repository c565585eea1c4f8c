// A transformer that has no cache key of its own, and reads its options from each call.
const { createTransformer } = require('@swc/jest');

exports.process = (text, file, call) => {
  const react = { pragma: call.transformerConfig.pragma };
  return createTransformer({ jsc: { transform: { react } } }).process(text, file, call);
};
