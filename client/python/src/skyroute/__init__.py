"""The client of a Skyroute server. The comments in router.proto describe every message."""

from skyroute._client import Client
from skyroute._exchange import SkyrouteError
from skyroute._matrix import Matrix
from skyroute._replicas import Tls
from skyroute.v1.router_pb2 import (
    Avoid,
    DescribeResponse,
    LabelsRequest,
    LabelsResponse,
    MatrixOutline,
    MatrixRequest,
    MatrixResponse,
    NearestRequest,
    NearestResponse,
    Outcome,
    Route,
    RouteBatchResponse,
    RouteRequest,
    RouteResponse,
    SkylineRequest,
    SkylineResponse,
    Step,
)

__all__ = [
    "Avoid",
    "Client",
    "DescribeResponse",
    "LabelsRequest",
    "LabelsResponse",
    "Matrix",
    "MatrixOutline",
    "MatrixRequest",
    "MatrixResponse",
    "NearestRequest",
    "NearestResponse",
    "Outcome",
    "Route",
    "RouteBatchResponse",
    "RouteRequest",
    "RouteResponse",
    "SkylineRequest",
    "SkylineResponse",
    "SkyrouteError",
    "Step",
    "Tls",
]
