// What a report sees of the values of libraries.
import { keysOf } from '../keys.js';
import type { ValueType, View } from '../type.js';
import { libraryTypeOf } from './catalogue.js';
import { copyProperties, viewOfData } from './data-view.js';
import { matcherView } from './views/matcher.js';
import { observableView } from './views/observable.js';
import { playwrightView } from './views/playwright.js';
import { proxiedCollectionView } from './views/proxied-collection.js';

/** For objects that compare as any other does, and only print badly. Each may decline. */
const VIEWS: readonly ((value: object, type: ValueType) => View | undefined)[] = [
  matcherView,
  observableView,
  playwrightView,
  proxiedCollectionView,
];

export function libraryViewOf(value: object, type: ValueType): View | undefined {
  if (libraryTypeOf(value)) return viewAsType(value, type);
  for (const viewOf of VIEWS) {
    const view = viewOf(value, type);
    if (view) return view;
  }
  return undefined;
}

function viewAsType(value: object, type: ValueType): View | undefined {
  // The rest print as a built-in type does.
  if (type.text || !(type.data || type.inner)) return undefined;
  const view =
    type.view?.(value) ??
    viewOfData(type.data ? type.data(value) : type.inner?.(value), value, type.prints);
  // What a subclass adds.
  const added = keysOf(value).filter((key) => type.countsKey?.(key));
  const holder = copyProperties(value, added, view.holder);
  return { ...view, name: type.name?.(value), holder, hasInternals: true };
}
