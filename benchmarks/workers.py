"""What a task costs the caller, and so how a run would scale to 1,000 workers."""

import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from distributed import Client, LocalCluster
from measuring import seconds

import lowvar as lv

WORKERS = 1000


def cheap(x: np.ndarray) -> np.ndarray:
    return np.exp(x.mean(axis=1))


@dataclass
class Metered:
    """Claims many workers, and times what they would do."""

    num_workers: int = WORKERS
    times: list[float] = field(default_factory=list)
    received: int = 0

    def submit(self, task: Callable, *args: object) -> Future:
        start, future = time.perf_counter(), Future()
        future.set_result(task(*args))
        self.times.append(time.perf_counter() - start)
        self.received += future.result().nbytes
        return future


def dask_task() -> float:
    """The wall time of a task with next to no work. All three parties share a machine."""
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=1, **options) as local, Client(local) as client:
        client.nthreads = lambda: {"claimed": WORKERS}
        run, meter = partial(lv.integrate, cheap, 8, n=2**17), Metered()
        run(executor=meter)
        return seconds(partial(run, executor=client), 5) / len(meter.times)


def forecast(sending: float) -> None:
    print("| n | Tasks | Received | Cutting and merging | With Dask | Speed-up on an hour; a day |")
    print("|---" * 6 + "|")
    for power in (17, 22, 26, 30):
        meter, start = Metered(), time.perf_counter()
        lv.integrate(cheap, 8, n=2**power, seed=1, executor=meter, threads=1)
        tasks, merging = len(meter.times), time.perf_counter() - start - sum(meter.times)
        serial = merging + tasks * sending
        rounds = -(-tasks // WORKERS)
        gains = [work / (serial + rounds * work / tasks) for work in (3600, 86400)]
        print(
            f"| 2^{power} | {tasks:,} | {meter.received / 2**20:.0f} MiB | {merging:.2f} s "
            f"| {serial:.1f} s | {gains[0]:.0f}; {gains[1]:.0f} |",
            flush=True,
        )


def sleepers() -> None:
    """Threads that sleep stand for workers that compute."""
    each, n = 0.05, 2**18

    def costly(x: np.ndarray) -> np.ndarray:
        time.sleep(each * len(x))
        return cheap(x)

    with ThreadPoolExecutor(WORKERS) as pool:
        start = time.perf_counter()
        lv.integrate(costly, 8, n=n, seed=1, executor=pool, threads=1)
        spent = time.perf_counter() - start
    print(f"\n{WORKERS} threads that sleep {each} s a point: {n * each / spent:.0f} times one.")


if __name__ == "__main__":
    sending = dask_task()
    print(f"A Dask task costs {1e3 * sending:.1f} ms.\n")
    forecast(sending)
    sleepers()
