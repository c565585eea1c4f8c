// Parameter decorators, parameter properties, `const enum`s and tight loops.
import { CoreTerminal } from 'common/CoreTerminal';

const control = (codes: string) => codes.replace(/(\S+) ?/g, '\x1b[$1');

const INPUT = [
  'plain text that is long enough to wrap around the edge\r\n\ttab\bs 漢字 e\u0301 😀\r\n',
  control('1;3;4;31;42m') + 'bold' + control('38;2;1;2;3m 48;5;99m 4:3m') + 'rgb' + control('0m'),
  control('2;5H 2@ P 3X K 1K L M 2A B 3C D E F 4G 2d S T 2b I Z s u 6n c >c'),
  control('?1049h') + 'other screen' + control('2J ?1049l 2;4r ?6h 4h') + 'in\n\n\n\n',
  control('r ?6l 4l ?1000h ?25l ?25$p !p') + '\x1b(0lqk\x1b(B\x1b7\x1bM\x1b8\x1bH',
  '\x1b]0;a title\x07\x1b]8;id=1;https://example.com\x07link\x1b]8;;\x07\x1b]4;1;#ff8000\x07',
  '\x1bP$qm\x1b\\',
  new TextEncoder().encode('bytes: é 漢 😀 and a line that is wrapped as well\r\n'),
];

class Terminal extends CoreTerminal {}

export function terminal() {
  const terminal = new Terminal({ cols: 24, rows: 6, scrollback: 8 });
  const answers: string[] = [];
  terminal.onData((data: string) => answers.push(data));
  const screen = () => {
    const { lines } = terminal.buffers.active;
    return Array.from({ length: lines.length }, (_, row) => lines.get(row).translateToString(true));
  };
  // `write` would take turns by the clock.
  terminal.optionsService.options.logLevel = 'off';
  const screens = INPUT.map((data) => (terminal.writeSync(data), screen()));
  for (const columns of [10, 40]) {
    terminal.resize(columns, 5);
    screens.push(screen());
  }
  terminal.dispose();
  return [screens, answers];
}
