#!/usr/bin/env python3
"""Loads `convect serve` with 8 clients for a minute, and holds each reply to the serial one.

Prints the rate and the server's resident memory every 10 s. Exits with 1 if any reply differs.
"""

import http.client
import itertools
import json
import subprocess
import sys
import threading
import time
from pathlib import Path
from urllib.parse import urlsplit

CLIENTS = 8
STEPS = 6
STEP_SECONDS = 10
SHAPES = [
    {"geometry": "plate", "fluid": "air", "length": "0.5 m"},
    {"geometry": "cylinder", "fluid": "air", "diameter": "12 mm"},
    {"geometry": "pipe", "fluid": "water", "diameter": "25 mm", "length": "3 m"},
]


def requests() -> list[tuple[str, bytes]]:
    """Returns 300 requests: 90 % solve one case, 5 % sweep 20 points and 5 % compare."""
    paths = ["/api/solve"] * 18 + ["/api/sweep?vary=velocity=1..5", "/api/compare"]
    listed = []
    for index in range(300):
        case = SHAPES[index % len(SHAPES)] | {
            "fluid_temperature": "20 degC",
            "surface_temperature": "70 degC",
            "velocity": 0.5 + index / 50,
        }
        listed.append((paths[index % len(paths)], json.dumps(case).encode()))
    return listed


def ask(connection: http.client.HTTPConnection, path: str, body: bytes) -> tuple[int, bytes]:
    connection.request("POST", path, body)
    reply = connection.getresponse()
    return reply.status, reply.read()


def resident_megabytes(pid: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def load(address: str, pid: int) -> int:
    """Returns how many replies differed from the serial ones, or never came."""
    asked = requests()
    first = http.client.HTTPConnection(address)
    serial = [ask(first, *request) for request in asked]
    assert all(status == 200 for status, _ in serial)
    answered, wrong = [0] * CLIENTS, [0] * CLIENTS
    done = threading.Event()

    def client(number: int) -> None:
        connection = http.client.HTTPConnection(address)
        for turn in itertools.count(number * len(asked) // CLIENTS):
            if done.is_set():
                return
            index = turn % len(asked)
            try:
                wrong[number] += ask(connection, *asked[index]) != serial[index]
            except (OSError, http.client.HTTPException):
                wrong[number] += 1
                connection.close()
            answered[number] += 1

    threads = [threading.Thread(target=client, args=(number,)) for number in range(CLIENTS)]
    for thread in threads:
        thread.start()
    for step in range(1, STEPS + 1):
        before, start = sum(answered), time.monotonic()
        time.sleep(STEP_SECONDS)
        rate = (sum(answered) - before) / (time.monotonic() - start)
        print(f"{step * STEP_SECONDS:3} s {rate:7.0f} requests/s {resident_megabytes(pid):6.0f} MB")
    done.set()
    for thread in threads:
        thread.join()
    print(f"{sum(answered)} requests, of which {sum(wrong)} differed from the serial reply")
    return sum(wrong)


def main() -> int:
    launcher = Path(__file__).resolve().parent.parent / "convect"
    with subprocess.Popen([launcher, "serve", "--port=0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            return 1 if load(urlsplit(server.stdout.readline()).netloc, server.pid) else 0
        finally:
            server.terminate()


if __name__ == "__main__":
    sys.exit(main())
