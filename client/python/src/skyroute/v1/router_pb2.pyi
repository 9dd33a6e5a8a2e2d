from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor
METHOD_IBAS: Method
METHOD_LABELS: Method
METHOD_PARTITION: Method
METHOD_SEARCH: Method
METHOD_UNSPECIFIED: Method

class Avoid(_message.Message):
    __slots__ = ["areas", "edges", "ways"]
    AREAS_FIELD_NUMBER: _ClassVar[int]
    EDGES_FIELD_NUMBER: _ClassVar[int]
    WAYS_FIELD_NUMBER: _ClassVar[int]
    areas: _containers.RepeatedScalarFieldContainer[str]
    edges: _containers.RepeatedScalarFieldContainer[int]
    ways: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, edges: _Optional[_Iterable[int]] = ..., ways: _Optional[_Iterable[int]] = ..., areas: _Optional[_Iterable[str]] = ...) -> None: ...

class Bounds(_message.Message):
    __slots__ = ["east", "north", "south", "west"]
    EAST_FIELD_NUMBER: _ClassVar[int]
    NORTH_FIELD_NUMBER: _ClassVar[int]
    SOUTH_FIELD_NUMBER: _ClassVar[int]
    WEST_FIELD_NUMBER: _ClassVar[int]
    east: float
    north: float
    south: float
    west: float
    def __init__(self, south: _Optional[float] = ..., west: _Optional[float] = ..., north: _Optional[float] = ..., east: _Optional[float] = ...) -> None: ...

class Cost(_message.Message):
    __slots__ = ["decimals", "name", "unit"]
    DECIMALS_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    decimals: int
    name: str
    unit: str
    def __init__(self, name: _Optional[str] = ..., unit: _Optional[str] = ..., decimals: _Optional[int] = ...) -> None: ...

class DescribeRequest(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class DescribeResponse(_message.Message):
    __slots__ = ["indexes"]
    INDEXES_FIELD_NUMBER: _ClassVar[int]
    indexes: _containers.RepeatedCompositeFieldContainer[Index]
    def __init__(self, indexes: _Optional[_Iterable[_Union[Index, _Mapping]]] = ...) -> None: ...

class Explanation(_message.Message):
    __slots__ = ["hubs", "hubs_filtered", "labels_expanded", "nanos", "vertices_filtered"]
    HUBS_FIELD_NUMBER: _ClassVar[int]
    HUBS_FILTERED_FIELD_NUMBER: _ClassVar[int]
    LABELS_EXPANDED_FIELD_NUMBER: _ClassVar[int]
    NANOS_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FILTERED_FIELD_NUMBER: _ClassVar[int]
    hubs: int
    hubs_filtered: int
    labels_expanded: int
    nanos: int
    vertices_filtered: int
    def __init__(self, hubs: _Optional[int] = ..., hubs_filtered: _Optional[int] = ..., vertices_filtered: _Optional[int] = ..., labels_expanded: _Optional[int] = ..., nanos: _Optional[int] = ...) -> None: ...

class Failure(_message.Message):
    __slots__ = ["code", "message"]
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    code: int
    message: str
    def __init__(self, code: _Optional[int] = ..., message: _Optional[str] = ...) -> None: ...

class Index(_message.Message):
    __slots__ = ["attribution", "bounds", "build_id", "costs", "edges", "file_bytes", "labelled_vertices", "methods", "name", "traffic", "vertices"]
    ATTRIBUTION_FIELD_NUMBER: _ClassVar[int]
    BOUNDS_FIELD_NUMBER: _ClassVar[int]
    BUILD_ID_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    EDGES_FIELD_NUMBER: _ClassVar[int]
    FILE_BYTES_FIELD_NUMBER: _ClassVar[int]
    LABELLED_VERTICES_FIELD_NUMBER: _ClassVar[int]
    METHODS_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    TRAFFIC_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    attribution: str
    bounds: Bounds
    build_id: str
    costs: _containers.RepeatedCompositeFieldContainer[Cost]
    edges: int
    file_bytes: int
    labelled_vertices: int
    methods: _containers.RepeatedScalarFieldContainer[Method]
    name: str
    traffic: Traffic
    vertices: int
    def __init__(self, name: _Optional[str] = ..., build_id: _Optional[str] = ..., costs: _Optional[_Iterable[_Union[Cost, _Mapping]]] = ..., methods: _Optional[_Iterable[_Union[Method, str]]] = ..., vertices: _Optional[int] = ..., edges: _Optional[int] = ..., labelled_vertices: _Optional[int] = ..., file_bytes: _Optional[int] = ..., bounds: _Optional[_Union[Bounds, _Mapping]] = ..., attribution: _Optional[str] = ..., traffic: _Optional[_Union[Traffic, _Mapping]] = ...) -> None: ...

class LabelSet(_message.Message):
    __slots__ = ["climbing", "entries", "hub", "via"]
    CLIMBING_FIELD_NUMBER: _ClassVar[int]
    ENTRIES_FIELD_NUMBER: _ClassVar[int]
    HUB_FIELD_NUMBER: _ClassVar[int]
    VIA_FIELD_NUMBER: _ClassVar[int]
    climbing: bool
    entries: bytes
    hub: int
    via: int
    def __init__(self, via: _Optional[int] = ..., hub: _Optional[int] = ..., climbing: bool = ..., entries: _Optional[bytes] = ...) -> None: ...

class LabelsRequest(_message.Message):
    __slots__ = ["direction", "index", "vertex"]
    class Direction(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
        __slots__ = []
    DIRECTION_FIELD_NUMBER: _ClassVar[int]
    DIRECTION_FROM_HUBS: LabelsRequest.Direction
    DIRECTION_TO_HUBS: LabelsRequest.Direction
    DIRECTION_UNSPECIFIED: LabelsRequest.Direction
    INDEX_FIELD_NUMBER: _ClassVar[int]
    VERTEX_FIELD_NUMBER: _ClassVar[int]
    direction: LabelsRequest.Direction
    index: str
    vertex: str
    def __init__(self, index: _Optional[str] = ..., vertex: _Optional[str] = ..., direction: _Optional[_Union[LabelsRequest.Direction, str]] = ...) -> None: ...

class LabelsResponse(_message.Message):
    __slots__ = ["build_id", "complete", "costs", "ignored_traffic_id", "origins", "sets"]
    BUILD_ID_FIELD_NUMBER: _ClassVar[int]
    COMPLETE_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    IGNORED_TRAFFIC_ID_FIELD_NUMBER: _ClassVar[int]
    ORIGINS_FIELD_NUMBER: _ClassVar[int]
    SETS_FIELD_NUMBER: _ClassVar[int]
    build_id: str
    complete: bool
    costs: _containers.RepeatedCompositeFieldContainer[Cost]
    ignored_traffic_id: str
    origins: _containers.RepeatedScalarFieldContainer[int]
    sets: _containers.RepeatedCompositeFieldContainer[LabelSet]
    def __init__(self, build_id: _Optional[str] = ..., costs: _Optional[_Iterable[_Union[Cost, _Mapping]]] = ..., origins: _Optional[_Iterable[int]] = ..., sets: _Optional[_Iterable[_Union[LabelSet, _Mapping]]] = ..., complete: bool = ..., ignored_traffic_id: _Optional[str] = ...) -> None: ...

class MatrixOutline(_message.Message):
    __slots__ = ["build_id", "costs", "epsilon", "method", "sources", "targets", "traffic_id"]
    BUILD_ID_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    SOURCES_FIELD_NUMBER: _ClassVar[int]
    TARGETS_FIELD_NUMBER: _ClassVar[int]
    TRAFFIC_ID_FIELD_NUMBER: _ClassVar[int]
    build_id: str
    costs: _containers.RepeatedCompositeFieldContainer[Cost]
    epsilon: float
    method: Method
    sources: _containers.RepeatedCompositeFieldContainer[MatrixPlace]
    targets: _containers.RepeatedCompositeFieldContainer[MatrixPlace]
    traffic_id: str
    def __init__(self, build_id: _Optional[str] = ..., method: _Optional[_Union[Method, str]] = ..., costs: _Optional[_Iterable[_Union[Cost, _Mapping]]] = ..., sources: _Optional[_Iterable[_Union[MatrixPlace, _Mapping]]] = ..., targets: _Optional[_Iterable[_Union[MatrixPlace, _Mapping]]] = ..., epsilon: _Optional[float] = ..., traffic_id: _Optional[str] = ...) -> None: ...

class MatrixPlace(_message.Message):
    __slots__ = ["failure", "snap"]
    FAILURE_FIELD_NUMBER: _ClassVar[int]
    SNAP_FIELD_NUMBER: _ClassVar[int]
    failure: Failure
    snap: Snap
    def __init__(self, snap: _Optional[_Union[Snap, _Mapping]] = ..., failure: _Optional[_Union[Failure, _Mapping]] = ...) -> None: ...

class MatrixRequest(_message.Message):
    __slots__ = ["avoid", "epsilon", "index", "limits", "method", "minimize", "snap_radius", "sources", "targets"]
    class LimitsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    AVOID_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    LIMITS_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    MINIMIZE_FIELD_NUMBER: _ClassVar[int]
    SNAP_RADIUS_FIELD_NUMBER: _ClassVar[int]
    SOURCES_FIELD_NUMBER: _ClassVar[int]
    TARGETS_FIELD_NUMBER: _ClassVar[int]
    avoid: Avoid
    epsilon: float
    index: str
    limits: _containers.ScalarMap[str, float]
    method: Method
    minimize: str
    snap_radius: float
    sources: _containers.RepeatedScalarFieldContainer[str]
    targets: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, index: _Optional[str] = ..., sources: _Optional[_Iterable[str]] = ..., targets: _Optional[_Iterable[str]] = ..., minimize: _Optional[str] = ..., limits: _Optional[_Mapping[str, float]] = ..., method: _Optional[_Union[Method, str]] = ..., snap_radius: _Optional[float] = ..., epsilon: _Optional[float] = ..., avoid: _Optional[_Union[Avoid, _Mapping]] = ...) -> None: ...

class MatrixResponse(_message.Message):
    __slots__ = ["cells", "complete", "first_row", "outline", "row_count"]
    CELLS_FIELD_NUMBER: _ClassVar[int]
    COMPLETE_FIELD_NUMBER: _ClassVar[int]
    FIRST_ROW_FIELD_NUMBER: _ClassVar[int]
    OUTLINE_FIELD_NUMBER: _ClassVar[int]
    ROW_COUNT_FIELD_NUMBER: _ClassVar[int]
    cells: _containers.RepeatedScalarFieldContainer[bytes]
    complete: bool
    first_row: int
    outline: MatrixOutline
    row_count: int
    def __init__(self, outline: _Optional[_Union[MatrixOutline, _Mapping]] = ..., first_row: _Optional[int] = ..., row_count: _Optional[int] = ..., cells: _Optional[_Iterable[bytes]] = ..., complete: bool = ...) -> None: ...

class NearbyRoad(_message.Message):
    __slots__ = ["edge", "heading", "name", "snap", "source", "source_node", "target", "target_node", "two_way", "way"]
    EDGE_FIELD_NUMBER: _ClassVar[int]
    HEADING_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    SNAP_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    SOURCE_NODE_FIELD_NUMBER: _ClassVar[int]
    TARGET_FIELD_NUMBER: _ClassVar[int]
    TARGET_NODE_FIELD_NUMBER: _ClassVar[int]
    TWO_WAY_FIELD_NUMBER: _ClassVar[int]
    WAY_FIELD_NUMBER: _ClassVar[int]
    edge: int
    heading: int
    name: str
    snap: Snap
    source: str
    source_node: int
    target: str
    target_node: int
    two_way: bool
    way: int
    def __init__(self, snap: _Optional[_Union[Snap, _Mapping]] = ..., edge: _Optional[int] = ..., way: _Optional[int] = ..., source: _Optional[str] = ..., target: _Optional[str] = ..., heading: _Optional[int] = ..., two_way: bool = ..., name: _Optional[str] = ..., source_node: _Optional[int] = ..., target_node: _Optional[int] = ...) -> None: ...

class NearestRequest(_message.Message):
    __slots__ = ["avoid", "count", "index", "near", "snap_radius"]
    AVOID_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    NEAR_FIELD_NUMBER: _ClassVar[int]
    SNAP_RADIUS_FIELD_NUMBER: _ClassVar[int]
    avoid: Avoid
    count: int
    index: str
    near: str
    snap_radius: float
    def __init__(self, index: _Optional[str] = ..., near: _Optional[str] = ..., count: _Optional[int] = ..., snap_radius: _Optional[float] = ..., avoid: _Optional[_Union[Avoid, _Mapping]] = ...) -> None: ...

class NearestResponse(_message.Message):
    __slots__ = ["build_id", "roads", "traffic_id"]
    BUILD_ID_FIELD_NUMBER: _ClassVar[int]
    ROADS_FIELD_NUMBER: _ClassVar[int]
    TRAFFIC_ID_FIELD_NUMBER: _ClassVar[int]
    build_id: str
    roads: _containers.RepeatedCompositeFieldContainer[NearbyRoad]
    traffic_id: str
    def __init__(self, build_id: _Optional[str] = ..., roads: _Optional[_Iterable[_Union[NearbyRoad, _Mapping]]] = ..., traffic_id: _Optional[str] = ...) -> None: ...

class Outcome(_message.Message):
    __slots__ = ["build_id", "costs", "epsilon", "explanation", "least", "method", "source", "status", "target", "thinned_from", "traffic_id", "unreachable_leg", "via"]
    class Status(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
        __slots__ = []
    class LeastEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    BUILD_ID_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    EXPLANATION_FIELD_NUMBER: _ClassVar[int]
    LEAST_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    STATUS_FIELD_NUMBER: _ClassVar[int]
    STATUS_INFEASIBLE: Outcome.Status
    STATUS_OK: Outcome.Status
    STATUS_UNREACHABLE: Outcome.Status
    STATUS_UNSPECIFIED: Outcome.Status
    TARGET_FIELD_NUMBER: _ClassVar[int]
    THINNED_FROM_FIELD_NUMBER: _ClassVar[int]
    TRAFFIC_ID_FIELD_NUMBER: _ClassVar[int]
    UNREACHABLE_LEG_FIELD_NUMBER: _ClassVar[int]
    VIA_FIELD_NUMBER: _ClassVar[int]
    build_id: str
    costs: _containers.RepeatedCompositeFieldContainer[Cost]
    epsilon: float
    explanation: Explanation
    least: _containers.ScalarMap[str, float]
    method: Method
    source: Snap
    status: Outcome.Status
    target: Snap
    thinned_from: int
    traffic_id: str
    unreachable_leg: UnreachableLeg
    via: _containers.RepeatedCompositeFieldContainer[Stop]
    def __init__(self, status: _Optional[_Union[Outcome.Status, str]] = ..., build_id: _Optional[str] = ..., method: _Optional[_Union[Method, str]] = ..., costs: _Optional[_Iterable[_Union[Cost, _Mapping]]] = ..., least: _Optional[_Mapping[str, float]] = ..., source: _Optional[_Union[Snap, _Mapping]] = ..., target: _Optional[_Union[Snap, _Mapping]] = ..., epsilon: _Optional[float] = ..., thinned_from: _Optional[int] = ..., explanation: _Optional[_Union[Explanation, _Mapping]] = ..., via: _Optional[_Iterable[_Union[Stop, _Mapping]]] = ..., unreachable_leg: _Optional[_Union[UnreachableLeg, _Mapping]] = ..., traffic_id: _Optional[str] = ...) -> None: ...

class Route(_message.Message):
    __slots__ = ["costs", "edges", "heights", "legs", "length", "polyline", "score", "steps", "vertices", "ways"]
    class CostsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    COSTS_FIELD_NUMBER: _ClassVar[int]
    EDGES_FIELD_NUMBER: _ClassVar[int]
    HEIGHTS_FIELD_NUMBER: _ClassVar[int]
    LEGS_FIELD_NUMBER: _ClassVar[int]
    LENGTH_FIELD_NUMBER: _ClassVar[int]
    POLYLINE_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    WAYS_FIELD_NUMBER: _ClassVar[int]
    costs: _containers.ScalarMap[str, float]
    edges: _containers.RepeatedScalarFieldContainer[int]
    heights: _containers.RepeatedScalarFieldContainer[float]
    legs: _containers.RepeatedCompositeFieldContainer[Route]
    length: float
    polyline: str
    score: float
    steps: _containers.RepeatedCompositeFieldContainer[Step]
    vertices: _containers.RepeatedScalarFieldContainer[str]
    ways: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, costs: _Optional[_Mapping[str, float]] = ..., score: _Optional[float] = ..., vertices: _Optional[_Iterable[str]] = ..., edges: _Optional[_Iterable[int]] = ..., ways: _Optional[_Iterable[int]] = ..., polyline: _Optional[str] = ..., heights: _Optional[_Iterable[float]] = ..., legs: _Optional[_Iterable[_Union[Route, _Mapping]]] = ..., length: _Optional[float] = ..., steps: _Optional[_Iterable[_Union[Step, _Mapping]]] = ...) -> None: ...

class RouteBatchRequest(_message.Message):
    __slots__ = ["id", "query"]
    ID_FIELD_NUMBER: _ClassVar[int]
    QUERY_FIELD_NUMBER: _ClassVar[int]
    id: str
    query: RouteRequest
    def __init__(self, id: _Optional[str] = ..., query: _Optional[_Union[RouteRequest, _Mapping]] = ...) -> None: ...

class RouteBatchResponse(_message.Message):
    __slots__ = ["answer", "failure", "id"]
    ANSWER_FIELD_NUMBER: _ClassVar[int]
    FAILURE_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    answer: RouteResponse
    failure: Failure
    id: str
    def __init__(self, id: _Optional[str] = ..., answer: _Optional[_Union[RouteResponse, _Mapping]] = ..., failure: _Optional[_Union[Failure, _Mapping]] = ...) -> None: ...

class RouteRequest(_message.Message):
    __slots__ = ["avoid", "epsilon", "explain", "index", "limits", "method", "minimize", "path", "snap_radius", "source", "steps", "target", "via"]
    class LimitsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    AVOID_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    EXPLAIN_FIELD_NUMBER: _ClassVar[int]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    LIMITS_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    MINIMIZE_FIELD_NUMBER: _ClassVar[int]
    PATH_FIELD_NUMBER: _ClassVar[int]
    SNAP_RADIUS_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    TARGET_FIELD_NUMBER: _ClassVar[int]
    VIA_FIELD_NUMBER: _ClassVar[int]
    avoid: Avoid
    epsilon: float
    explain: bool
    index: str
    limits: _containers.ScalarMap[str, float]
    method: Method
    minimize: str
    path: bool
    snap_radius: float
    source: str
    steps: bool
    target: str
    via: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, index: _Optional[str] = ..., source: _Optional[str] = ..., target: _Optional[str] = ..., minimize: _Optional[str] = ..., limits: _Optional[_Mapping[str, float]] = ..., method: _Optional[_Union[Method, str]] = ..., path: bool = ..., explain: bool = ..., snap_radius: _Optional[float] = ..., epsilon: _Optional[float] = ..., via: _Optional[_Iterable[str]] = ..., steps: bool = ..., avoid: _Optional[_Union[Avoid, _Mapping]] = ...) -> None: ...

class RouteResponse(_message.Message):
    __slots__ = ["outcome", "route"]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    ROUTE_FIELD_NUMBER: _ClassVar[int]
    outcome: Outcome
    route: Route
    def __init__(self, outcome: _Optional[_Union[Outcome, _Mapping]] = ..., route: _Optional[_Union[Route, _Mapping]] = ...) -> None: ...

class SkylineRequest(_message.Message):
    __slots__ = ["avoid", "costs", "epsilon", "explain", "index", "limits", "linear", "max_overlap", "max_routes", "method", "path", "snap_radius", "source", "steps", "target", "via"]
    class LimitsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    AVOID_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    EXPLAIN_FIELD_NUMBER: _ClassVar[int]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    LIMITS_FIELD_NUMBER: _ClassVar[int]
    LINEAR_FIELD_NUMBER: _ClassVar[int]
    MAX_OVERLAP_FIELD_NUMBER: _ClassVar[int]
    MAX_ROUTES_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    PATH_FIELD_NUMBER: _ClassVar[int]
    SNAP_RADIUS_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    TARGET_FIELD_NUMBER: _ClassVar[int]
    VIA_FIELD_NUMBER: _ClassVar[int]
    avoid: Avoid
    costs: _containers.RepeatedScalarFieldContainer[str]
    epsilon: float
    explain: bool
    index: str
    limits: _containers.ScalarMap[str, float]
    linear: bool
    max_overlap: float
    max_routes: int
    method: Method
    path: bool
    snap_radius: float
    source: str
    steps: bool
    target: str
    via: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, index: _Optional[str] = ..., source: _Optional[str] = ..., target: _Optional[str] = ..., linear: bool = ..., limits: _Optional[_Mapping[str, float]] = ..., method: _Optional[_Union[Method, str]] = ..., path: bool = ..., explain: bool = ..., snap_radius: _Optional[float] = ..., costs: _Optional[_Iterable[str]] = ..., epsilon: _Optional[float] = ..., max_routes: _Optional[int] = ..., max_overlap: _Optional[float] = ..., via: _Optional[_Iterable[str]] = ..., steps: bool = ..., avoid: _Optional[_Union[Avoid, _Mapping]] = ...) -> None: ...

class SkylineResponse(_message.Message):
    __slots__ = ["complete", "outcome", "routes"]
    COMPLETE_FIELD_NUMBER: _ClassVar[int]
    OUTCOME_FIELD_NUMBER: _ClassVar[int]
    ROUTES_FIELD_NUMBER: _ClassVar[int]
    complete: bool
    outcome: Outcome
    routes: _containers.RepeatedCompositeFieldContainer[Route]
    def __init__(self, outcome: _Optional[_Union[Outcome, _Mapping]] = ..., routes: _Optional[_Iterable[_Union[Route, _Mapping]]] = ..., complete: bool = ...) -> None: ...

class Snap(_message.Message):
    __slots__ = ["latitude", "longitude", "metres"]
    LATITUDE_FIELD_NUMBER: _ClassVar[int]
    LONGITUDE_FIELD_NUMBER: _ClassVar[int]
    METRES_FIELD_NUMBER: _ClassVar[int]
    latitude: float
    longitude: float
    metres: float
    def __init__(self, latitude: _Optional[float] = ..., longitude: _Optional[float] = ..., metres: _Optional[float] = ...) -> None: ...

class Step(_message.Message):
    __slots__ = ["bearing_after", "bearing_before", "costs", "destinations", "driving_side", "exit", "exits", "latitude", "length", "longitude", "mode", "modifier", "name", "polyline", "ref", "road_class", "rotary_name", "type"]
    class CostsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: float
        def __init__(self, key: _Optional[str] = ..., value: _Optional[float] = ...) -> None: ...
    BEARING_AFTER_FIELD_NUMBER: _ClassVar[int]
    BEARING_BEFORE_FIELD_NUMBER: _ClassVar[int]
    COSTS_FIELD_NUMBER: _ClassVar[int]
    DESTINATIONS_FIELD_NUMBER: _ClassVar[int]
    DRIVING_SIDE_FIELD_NUMBER: _ClassVar[int]
    EXITS_FIELD_NUMBER: _ClassVar[int]
    EXIT_FIELD_NUMBER: _ClassVar[int]
    LATITUDE_FIELD_NUMBER: _ClassVar[int]
    LENGTH_FIELD_NUMBER: _ClassVar[int]
    LONGITUDE_FIELD_NUMBER: _ClassVar[int]
    MODE_FIELD_NUMBER: _ClassVar[int]
    MODIFIER_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    POLYLINE_FIELD_NUMBER: _ClassVar[int]
    REF_FIELD_NUMBER: _ClassVar[int]
    ROAD_CLASS_FIELD_NUMBER: _ClassVar[int]
    ROTARY_NAME_FIELD_NUMBER: _ClassVar[int]
    TYPE_FIELD_NUMBER: _ClassVar[int]
    bearing_after: int
    bearing_before: int
    costs: _containers.ScalarMap[str, float]
    destinations: str
    driving_side: str
    exit: int
    exits: str
    latitude: float
    length: float
    longitude: float
    mode: str
    modifier: str
    name: str
    polyline: str
    ref: str
    road_class: str
    rotary_name: str
    type: str
    def __init__(self, type: _Optional[str] = ..., modifier: _Optional[str] = ..., name: _Optional[str] = ..., costs: _Optional[_Mapping[str, float]] = ..., length: _Optional[float] = ..., polyline: _Optional[str] = ..., latitude: _Optional[float] = ..., longitude: _Optional[float] = ..., bearing_before: _Optional[int] = ..., bearing_after: _Optional[int] = ..., exit: _Optional[int] = ..., rotary_name: _Optional[str] = ..., ref: _Optional[str] = ..., destinations: _Optional[str] = ..., exits: _Optional[str] = ..., road_class: _Optional[str] = ..., mode: _Optional[str] = ..., driving_side: _Optional[str] = ...) -> None: ...

class Stop(_message.Message):
    __slots__ = ["snap"]
    SNAP_FIELD_NUMBER: _ClassVar[int]
    snap: Snap
    def __init__(self, snap: _Optional[_Union[Snap, _Mapping]] = ...) -> None: ...

class Traffic(_message.Message):
    __slots__ = ["age_seconds", "edges", "held_edges", "id", "rows", "unmatched_rows"]
    AGE_SECONDS_FIELD_NUMBER: _ClassVar[int]
    EDGES_FIELD_NUMBER: _ClassVar[int]
    HELD_EDGES_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    ROWS_FIELD_NUMBER: _ClassVar[int]
    UNMATCHED_ROWS_FIELD_NUMBER: _ClassVar[int]
    age_seconds: float
    edges: int
    held_edges: int
    id: str
    rows: int
    unmatched_rows: int
    def __init__(self, id: _Optional[str] = ..., age_seconds: _Optional[float] = ..., rows: _Optional[int] = ..., unmatched_rows: _Optional[int] = ..., edges: _Optional[int] = ..., held_edges: _Optional[int] = ...) -> None: ...

class UnreachableLeg(_message.Message):
    __slots__ = ["leg", "source", "target"]
    LEG_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    TARGET_FIELD_NUMBER: _ClassVar[int]
    leg: int
    source: str
    target: str
    def __init__(self, leg: _Optional[int] = ..., source: _Optional[str] = ..., target: _Optional[str] = ...) -> None: ...

class Method(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
