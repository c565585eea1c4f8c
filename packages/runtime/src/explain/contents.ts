import { print } from '../print/print.js';
import { isObject } from '../print/reflect.js';
import { shapeOf } from '../print/shape.js';
import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/** The collection behind a `length`, `size`, `includes` or `some`, which the diagram only labels. */
export const contents: Explainer = (term, _, settings) =>
  (term.kind === 'branch' || term.name === '!' ? [] : [term, ...term.operands])
    .flatMap(({ name, value: result, operands: [holder] }) => {
      const value = holder?.value;
      const asked = /^(length|size|includes)$/.test(name) || (name === 'some' && !result);
      return holder && asked && isObject(value) && shapeOf(value).size !== undefined
        ? `${sourceLabel(holder.source)} is ${print(value, settings)}`
        : [];
    })
    .join('\n');
