"""The Python load of .ci/checks/replicas, which describes it: load.py ADDRESS [RETRIES]."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor

from skyroute import Client, RouteRequest, SkylineRequest, SkyrouteError

TRIP = RouteRequest(source="1", target="9", minimize="time", limits={"toll": 3})
CHOICES = SkylineRequest(source="1", target="9")

options = {"retries": int(sys.argv[2])} if len(sys.argv) > 2 else {}
client = Client(sys.argv[1], **options)
stop = threading.Event()


def say(line):
    sys.stdout.write(line + "\n")
    sys.stdout.flush()


def describe():
    say("at " + client.describe().indexes[0].name)
    stop.wait(0.05)
    return True


def route():
    return client.route(TRIP).route.costs["time"] == 900


def batch():
    answers = client.route_batch([TRIP] * 20)
    return [each.answer.route.costs["time"] for each in answers] == [900] * 20


def skyline():
    return [each.costs["time"] for each in client.skyline(CHOICES).routes] == [600, 900]


def repeat(call):
    calls = 0
    while not stop.is_set():
        calls += 1
        try:
            if not call():
                say("lost: a wrong answer")
        except SkyrouteError as error:
            say(f"lost: {error}")
    return calls


with client, ThreadPoolExecutor(4) as pool:
    counts = pool.map(repeat, [describe, route, batch, skyline])
    sys.stdin.read()
    stop.set()
    say(f"made {sum(counts)} calls")
