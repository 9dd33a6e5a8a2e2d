openapi: 3.1.0
info:
  title: Skyroute
  version: v1
  description: >-
    Exact routes by several costs: under limits, by any monotone score, or as a skyline.
    Later versions may add fields to any answer.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{}, {token: []}]

paths:
  /v1/query:
    post:
      operationId: query
      summary: A route, a skyline, a matrix, or the roads near a point
      parameters:
        - name: format
          in: query
          description: GeoJSON has a feature for each route or road. The Accept header can ask for it too.
          schema: {enum: [json, geojson], default: json}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Query"}
            example: {from: "1", to: "4", minimize: time, limits: {toll: 2.5}}
      responses:
        "200":
          description: >-
            The answer, also if there is no route. One that fails after its first mebibyte has the
            status "error", and is incomplete.
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: "#/components/schemas/RoutesAnswer"
                  - $ref: "#/components/schemas/MatrixAnswer"
                  - $ref: "#/components/schemas/RoadsAnswer"
            application/geo+json:
              schema: {$ref: "#/components/schemas/FeatureCollection"}
        default: {$ref: "#/components/responses/Error"}
  /v1/describe:
    get:
      operationId: describe
      summary: The indexes served
      responses:
        "200":
          description: Their costs, sizes and builds
          content:
            application/json:
              schema:
                type: object
                required: [indexes]
                properties:
                  indexes: {type: array, items: {$ref: "#/components/schemas/Index"}}
        default: {$ref: "#/components/responses/Error"}
  /v1/openapi.yaml:
    get:
      operationId: openapi
      summary: This description
      responses:
        "200":
          description: OpenAPI 3.1
          content: {application/yaml: {}}
        default: {$ref: "#/components/responses/Error"}
  /healthz:
    get:
      operationId: health
      summary: Whether the server is serving. If not, the status is 503.
      security: []
      responses:
        "200":
          description: It is serving
          content:
            application/json:
              schema: {type: object, required: [status], properties: {status: {const: ok}}}
        default: {$ref: "#/components/responses/Error"}
  /metrics:
    get:
      operationId: metrics
      summary: Prometheus metrics
      responses:
        "200":
          description: Prometheus's text format
          content: {text/plain: {}}
        default: {$ref: "#/components/responses/Error"}

  /route/v1/{profile}/{coordinates}:
    get:
      operationId: osrmRoute
      summary: OSRM's route service
      parameters:
        - $ref: "#/components/parameters/profile"
        - $ref: "#/components/parameters/coordinates"
        - {name: alternatives, in: query, description: "true, false, or up to 10", schema: {type: string, default: "false"}}
        - {name: steps, in: query, schema: {type: boolean, default: false}}
        - name: annotations
          in: query
          description: true, false, or some of nodes, distance, duration, weight, speed and datasources
          schema: {type: string, default: "false"}
        - {name: geometries, in: query, schema: {enum: [polyline, polyline6, geojson], default: polyline}}
        - {name: overview, in: query, schema: {enum: [simplified, full, "false"], default: simplified}}
        - name: continue_straight
          in: query
          description: With stops, true is refused.
          schema: {enum: [default, "true", "false"], default: default}
        - {name: waypoints, in: query, description: It must list every coordinate., example: 0;1, schema: {type: string}}
        - $ref: "#/components/parameters/minimize"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/bearings"
        - $ref: "#/components/parameters/radiuses"
        - $ref: "#/components/parameters/hints"
        - $ref: "#/components/parameters/generate_hints"
        - $ref: "#/components/parameters/approaches"
        - $ref: "#/components/parameters/exclude"
        - $ref: "#/components/parameters/snapping"
        - $ref: "#/components/parameters/skip_waypoints"
      responses:
        "200":
          description: The best route, and then any alternatives
          content:
            application/json:
              schema:
                type: object
                required: [code, routes, build_id]
                properties:
                  code: {const: Ok}
                  routes: {type: array, items: {$ref: "#/components/schemas/OsrmRoute"}}
                  waypoints: {$ref: "#/components/schemas/OsrmWaypoints"}
                  build_id: {type: string}
                  traffic_id: {type: string}
        default: {$ref: "#/components/responses/OsrmError"}
  /table/v1/{profile}/{coordinates}:
    get:
      operationId: osrmTable
      summary: OSRM's table service
      parameters:
        - $ref: "#/components/parameters/profile"
        - $ref: "#/components/parameters/coordinates"
        - {name: sources, in: query, description: Positions among the coordinates, example: 0;1, schema: {type: string, default: all}}
        - {name: destinations, in: query, description: Likewise, schema: {type: string, default: all}}
        - {name: annotations, in: query, schema: {enum: [duration, distance, "duration,distance", "distance,duration"], default: duration}}
        - name: fallback_speed
          in: query
          description: Metres a second along the straight line, for cells with no route
          example: 10
          schema: {type: number, exclusiveMinimum: 0}
        - {name: fallback_coordinate, in: query, schema: {enum: [input, snapped], default: input}}
        - {name: scale_factor, in: query, description: Multiplies durations, schema: {type: number, exclusiveMinimum: 0, default: 1}}
        - $ref: "#/components/parameters/minimize"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/bearings"
        - $ref: "#/components/parameters/radiuses"
        - $ref: "#/components/parameters/hints"
        - $ref: "#/components/parameters/generate_hints"
        - $ref: "#/components/parameters/approaches"
        - $ref: "#/components/parameters/exclude"
        - $ref: "#/components/parameters/snapping"
        - $ref: "#/components/parameters/skip_waypoints"
      responses:
        "200":
          description: The table. One that fails after its first mebibyte has a code other than Ok.
          content:
            application/json:
              schema:
                type: object
                required: [code]
                properties:
                  code: {type: string}
                  message: {type: string}
                  durations: {$ref: "#/components/schemas/Table"}
                  distances: {$ref: "#/components/schemas/Table"}
                  fallback_speed_cells: {type: array, items: {$ref: "#/components/schemas/Integers"}}
                  sources: {$ref: "#/components/schemas/OsrmWaypoints"}
                  destinations: {$ref: "#/components/schemas/OsrmWaypoints"}
                  build_id: {type: string}
                  traffic_id: {type: string}
        default: {$ref: "#/components/responses/OsrmError"}
  /nearest/v1/{profile}/{coordinates}:
    get:
      operationId: osrmNearest
      summary: OSRM's nearest service, for one coordinate. It refuses to exclude a class.
      parameters:
        - $ref: "#/components/parameters/profile"
        - $ref: "#/components/parameters/coordinates"
        - {name: number, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 1}}
        - $ref: "#/components/parameters/bearings"
        - $ref: "#/components/parameters/radiuses"
        - $ref: "#/components/parameters/hints"
        - $ref: "#/components/parameters/generate_hints"
        - $ref: "#/components/parameters/approaches"
        - $ref: "#/components/parameters/exclude"
        - $ref: "#/components/parameters/snapping"
        - $ref: "#/components/parameters/skip_waypoints"
      responses:
        "200":
          description: The nearest point of each of the nearest roads
          content:
            application/json:
              schema:
                type: object
                required: [code, build_id]
                properties:
                  code: {const: Ok}
                  waypoints: {$ref: "#/components/schemas/OsrmWaypoints"}
                  build_id: {type: string}
                  traffic_id: {type: string}
        default: {$ref: "#/components/responses/OsrmError"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed if the server has a token file}

  parameters:
    profile: {name: profile, in: path, required: true, description: "An index's name, or any if there is one index", schema: {type: string}}
    coordinates:
      name: coordinates
      in: path
      required: true
      description: LON,LAT;LON,LAT... or polyline(...) or polyline6(...)
      schema: {type: string}
    minimize: {name: minimize, in: query, description: A cost or a monotone expression, example: time+90*toll, schema: {type: string}}
    limit: {name: limit, in: query, description: Inclusive bounds on totals, example: "toll:2.5;distance:9000", schema: {type: string}}
    bearings: {name: bearings, in: query, description: "DEGREES,RANGE or nothing for each coordinate, parted by semicolons", schema: {type: string}}
    radiuses: {name: radiuses, in: query, description: "Metres, unlimited or nothing for each coordinate", schema: {type: string}}
    hints: {name: hints, in: query, description: Ignored, schema: {type: string}}
    generate_hints: {name: generate_hints, in: query, description: Whether waypoints have an empty hint, schema: {type: boolean, default: true}}
    approaches: {name: approaches, in: query, description: unrestricted or nothing for each coordinate, schema: {type: string}}
    exclude: {name: exclude, in: query, description: "Costs that must be 0, such as toll,ferry", schema: {type: string, default: none}}
    snapping: {name: snapping, in: query, schema: {enum: [default]}}
    skip_waypoints: {name: skip_waypoints, in: query, schema: {type: boolean, default: false}}

  responses:
    Error:
      description: A refusal or a failure. After 429 and 503, try again.
      content:
        application/json:
          schema:
            type: object
            required: [status, error]
            properties:
              id: {}
              status: {const: error}
              error: {type: string}
    OsrmError:
      description: A fault of the request, or no route, has status 400.
      content:
        application/json:
          schema:
            type: object
            required: [code, message]
            properties:
              code:
                enum: [InvalidUrl, InvalidService, InvalidVersion, InvalidQuery, InvalidOptions, InvalidValue, NoSegment, NoRoute,
                       TooBig, NotImplemented, Unauthorized, TooManyRequests, Timeout, Unavailable, InternalError]
              message: {type: string}
              build_id: {type: string, description: With NoRoute}
              traffic_id: {type: string}

  schemas:
    Integers: {type: array, items: {type: integer, format: int64}}
    Numbers: {type: array, items: {type: number}}
    Costs: {type: object, description: A value for each cost's name, additionalProperties: {type: number}}
    Table:
      type: array
      description: By source and then by target. A cell with no route is null.
      items: {type: array, items: {type: [number, "null"]}}
    Place:
      type: [string, integer]
      description: A vertex id, or @LAT,LON[,HEADING[,RANGE]][~METRES]
    Places: {type: array, items: {$ref: "#/components/schemas/Place"}}
    Status: {enum: [ok, infeasible, unreachable, error]}
    Method: {enum: [auto, labels, partition, search, ibas]}
    StepType:
      enum: [depart, turn, new name, continue, fork, merge, on ramp, off ramp, end of road, roundabout, exit roundabout, rotary,
             exit rotary, notification, arrive]
    Modifier: {enum: [uturn, sharp right, right, slight right, straight, slight left, left, sharp left]}
    Mode: {enum: [driving, cycling, walking, ferry, train]}

    Query:
      type: object
      description: It has from and to for a route or a skyline, sources for a matrix, or near.
      additionalProperties: false
      properties:
        id: {description: Echoed in the answer}
        expect: {description: Ignored}
        index: {type: string, description: Needed if the server has several}
        from: {$ref: "#/components/schemas/Place"}
        to: {$ref: "#/components/schemas/Place"}
        via: {$ref: "#/components/schemas/Places"}
        sources: {$ref: "#/components/schemas/Places"}
        targets: {$ref: "#/components/schemas/Places"}
        near: {$ref: "#/components/schemas/Place"}
        count: {type: integer, minimum: 1, maximum: 100, description: How many roads to list near the point}
        minimize: {type: string, description: A cost or a monotone expression. The default is the first cost.}
        limits: {$ref: "#/components/schemas/Costs"}
        avoid:
          type: object
          properties:
            edges: {$ref: "#/components/schemas/Integers"}
            ways: {$ref: "#/components/schemas/Integers"}
            areas: {type: array, items: {type: object, description: "A GeoJSON Polygon or MultiPolygon, or features of those"}}
        skyline: {enum: [all, linear], description: Asks for a skyline and not for one route}
        costs: {type: array, items: {type: string}, description: The costs by which a skyline compares routes}
        epsilon: {type: number, minimum: 0, maximum: 1, description: The share by which the answer may be worse than exact}
        max_routes: {type: integer, minimum: 0}
        max_overlap: {type: number, minimum: 0, maximum: 1, description: The most of its length that a route shares with one before}
        method: {$ref: "#/components/schemas/Method"}
        path: {type: boolean}
        steps: {type: boolean}
        explain: {type: boolean}
        snap_radius: {type: number, exclusiveMinimum: 0, description: Metres. The default is 1000.}

    RoutesAnswer:
      type: object
      required: [status, routes]
      properties:
        id: {}
        status: {$ref: "#/components/schemas/Status"}
        error: {type: string}
        routes: {type: array, items: {$ref: "#/components/schemas/Route"}}
        least: {$ref: "#/components/schemas/Costs"}
        from: {$ref: "#/components/schemas/Snap"}
        to: {$ref: "#/components/schemas/Snap"}
        via: {type: array, items: {$ref: "#/components/schemas/Snap"}}
        unreachable_leg:
          type: object
          properties: {leg: {type: integer}, from: {type: string}, to: {type: string}}
        epsilon: {type: number}
        thinned_from: {type: integer}
        method: {$ref: "#/components/schemas/Method"}
        build_id: {type: string}
        traffic_id: {type: string}
        explain: {type: object, additionalProperties: {type: number}}
    MatrixAnswer:
      type: object
      required: [status, costs]
      properties:
        id: {}
        status: {$ref: "#/components/schemas/Status"}
        error: {type: string}
        costs: {type: object, additionalProperties: {$ref: "#/components/schemas/Table"}}
        errors:
          type: array
          description: The places that could not be resolved, by their positions
          items:
            type: object
            properties: {source: {type: integer}, target: {type: integer}, error: {type: string}}
        sources: {type: array, items: {$ref: "#/components/schemas/Snap"}}
        targets: {type: array, items: {$ref: "#/components/schemas/Snap"}}
        epsilon: {type: number}
        method: {$ref: "#/components/schemas/Method"}
        build_id: {type: string}
        traffic_id: {type: string}
    RoadsAnswer:
      type: object
      required: [status, roads]
      properties:
        id: {}
        status: {const: ok}
        roads: {type: array, items: {$ref: "#/components/schemas/Road"}}
        build_id: {type: string}
        traffic_id: {type: string}
    FeatureCollection:
      type: object
      description: It also has the other fields of the answer as JSON.
      required: [type, status, features]
      additionalProperties: true
      properties:
        type: {const: FeatureCollection}
        status: {$ref: "#/components/schemas/Status"}
        features:
          type: array
          items:
            type: object
            required: [type, properties, geometry]
            properties:
              type: {const: Feature}
              properties:
                oneOf: [{$ref: "#/components/schemas/Route"}, {$ref: "#/components/schemas/Road"}]
              geometry: {$ref: "#/components/schemas/Geometry"}
    Geometry:
      type: object
      required: [type, coordinates]
      properties:
        type: {enum: [LineString, Point]}
        coordinates: {type: array}
    Snap:
      type: [object, "null"]
      description: Where a coordinate met a road. It is null for a place that was an id.
      properties: {latitude: {type: number}, longitude: {type: number}, metres: {type: number}}
    Route:
      type: object
      required: [costs]
      properties:
        costs: {$ref: "#/components/schemas/Costs"}
        score: {type: number}
        length: {type: number, description: Metres}
        steps: {type: array, items: {$ref: "#/components/schemas/Step"}}
        legs: {type: array, items: {$ref: "#/components/schemas/Route"}}
        vertices: {type: array, items: {type: string}}
        edges: {$ref: "#/components/schemas/Integers"}
        ways: {$ref: "#/components/schemas/Integers"}
        polyline: {type: string, description: Of precision 6}
        heights: {$ref: "#/components/schemas/Numbers"}
    Step:
      type: object
      required: [type, name, costs]
      properties:
        type: {$ref: "#/components/schemas/StepType"}
        modifier: {$ref: "#/components/schemas/Modifier"}
        exit: {type: integer}
        rotary_name: {type: string}
        name: {type: string}
        ref: {type: string}
        destinations: {type: string}
        exits: {type: string}
        road_class: {enum: [motorway, trunk, primary, secondary, tertiary, unclassified, residential, service, track, path]}
        mode: {$ref: "#/components/schemas/Mode"}
        driving_side: {enum: [right, left]}
        latitude: {type: number}
        longitude: {type: number}
        bearing_before: {type: integer}
        bearing_after: {type: integer}
        costs: {$ref: "#/components/schemas/Costs"}
        length: {type: number}
        polyline: {type: string}
    Road:
      type: object
      required: [latitude, longitude, metres, edge, from, to, heading, two_way]
      properties:
        latitude: {type: number}
        longitude: {type: number}
        metres: {type: number}
        edge: {type: integer}
        way: {type: integer, format: int64}
        name: {type: string}
        from_node: {type: integer, format: int64}
        to_node: {type: integer, format: int64}
        from: {type: string}
        to: {type: string}
        heading: {type: integer}
        two_way: {type: boolean}
    Index:
      type: object
      required: [name, build_id, costs]
      properties:
        name: {type: string}
        build_id: {type: string}
        costs:
          type: array
          items:
            type: object
            properties: {name: {type: string}, unit: {type: string}, decimals: {type: integer}}
        methods: {type: array, items: {$ref: "#/components/schemas/Method"}}
        vertices: {type: integer}
        edges: {type: integer}
        labelled_vertices: {type: integer}
        file_bytes: {type: integer, format: int64}
        bounds:
          type: object
          properties: {south: {type: number}, west: {type: number}, north: {type: number}, east: {type: number}}
        attribution: {type: string}
        traffic:
          type: object
          properties:
            id: {type: string}
            age_seconds: {type: number}
            rows: {type: integer}
            unmatched_rows: {type: integer}
            edges: {type: integer}
            held_edges: {type: integer}

    OsrmGeometry:
      oneOf: [{type: string, description: An encoded polyline}, {$ref: "#/components/schemas/Geometry"}]
    OsrmWaypoints:
      type: array
      items:
        type: object
        required: [name, location, distance]
        properties:
          name: {type: string}
          location: {$ref: "#/components/schemas/Numbers"}
          distance: {type: number}
          hint: {type: string}
          nodes: {$ref: "#/components/schemas/Integers"}
    OsrmRoute:
      type: object
      required: [duration, distance, weight, weight_name, costs, legs]
      properties:
        duration: {type: number}
        distance: {type: number}
        weight: {type: number}
        weight_name: {type: string}
        costs: {$ref: "#/components/schemas/Costs"}
        geometry: {$ref: "#/components/schemas/OsrmGeometry"}
        legs: {type: array, items: {$ref: "#/components/schemas/OsrmLeg"}}
    OsrmLeg:
      type: object
      required: [duration, distance, weight, summary, costs, steps]
      properties:
        duration: {type: number}
        distance: {type: number}
        weight: {type: number}
        summary: {type: string}
        costs: {$ref: "#/components/schemas/Costs"}
        steps: {type: array, items: {$ref: "#/components/schemas/OsrmStep"}}
        annotation:
          type: object
          properties:
            nodes: {$ref: "#/components/schemas/Integers"}
            distance: {$ref: "#/components/schemas/Numbers"}
            duration: {$ref: "#/components/schemas/Numbers"}
            weight: {$ref: "#/components/schemas/Numbers"}
            speed: {$ref: "#/components/schemas/Numbers"}
            datasources: {$ref: "#/components/schemas/Integers"}
            metadata:
              type: object
              properties: {datasource_names: {type: array, items: {type: string}}}
    OsrmStep:
      type: object
      required: [duration, distance, weight, name, mode, driving_side, geometry, maneuver, intersections]
      properties:
        duration: {type: number}
        distance: {type: number}
        weight: {type: number}
        name: {type: string}
        ref: {type: string}
        destinations: {type: string}
        exits: {type: string}
        rotary_name: {type: string}
        mode: {$ref: "#/components/schemas/Mode"}
        driving_side: {enum: [right, left]}
        geometry: {$ref: "#/components/schemas/OsrmGeometry"}
        maneuver:
          type: object
          required: [type, location, bearing_before, bearing_after]
          properties:
            type: {$ref: "#/components/schemas/StepType"}
            modifier: {$ref: "#/components/schemas/Modifier"}
            location: {$ref: "#/components/schemas/Numbers"}
            bearing_before: {type: integer}
            bearing_after: {type: integer}
            exit: {type: integer}
        intersections:
          type: array
          minItems: 1
          items:
            type: object
            required: [location, bearings, entry]
            properties:
              location: {$ref: "#/components/schemas/Numbers"}
              bearings: {$ref: "#/components/schemas/Integers"}
              entry: {type: array, items: {type: boolean}}
              in: {type: integer}
              out: {type: integer}
