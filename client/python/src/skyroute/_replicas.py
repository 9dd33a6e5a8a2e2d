"""A channel for each address, so that each has its own name in TLS, and their turns."""

import threading
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import grpc

from skyroute.v1 import router_pb2 as pb

_OPTIONS = (
    ("grpc.lb_policy_name", "round_robin"),
    ("grpc.service_config_disable_resolution", 1),
    ("grpc.use_local_subchannel_pool", 1),
    # gRPC's own retries stop at the first byte of an answer; Exchange's do not.
    ("grpc.enable_retries", 0),
    ("grpc.keepalive_time_ms", 30_000),
    # gRPC's default of a second would outlast most of a call's retries.
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 5_000),
    # One route with its path is never split, and may pass gRPC's default of 4 MiB.
    ("grpc.max_receive_message_length", 256 << 20),
)


@dataclass(frozen=True, kw_only=True)
class Tls:
    """PEM files for TLS.

    Without `authorities`, gRPC's default ones are trusted. `certificate` and `key` make it mutual.
    """

    authorities: str | Path | None = None
    certificate: str | Path | None = None
    key: str | Path | None = None

    def __post_init__(self) -> None:
        if (self.certificate is None) != (self.key is None):
            raise ValueError("mutual TLS needs both a certificate and a key")


def _read_pem(file: str | Path | None) -> bytes | None:
    if file is None:
        return None
    text = Path(file).read_bytes()
    # Otherwise gRPC would take an empty file to mean its default authorities.
    if b"-----BEGIN " not in text:
        raise ValueError(f"{file} is not a PEM file")
    return text


class Replica:
    """The calls of one address. They take requests that are already serialized."""

    route: Callable[..., pb.RouteResponse]
    nearest: Callable[..., pb.NearestResponse]
    describe: Callable[..., pb.DescribeResponse]

    def __init__(self, address: str, credentials: grpc.ChannelCredentials | None) -> None:
        if credentials is None:
            self.channel = channel = grpc.insecure_channel(address, _OPTIONS)
        else:
            self.channel = channel = grpc.secure_channel(address, credentials, _OPTIONS)
        path = "/skyroute.v1.Router/"
        self.route = channel.unary_unary(path + "Route", None, pb.RouteResponse.FromString)
        self.batch = channel.stream_stream(
            path + "RouteBatch", None, pb.RouteBatchResponse.FromString
        )
        self.skyline = channel.unary_stream(path + "Skyline", None, pb.SkylineResponse.FromString)
        self.matrix = channel.unary_stream(path + "Matrix", None, pb.MatrixResponse.FromString)
        self.nearest = channel.unary_unary(path + "Nearest", None, pb.NearestResponse.FromString)
        self.labels = channel.unary_stream(path + "Labels", None, pb.LabelsResponse.FromString)
        self.describe = channel.unary_unary(path + "Describe", None, pb.DescribeResponse.FromString)
        self._probe: grpc.Future | None = None
        self.has_failed = False

    def connected(self) -> bool:
        """Whether it has been reached since it last lost a call.

        The library can watch a channel only with a thread that polls for ever and races with
        close. A health check that waits for a connection tells the same.
        """
        if self._probe is None:
            check = self.channel.unary_unary("/grpc.health.v1.Health/Check")
            self._probe = check.future(b"", wait_for_ready=True)
        return bool(self._probe.done())

    def doubt(self) -> None:
        """Starts a probe. With no call waiting, gRPC tends a new connection only every 5 s."""
        self.has_failed = True
        if self._probe is not None and self._probe.done():
            self._probe = None
        self.connected()


class Replicas:
    def __init__(self, addresses: Sequence[str], tls: Tls | None) -> None:
        credentials = None
        if tls is not None:
            credentials = grpc.ssl_channel_credentials(
                _read_pem(tls.authorities), _read_pem(tls.key), _read_pem(tls.certificate)
            )
        self._ring = deque(Replica(address, credentials) for address in addresses)
        self._lock = threading.Lock()
        self.closed = threading.Event()

    def next(self) -> Replica:
        """The next replica that is connected, or else the next."""
        with self._lock:
            if len(self._ring) > 1:
                for _ in range(len(self._ring)):
                    self._ring.rotate(-1)
                    if self._ring[-1].connected():
                        return self._ring[-1]
                self._ring.rotate(-1)
            return self._ring[-1]

    def usable(self) -> list[Replica]:
        """The replicas that are not known to be down, starting with the next; at least one."""
        with self._lock:
            self._ring.rotate(-1)
            if self.closed.is_set():
                return [self._ring[0]]
            usable = [each for each in self._ring if not each.has_failed or each.connected()]
            return usable or [self._ring[0]]

    def lost(self, replica: Replica) -> None:
        with self._lock:
            if not self.closed.is_set():
                replica.doubt()

    def close(self) -> None:
        with self._lock:
            self.closed.set()
            for replica in self._ring:
                replica.channel.close()
