"""The calls."""

import re
from collections.abc import Callable, Generator, Iterable
from typing import Any, TypeVar

import grpc
from google.protobuf.message import Message

from skyroute import _matrix
from skyroute._exchange import Exchange, failure, short
from skyroute._matrix import Matrix
from skyroute._replicas import Replica, Replicas, Tls
from skyroute.v1 import router_pb2 as pb

Part = TypeVar("Part", pb.SkylineResponse, pb.LabelsResponse)


class Client:
    """A thread-safe client of one server, or of several replicas in turn. Make one and keep it.

    A call that fails raises `SkyrouteError`. A call whose server is down or goes away is retried
    on the next address, within its deadline. Any call may bring a deadline of its own.
    """

    def __init__(
        self,
        *addresses: str,
        deadline: float | None = None,
        retries: int = 5,
        token: str | None = None,
        tls: Tls | None = None,
    ) -> None:
        """Makes a client, which connects at its first call.

        Args:
            addresses: Each is `HOST:PORT`, and stands for all that its name resolves to.
            deadline: Seconds for each call, retries included. Without it the server's applies.
            retries: How often a call is tried again after losing its server.
            token: A bearer token to send with every call.
            tls: Turns TLS on.
        """
        if not addresses or not all(isinstance(each, str) and each for each in addresses):
            raise ValueError("a client needs one or more addresses, each a HOST:PORT string")
        if retries < 0:
            raise ValueError("retries cannot be negative")
        if token is not None and not re.fullmatch("[!-~]+", token):
            raise ValueError("a token is printable ASCII with no spaces")
        self._replicas = Replicas(addresses, tls)
        self._deadline = deadline
        self._retries = retries
        self._token = token

    def route(self, query: pb.RouteRequest, *, deadline: float | None = None) -> pb.RouteResponse:
        """The best route by a score, within limits."""
        request = _serialize(query, pb.RouteRequest)
        exchange = self._exchange(deadline)
        return exchange.run(lambda to: to.route(request, **exchange.options()))

    def route_batch(
        self, queries: Iterable[pb.RouteRequest], *, deadline: float | None = None
    ) -> list[pb.RouteBatchResponse]:
        """Answers many queries on one call.

        Each has its own answer or failure, in the same order and with its position as its id. The
        deadline is for them all; a retry sends only those still unanswered.
        """
        requests = [
            pb.RouteBatchRequest(id=str(position), query=query).SerializeToString()
            for position, query in enumerate(queries)
        ]
        exchange = self._exchange(deadline)
        answers: list[pb.RouteBatchResponse] = []

        def go_on(to: Replica) -> None:
            before = len(answers)
            call = to.batch(iter(requests[before:]), **exchange.options())
            try:
                for answer in call:
                    answers.append(answer)
            except grpc.RpcError:
                # After a lost server or the cap on a batch's length, a new call answers the rest.
                # Any other fault comes again at that call's first query.
                if len(answers) == before:
                    raise
            finally:
                call.cancel()
            if len(answers) == before:
                raise short()

        while len(answers) < len(requests):
            exchange.run(go_on)
        return answers

    def skyline(
        self, query: pb.SkylineRequest, *, deadline: float | None = None
    ) -> pb.SkylineResponse:
        """The whole skyline, as one message. A retry starts afresh."""
        request = _serialize(query, pb.SkylineRequest)
        exchange = self._exchange(deadline)
        parts: list[pb.SkylineResponse] = exchange.run(
            lambda to: list(to.skyline(request, **exchange.options()))
        )
        whole = pb.SkylineResponse(outcome=_last(parts).outcome, complete=True)
        for part in parts:
            whole.routes.extend(part.routes)
        return whole

    def stream_skyline(
        self, query: pb.SkylineRequest, *, deadline: float | None = None
    ) -> Generator[pb.SkylineResponse, None, None]:
        """Yields each part of a skyline as it comes, and lets the server go no faster.

        Closing the generator cancels the call. It is retried only until its first part.
        """
        request = _serialize(query, pb.SkylineRequest)
        yield from self._stream(lambda to: to.skyline, request, deadline)

    def matrix(self, query: pb.MatrixRequest, *, deadline: float | None = None) -> Matrix:
        """A whole matrix.

        Its rows are shared among the addresses, and the share of one that goes away is asked of
        another.
        """
        copy = pb.MatrixRequest.FromString(_serialize(query, pb.MatrixRequest))
        return _matrix.ask(self._exchange(deadline), self._replicas.usable(), copy)

    def stream_matrix(
        self, query: pb.MatrixRequest, *, deadline: float | None = None
    ) -> Generator[pb.MatrixResponse, None, None]:
        """As `stream_skyline`, for a matrix too large to hold. One server gives every row."""
        request = _serialize(query, pb.MatrixRequest)
        yield from self._stream(lambda to: to.matrix, request, deadline)

    def nearest(
        self, query: pb.NearestRequest, *, deadline: float | None = None
    ) -> pb.NearestResponse:
        """The roads near a coordinate."""
        request = _serialize(query, pb.NearestRequest)
        exchange = self._exchange(deadline)
        return exchange.run(lambda to: to.nearest(request, **exchange.options()))

    def labels(
        self, vertex: pb.LabelsRequest, *, deadline: float | None = None
    ) -> pb.LabelsResponse:
        """The whole label of a vertex, as one message."""
        request = _serialize(vertex, pb.LabelsRequest)
        exchange = self._exchange(deadline)
        parts: list[pb.LabelsResponse] = exchange.run(
            lambda to: list(to.labels(request, **exchange.options()))
        )
        last = _last(parts)
        whole = pb.LabelsResponse(
            build_id=last.build_id,
            ignored_traffic_id=last.ignored_traffic_id,
            costs=last.costs,
            origins=last.origins,
            complete=True,
        )
        for part in parts:
            whole.sets.extend(part.sets)
        return whole

    def describe(self, *, deadline: float | None = None) -> pb.DescribeResponse:
        """The indexes served."""
        exchange = self._exchange(deadline)
        return exchange.run(lambda to: to.describe(b"", **exchange.options()))

    def close(self) -> None:
        """Closes the connections, and fails any open calls."""
        self._replicas.close()

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _stream(
        self, method: Callable[[Replica], Any], request: bytes, deadline: float | None
    ) -> Generator[Any, None, None]:
        exchange = self._exchange(deadline)

        def begin(to: Replica) -> tuple[grpc.Call, Any]:
            call = method(to)(request, **exchange.options())
            return call, next(call, None)

        call, part = exchange.run(begin)
        try:
            while part is not None:
                yield part
                previous, part = part, next(call, None)
                if part is None and previous.complete:
                    return
            raise short()
        except grpc.RpcError as error:
            raise failure(error) from None
        finally:
            call.cancel()

    def _exchange(self, deadline: float | None) -> Exchange:
        seconds = self._deadline if deadline is None else deadline
        return Exchange(self._replicas, self._token, self._retries, seconds)


def _serialize(request: Message, kind: type[Message]) -> bytes:
    """The server would read another kind of message as this one, and answer the wrong question."""
    if not isinstance(request, kind):
        raise TypeError(f"expected a {kind.__name__}, not a {type(request).__name__}")
    serialized: bytes = request.SerializeToString()
    return serialized


def _last(parts: list[Part]) -> Part:
    if not parts or not parts[-1].complete:
        raise short()
    return parts[-1]
