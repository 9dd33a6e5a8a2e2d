"""A matrix: its rows shared among the replicas, and joined into arrays."""

import importlib
import struct
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from typing import Any

import grpc

from skyroute._exchange import Exchange, SkyrouteError, short
from skyroute._replicas import Replica
from skyroute.v1 import router_pb2 as pb


@dataclass(frozen=True, eq=False)
class Matrix:
    """A whole matrix.

    Attributes:
        outline: The costs, the build, and what became of each source and target.
        costs: For each cost's name, its table by source and then target: a NumPy array if NumPy is
            installed, else a list of lists. A cell with no route holds NaN.
    """

    outline: pb.MatrixOutline
    costs: dict[str, Any]


def ask(exchange: Exchange, replicas: Sequence[Replica], query: pb.MatrixRequest) -> Matrix:
    count = max(1, min(len(replicas), len(query.sources)))
    shares = _ask_shares(exchange, replicas[:count], query)
    outlines = [parts[0].outline for parts in shares]
    if len({(outline.build_id, outline.traffic_id) for outline in outlines}) > 1:
        # The replicas differ in their builds or their traffic, so one of them must give every row.
        shares = _ask_shares(exchange, replicas[:1], query)
    return _join(shares)


def _share(query: pb.MatrixRequest, position: int, count: int) -> bytes:
    share = pb.MatrixRequest()
    share.CopyFrom(query)
    if count > 1 and not query.targets:
        share.targets.extend(query.sources)
    rows = len(query.sources)
    del share.sources[rows * (position + 1) // count :]
    del share.sources[: rows * position // count]
    serialized: bytes = share.SerializeToString()
    return serialized


def _ask_shares(
    exchange: Exchange, replicas: Sequence[Replica], query: pb.MatrixRequest
) -> list[list[pb.MatrixResponse]]:
    calls: list[grpc.Call] = []
    abandoned = threading.Event()

    def ask_share(position: int) -> list[pb.MatrixResponse]:
        request = _share(query, position, len(replicas))

        def attempt(to: Replica) -> list[pb.MatrixResponse]:
            call = to.matrix(request, **exchange.options())
            calls.append(call)
            try:
                if not abandoned.is_set():
                    return list(call)
            except grpc.RpcError:
                if not abandoned.is_set():
                    raise
            finally:
                call.cancel()
            raise SkyrouteError(grpc.StatusCode.CANCELLED, "another share of the matrix failed")

        parts = exchange.run(attempt, replicas[position])
        if not parts or not parts[-1].complete:
            raise short()
        return parts

    if len(replicas) == 1:
        return [ask_share(0)]
    with ThreadPoolExecutor(len(replicas)) as pool:
        shares = [pool.submit(ask_share, position) for position in range(len(replicas))]
        try:
            for share in as_completed(shares):
                share.result()
        finally:
            abandoned.set()
            for call in calls:
                call.cancel()
    return [share.result() for share in shares]


def _join(shares: list[list[pb.MatrixResponse]]) -> Matrix:
    outline = pb.MatrixOutline()
    outline.CopyFrom(shares[0][0].outline)
    for parts in shares[1:]:
        outline.sources.extend(parts[0].outline.sources)
    costs = {}
    for position, cost in enumerate(outline.costs):
        cells = bytearray().join(part.cells[position] for parts in shares for part in parts)
        costs[cost.name] = _table(cells, len(outline.targets))
    return Matrix(outline, costs)


def _table(cells: bytearray, columns: int) -> Any:
    try:
        numpy = importlib.import_module("numpy")
    except ImportError:
        return [list(row) for row in struct.iter_unpack(f"<{columns}d", cells)]
    return numpy.frombuffer(cells, "<f8").reshape(-1, columns)
