import { equal, must } from 'checkmust';

test('shows a diff', () => void must(equal(['kept', 'old'], ['kept', 'new'])));
