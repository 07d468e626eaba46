/** Runs `task` with 0, 1, 2 and so on, once a `period`. Timers run late, so each tick makes up what has fallen due. */
export function atSteadyRate(period: number, task: (count: number) => void): ReturnType<typeof setInterval> {
  let count = 0;
  const started = performance.now();
  return setInterval(() => {
    while (count < Math.round((performance.now() - started) / period)) task(count++);
  }, period);
}
