import { check } from 'checkmust';
import { renderToStaticMarkup } from 'react-dom/server';
import { Counter } from '../app/counter';

jest.mock('../lib/attempt', () => ({ attempt: () => 'mocked' }));

test('fails twice', () => {
  const html = renderToStaticMarkup(<Counter start={1} />);
  check(html.length === 0);
  check(html === '<pre>real</pre>');
});
