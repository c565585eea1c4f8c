// Proxies, enums, and modules that import each other.
import { current, Immer, original } from 'immer/src/internal';
import { enablePatches } from 'immer/src/plugins/patches';

export function drafts() {
  enablePatches();
  const immer = new Immer();
  const base = { user: { name: 'Ada', tags: ['a', 'b'] }, todos: [{ done: false }], old: 1 };
  const seen: unknown[] = [];
  const [next, patches, inverse] = immer.produceWithPatches(base, (draft) => {
    draft.user.name = 'Kim';
    draft.user.tags.splice(0, 1, 'c', 'd');
    draft.todos.push({ done: true });
    delete draft.old;
    seen.push(current(draft.user), original(draft.todos), 'user' in draft);
  });
  const draft = immer.createDraft(next);
  draft.todos[0].done = true;
  const replaced = immer.produce(base, () => ({ fresh: true }));
  const undone = immer.applyPatches(next, inverse);
  return [seen, next, patches, undone, immer.finishDraft(draft), replaced];
}
