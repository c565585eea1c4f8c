// Class hierarchies, and callbacks within callbacks.
import { BehaviorSubject } from 'rxjs/src/internal/BehaviorSubject';
import { ReplaySubject } from 'rxjs/src/internal/ReplaySubject';
import { lastValueFrom } from 'rxjs/src/internal/lastValueFrom';
import { combineLatest } from 'rxjs/src/internal/observable/combineLatest';
import { from } from 'rxjs/src/internal/observable/from';
import { timer } from 'rxjs/src/internal/observable/timer';
import { zip } from 'rxjs/src/internal/observable/zip';
import { bufferCount } from 'rxjs/src/internal/operators/bufferCount';
import { catchError } from 'rxjs/src/internal/operators/catchError';
import { debounceTime } from 'rxjs/src/internal/operators/debounceTime';
import { groupBy } from 'rxjs/src/internal/operators/groupBy';
import { map } from 'rxjs/src/internal/operators/map';
import { mergeMap } from 'rxjs/src/internal/operators/mergeMap';
import { retry } from 'rxjs/src/internal/operators/retry';
import { scan } from 'rxjs/src/internal/operators/scan';
import { share } from 'rxjs/src/internal/operators/share';
import { switchMap } from 'rxjs/src/internal/operators/switchMap';
import { take } from 'rxjs/src/internal/operators/take';
import { toArray } from 'rxjs/src/internal/operators/toArray';
import { VirtualTimeScheduler } from 'rxjs/src/internal/scheduler/VirtualTimeScheduler';

async function* letters() {
  yield 'a';
  yield await Promise.resolve('b');
}

export async function streams() {
  const log: unknown[] = [];
  const record = (value: unknown) => log.push(value);
  const clock = new VirtualTimeScheduler();
  const ticks = timer(0, 10, clock).pipe(take(6), share());
  const factor = new BehaviorSubject(2);
  const replayed = new ReplaySubject<number>(2);

  combineLatest([ticks, factor]).pipe(debounceTime(5, clock), bufferCount(2)).subscribe(record);
  ticks.pipe(switchMap((tick) => timer(tick * 3, clock).pipe(map(() => tick)))).subscribe(replayed);
  const groups = ticks.pipe(groupBy((tick) => tick % 2));
  groups.pipe(mergeMap((group) => group.pipe(toArray()))).subscribe(record);
  clock.schedule(() => factor.next(3), 25);
  clock.flush();

  const addSmall = (sum: number, number: number) => {
    if (number > 2) throw new Error('too large');
    return sum + number;
  };
  const recover = catchError((error: Error) => Promise.resolve(error.message));
  const sums = from(new Set([1, 2, 3])).pipe(scan(addSmall, 0), retry(1), recover, toArray());
  return [log, await lastValueFrom(sums), await lastValueFrom(zip(replayed, letters()))];
}
