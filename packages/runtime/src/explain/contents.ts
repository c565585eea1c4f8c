import { print } from '../print/print.js';
import { shapeOf } from '../print/shape.js';
import { sourceLabel } from '../render/list.js';
import type { Explainer } from './explainer.js';

/** The collection behind a `length`, `size`, `includes`, `some` or `every`: the diagram has only a label. */
export const contents: Explainer = (term, _, settings) =>
  (term.kind === 'branch' ? [] : [term, ...term.operands])
    .flatMap(({ name, value, operands: [holder, needle] }) => {
      const { size } = shapeOf(Object(holder?.value) as object);
      // With another size, the condition has since changed the collection.
      const asked = /^(length|size)$/.test(name)
        ? size === value
        : !value &&
          // An observed callback shows the element that failed.
          (name === 'every' ? needle?.kind !== 'callback' : /^(includes|has|some)$/.test(name));
      if (!holder || size === undefined || !asked) return [];
      const identity =
        needle?.value && typeof needle.value === 'object'
          ? `\n${name} compares identity. Use contains() to compare contents.`
          : '';
      return `${sourceLabel(holder.source)} is ${print(holder.value, settings)}${identity}`;
    })
    .join('\n');
