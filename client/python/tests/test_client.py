"""Tests against the servers that .ci/checks/clients starts, from the folder of their keys."""

import contextlib
import math
import os
import pickle
import select
import socket
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import numpy
from grpc import StatusCode

from skyroute import (
    Avoid,
    Client,
    LabelsRequest,
    MatrixRequest,
    NearestRequest,
    Outcome,
    RouteRequest,
    SkylineRequest,
    SkyrouteError,
    Tls,
)

FIRST, SECOND, SECURE, MAP = (os.environ[name] for name in ("FIRST", "SECOND", "SECURE", "MAP"))
SLOWED, TRAFFIC_ID = os.environ["SLOWED"], os.environ["TRAFFIC_ID"]
TRIP = RouteRequest(source="1", target="9", minimize="time", limits={"toll": 3}, path=True)
LARGE = SkylineRequest(source="start", target="end", path=True)
MUTUAL = Tls(authorities="server.pem", certificate="client.pem", key="client.key")


def address_of(listener):
    return f"127.0.0.1:{listener.getsockname()[1]}"


class ClientTest(unittest.TestCase):
    def keep(self, resource):
        self.addCleanup(resource.close)
        return resource

    def client(self, *addresses, **options):
        return self.keep(Client(*addresses, **options))

    def silent(self):
        """An address that takes connections and never speaks."""
        return address_of(self.keep(socket.create_server(("127.0.0.1", 0))))

    def dead(self):
        """An address that refuses connections."""
        bound = self.keep(socket.socket())
        bound.bind(("127.0.0.1", 0))
        return address_of(bound)

    def relay(self, *budgets):
        """The address of a relay to SECOND, whose connections break after these many bytes each."""
        listener = self.keep(socket.create_server(("127.0.0.1", 0)))
        host, port = SECOND.split(":")

        def carry(budget):
            with listener.accept()[0] as near, socket.create_connection((host, int(port))) as far:
                while budget > 0:
                    source = select.select([far, near], [], [])[0][0]
                    data = source.recv(4096)
                    if not data:
                        return
                    (near if source is far else far).sendall(data)
                    budget -= len(data) if source is far else 0

        def serve():
            for budget in budgets:
                with contextlib.suppress(OSError):
                    carry(budget)

        threading.Thread(target=serve, daemon=True).start()
        return address_of(listener)

    def fails(self, code, call, *arguments, **options):
        with self.assertRaises(SkyrouteError) as caught:
            call(*arguments, **options)
        self.assertEqual(caught.exception.code, code, caught.exception)
        return caught.exception

    def test_avoid(self):
        area = '{"type":"Polygon","coordinates":[[[0.004,-1],[0.006,-1],[0.005,1],[0.004,-1]]]}'
        for avoid, status in (
            (Avoid(), Outcome.STATUS_OK),
            (Avoid(edges=[0]), Outcome.STATUS_UNREACHABLE),
            (Avoid(areas=[area]), Outcome.STATUS_UNREACHABLE),
        ):
            answer = self.client(MAP).route(RouteRequest(source="1", target="2", avoid=avoid))
            self.assertEqual(answer.outcome.status, status)

    def test_route(self):
        answer = self.client(FIRST).route(TRIP)
        self.assertEqual(answer.outcome.status, Outcome.STATUS_OK)
        self.assertEqual(dict(answer.route.costs), {"time": 900, "toll": 0})
        self.assertEqual(answer.route.vertices, ["1", "Zürich", "9"])

    def test_no_route_is_an_answer(self):
        answer = self.client(FIRST).route(RouteRequest(source="1", target="9", limits={"time": 1}))
        self.assertEqual(answer.outcome.status, Outcome.STATUS_INFEASIBLE)
        self.assertEqual(answer.outcome.least["time"], 600)

    def test_an_error_names_its_cause(self):
        query = RouteRequest(source="1", target="Genève")
        error = self.fails(StatusCode.NOT_FOUND, self.client(FIRST).route, query)
        self.assertRegex(str(error), "^NOT_FOUND: .*Genève")
        self.assertEqual(pickle.loads(pickle.dumps(error)).details, error.details)

    def test_batch_keeps_order_and_failures_past_the_servers_cap(self):
        queries = [TRIP, RouteRequest(source="1", target="nowhere")] * 1100
        answers = self.client(FIRST, retries=0).route_batch(iter(queries))
        self.assertEqual([each.id for each in answers], [str(i) for i in range(2200)])
        self.assertEqual({each.answer.route.costs["time"] for each in answers[::2]}, {900})
        self.assertEqual({each.failure.code for each in answers[1::2]}, {5})
        self.assertEqual(self.client(FIRST).route_batch([]), [])

    def test_batch_with_an_oversize_query_fails(self):
        queries = [TRIP, RouteRequest(source="x" * 100_000), TRIP]
        self.fails(StatusCode.RESOURCE_EXHAUSTED, self.client(FIRST).route_batch, queries)

    def test_skyline_past_4_mib_arrives_whole(self):
        skyline = self.client(FIRST).skyline(LARGE)
        self.assertGreater(skyline.ByteSize(), 4 << 20)
        self.assertEqual([route.costs["time"] for route in skyline.routes], list(range(8192)))
        self.assertEqual(skyline.outcome.status, Outcome.STATUS_OK)

    def test_streamed_skyline(self):
        parts = list(self.client(FIRST).stream_skyline(LARGE))
        self.assertGreater(len(parts), 1)
        self.assertEqual(sum(len(part.routes) for part in parts), 8192)

    def test_labels(self):
        client = self.client(FIRST)
        labels = [client.labels(LabelsRequest(vertex=vertex)) for vertex in ("1", "Zürich")]
        self.assertEqual([len(label.origins) for label in labels], [1, 1])
        self.assertEqual(labels[0].build_id, client.describe().indexes[0].build_id)
        self.assertTrue(any(each.entries for label in labels for each in label.sets))

    def test_deadline_of_the_client_or_the_call(self):
        late = StatusCode.DEADLINE_EXCEEDED
        self.fails(late, self.client(self.silent(), deadline=0.05).route, TRIP)
        self.fails(late, self.client(self.silent()).skyline, LARGE, deadline=0.05)
        self.fails(late, self.client(self.silent()).route_batch, [TRIP], deadline=0)
        hasty = self.client(FIRST, deadline=0)
        self.assertEqual(hasty.route(TRIP, deadline=math.inf).route.costs["time"], 900)

    def test_mutual_tls_and_tokens(self):
        client = self.client(SECURE, tls=MUTUAL, token="secret")
        self.assertEqual(client.route(TRIP).route.costs["time"], 900)
        self.assertEqual(len(client.route_batch([TRIP])), 1)
        for token in (None, "wrong"):
            client = self.client(SECURE, tls=MUTUAL, token=token)
            self.fails(StatusCode.UNAUTHENTICATED, client.describe)

    def test_tls_needs_trust_both_ways(self):
        for tls in (
            None,
            Tls(authorities="server.pem"),
            Tls(authorities="server.pem", certificate="stranger.pem", key="stranger.key"),
            Tls(authorities="stranger.pem", certificate="client.pem", key="client.key"),
            Tls(certificate="client.pem", key="client.key"),
        ):
            with self.subTest(tls):
                client = self.client(SECURE, tls=tls, token="secret", retries=0)
                self.fails(StatusCode.UNAVAILABLE, client.describe)

    def test_replicas_take_turns_and_the_absent_are_passed_over(self):
        client = self.client(FIRST, self.dead(), SECOND, self.silent(), deadline=30)
        client.describe()
        seen = set()
        for _ in range(10_000):
            seen.add(client.describe().indexes[0].name)
            if len(seen) == 2:
                break
        names = [client.describe().indexes[0].name for _ in range(10)]
        self.assertEqual(sorted(names), ["net"] * 5 + ["other"] * 5)

    def test_retries_go_to_the_next_address_and_end(self):
        self.assertTrue(self.client(self.dead(), FIRST).route(TRIP).HasField("route"))
        self.fails(StatusCode.UNAVAILABLE, self.client(self.dead(), retries=2).route, TRIP)

    def test_retries_outlast_a_few_broken_handshakes(self):
        client = self.client(self.relay(0, 0, 0, math.inf), retries=6)
        self.assertEqual(client.route(TRIP).route.costs["time"], 900)

    def test_broken_skyline_starts_afresh(self):
        skyline = self.client(self.relay(500_000, math.inf)).skyline(LARGE)
        self.assertEqual([route.costs["time"] for route in skyline.routes], list(range(8192)))
        unretried = self.client(self.relay(500_000, math.inf), retries=0)
        self.fails(StatusCode.UNAVAILABLE, unretried.skyline, LARGE)

    def test_broken_stream_is_an_error_not_a_short_skyline(self):
        parts = self.client(self.relay(500_000, math.inf)).stream_skyline(LARGE)
        self.fails(StatusCode.UNAVAILABLE, list, parts)

    def test_broken_batch_goes_on(self):
        # No connection carries the whole batch, so starting afresh would never end it.
        answers = self.client(self.relay(*[100_000] * 100)).route_batch([TRIP] * 2000)
        self.assertEqual([each.id for each in answers], [str(i) for i in range(2000)])

    def test_leaving_a_stream_frees_the_server(self):
        client = self.client(FIRST, deadline=30)
        for _ in range(8):
            with contextlib.closing(client.stream_skyline(LARGE)) as parts:
                self.assertFalse(next(parts).complete)
        self.assertEqual(len(client.skyline(SkylineRequest(source="1", target="9")).routes), 2)

    def test_close_fails_open_and_later_calls(self):
        listener = self.keep(socket.create_server(("127.0.0.1", 0)))
        client = Client(address_of(listener))
        with ThreadPoolExecutor() as pool:
            call = pool.submit(client.route, TRIP)
            self.keep(listener.accept()[0])
            client.close()
            self.fails(StatusCode.CANCELLED, call.result, 30)
        self.fails(StatusCode.CANCELLED, client.describe)

    def test_stops(self):
        query = RouteRequest(source="1", target="9", via=["Zürich"])
        legs = self.client(FIRST).route(query).route.legs
        self.assertEqual([leg.costs["time"] for leg in legs], [400, 500])

    def test_steps(self):
        query = RouteRequest(source="1", target="9", via=["Zürich"], steps=True)
        steps = self.client(FIRST).route(query).route.steps
        self.assertEqual([step.type for step in steps], ["depart", "arrive"] * 2)
        self.assertEqual([step.costs["time"] for step in steps], [400, 0, 500, 0])

    def test_matrix_with_and_without_numpy(self):
        query = MatrixRequest(sources=["1", "x", "Zürich"], targets=["9", "1"], limits={"toll": 3})
        expected = [[900, 0], [math.nan, math.nan], [500, math.nan]]
        matrix = self.client(FIRST, SECOND).matrix(query)
        self.assertIsInstance(matrix.costs["time"], numpy.ndarray)
        numpy.testing.assert_array_equal(matrix.costs["time"], expected)
        self.assertEqual([place.failure.code for place in matrix.outline.sources], [0, 5, 0])
        with mock.patch.dict(sys.modules, numpy=None):
            plain = self.client(FIRST).matrix(query).costs["time"]
        self.assertEqual(plain[0], [900, 0])
        numpy.testing.assert_array_equal(plain, expected)

    def test_matrix_rows_are_shared_and_redone(self):
        query = MatrixRequest(sources=["1", "Zürich", "9"] * 100)
        whole = self.client(FIRST).matrix(query).costs["time"]
        self.assertEqual(whole.shape, (300, 300))
        broken = self.client(FIRST, self.relay(100_000), retries=0)
        self.assertRaises(SkyrouteError, broken.matrix, query)
        client = self.client(FIRST, self.relay(100_000), self.dead(), deadline=60)
        numpy.testing.assert_array_equal(client.matrix(query).costs["time"], whole)
        self.fails(StatusCode.INVALID_ARGUMENT, client.matrix, MatrixRequest())
        parts = list(self.client(FIRST).stream_matrix(query))
        self.assertGreater(len(parts), 1)
        self.assertEqual(sum(part.row_count for part in parts), 300)

    def test_answers_name_their_traffic_and_never_mix_it(self):
        client = self.client(SLOWED)
        answer = client.route(RouteRequest(source="1", target="9"))
        self.assertEqual((answer.outcome.traffic_id, answer.route.costs["time"]), (TRAFFIC_ID, 700))
        skyline = client.skyline(SkylineRequest(source="1", target="9"))
        self.assertEqual(skyline.outcome.traffic_id, TRAFFIC_ID)
        self.assertEqual(client.labels(LabelsRequest(vertex="1")).ignored_traffic_id, TRAFFIC_ID)
        query = MatrixRequest(sources=["1", "1"], targets=["9"])
        matrix = self.client(FIRST, SLOWED).matrix(query)
        time = {"": 600, TRAFFIC_ID: 700}[matrix.outline.traffic_id]
        numpy.testing.assert_array_equal(matrix.costs["time"], [[time], [time]])

    def test_nearest(self):
        road = self.client(MAP).nearest(NearestRequest(near="@0.0001,0.005")).roads[0]
        self.assertEqual((road.source, road.target, road.heading), ("1", "2", 90))

    def test_bad_arguments(self):
        for pattern, make in {
            "address": lambda: Client([FIRST]),
            "retries": lambda: Client(FIRST, retries=-1),
            "token": lambda: Client(FIRST, token="secret\n"),
            "both": lambda: Tls(key="client.key"),
            "tokens.txt is not a PEM": lambda: Client(FIRST, tls=Tls(authorities="tokens.txt")),
        }.items():
            self.assertRaisesRegex(ValueError, pattern, make)
        self.assertRaisesRegex(TypeError, "RouteRequest", self.client(FIRST).route, LARGE)
