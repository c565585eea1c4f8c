import { print } from '../print/print.js';
import { isObjectOrFunction } from '../print/reflect.js';
import { shapeOf } from '../print/shape.js';
import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/** The collection behind a `length`, `size`, `includes` or `some`, which the diagram only labels. */
export const contents: Explainer = (term, _, settings) =>
  (term.kind === 'branch' ? [] : [term, ...term.operands])
    .flatMap(({ name, value, operands: [holder, needle] }) => {
      const size = isObjectOrFunction(holder?.value) ? shapeOf(holder.value).size : undefined;
      // With another size, the condition has since changed the collection.
      const asked = /^(length|size)$/.test(name)
        ? size === value
        : /^(includes|has|some)$/.test(name) && !value;
      if (!holder || size === undefined || !asked) return [];
      const identity = isObjectOrFunction(needle?.value)
        ? `\n${name} compares identity. Use contains() to compare contents.`
        : '';
      return `${sourceLabel(holder.source)} is ${print(holder.value, settings)}${identity}`;
    })
    .join('\n');
