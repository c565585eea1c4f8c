import { peek, readOriginal } from '../../../base/reflect.js';
import { NO_KEYS, type ValueType } from '../../type.js';

interface MongooseDocument {
  toObject(options: object): object | undefined;
}

/** The fields as they would be stored, whatever the schema does to its output. */
const AS_STORED = { transform: false, getters: false, virtuals: false, flattenMaps: true };

/** Its own `equals` compares nothing but `_id`. */
export const mongooseDocument: ValueType<MongooseDocument> = {
  kind: 'instance',
  recognises: (facts) => facts.has('$isMongooseDocumentPrototype'),
  overrulesEquals: 'original',
  data(document) {
    // A nested path has the prototype of a document, and a method of its own.
    if (Object.hasOwn(document, 'toObject')) return document.toObject(AS_STORED) ?? {};
    return readOriginal(document, 'toObject').call(document, { ...AS_STORED });
  },
  countsKey: NO_KEYS,
  name(document) {
    const name = peek(peek(document, 'constructor') as object, 'modelName');
    return typeof name === 'string' ? name : 'Subdocument';
  },
};
