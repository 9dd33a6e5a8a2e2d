package skyroute.wire.proto;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import skyroute.engine.Avoid;
import skyroute.engine.Method;
import skyroute.engine.Query;
import skyroute.v1.MatrixRequest;
import skyroute.v1.NearestRequest;
import skyroute.v1.RouteRequest;
import skyroute.v1.SkylineRequest;
import skyroute.wire.Decimals;
import skyroute.wire.QueryField;
import skyroute.wire.QueryRequest;

/** Converts requests to and from the proto's messages, matching their fields by name. */
public final class RequestMessages<M extends Message> {
  /** A route takes so little time that reflection on its fields would show. */
  public static final RequestMessages<RouteRequest> ROUTE =
      new RequestMessages<>(
          Query.Kind.ROUTE,
          RouteRequest.getDefaultInstance(),
          Map.ofEntries(
              Map.entry(QueryField.INDEX, RouteRequest::getIndex),
              Map.entry(QueryField.FROM, RouteRequest::getSource),
              Map.entry(QueryField.TO, RouteRequest::getTarget),
              Map.entry(QueryField.VIA, RouteRequest::getViaList),
              Map.entry(QueryField.MINIMIZE, RouteRequest::getMinimize),
              Map.entry(QueryField.LIMITS, RouteRequest::getLimitsMap),
              Map.entry(QueryField.AVOID, RouteRequest::getAvoid),
              Map.entry(QueryField.EPSILON, RouteRequest::getEpsilon),
              Map.entry(QueryField.METHOD, RouteRequest::getMethodValue),
              Map.entry(QueryField.PATH, RouteRequest::getPath),
              Map.entry(QueryField.STEPS, RouteRequest::getSteps),
              Map.entry(QueryField.EXPLAIN, RouteRequest::getExplain),
              Map.entry(QueryField.SNAP_RADIUS, RouteRequest::getSnapRadius)));

  public static final RequestMessages<SkylineRequest> SKYLINE =
      new RequestMessages<>(
          Query.Kind.SKYLINE,
          SkylineRequest.getDefaultInstance(),
          Map.of(QueryField.LIMITS, SkylineRequest::getLimitsMap));

  public static final RequestMessages<MatrixRequest> MATRIX =
      new RequestMessages<>(
          Query.Kind.MATRIX,
          MatrixRequest.getDefaultInstance(),
          Map.of(QueryField.LIMITS, MatrixRequest::getLimitsMap));

  public static final RequestMessages<NearestRequest> NEAREST =
      new RequestMessages<>(Query.Kind.NEAREST, NearestRequest.getDefaultInstance(), Map.of());

  private record Binding<M>(
      QueryField field,
      FieldDescriptor proto,
      Function<M, Object> getter,
      Object unset,
      boolean isOptional) {}

  private final Query.Kind kind;
  private final M empty;
  private final List<Binding<M>> bindings = new ArrayList<>();

  /** A field that has none of the {@code getters} is read by reflection. Only a map needs one. */
  private RequestMessages(Query.Kind kind, M empty, Map<QueryField, Function<M, Object>> getters) {
    this.kind = kind;
    this.empty = empty;
    for (QueryField field : QueryField.ALL) {
      FieldDescriptor proto = empty.getDescriptorForType().findFieldByName(field.protoName());
      if (proto != null) {
        Function<M, Object> getter =
            getters.getOrDefault(field, message -> reflect(message, proto));
        boolean isOptional = proto.hasPresence() && field != QueryField.AVOID;
        bindings.add(new Binding<>(field, proto, getter, getter.apply(empty), isOptional));
      }
    }
  }

  private static Object reflect(Message message, FieldDescriptor proto) {
    Object value = message.getField(proto);
    return value instanceof EnumValueDescriptor constant ? constant.getNumber() : value;
  }

  /** A field at its default, such as 0, counts as not given, unless it is optional. */
  public QueryRequest read(M message) {
    Map<QueryField, Object> fields = new EnumMap<>(QueryField.class);
    for (Binding<M> binding : bindings) {
      Object value = binding.getter.apply(message);
      if (!Objects.equals(value, binding.unset)
          || (binding.isOptional && message.hasField(binding.proto))) {
        fields.put(binding.field, read(binding.field.type, value));
      }
    }
    return QueryRequest.of(kind, fields);
  }

  @SuppressWarnings("unchecked") // Each type of field has one class of value.
  private static Object read(QueryField.Type type, Object value) {
    return switch (type) {
      // An unsigned count of 2^31 or more arrives as a negative int.
      case COUNT -> (Integer) value < 0 ? (Object) Integer.MAX_VALUE : value;
      case METHOD -> Methods.fromProto((Integer) value);
      case LIMITS -> readLimits((Map<String, Double>) value);
      case AVOID -> AvoidMessages.read((skyroute.v1.Avoid) value);
      default -> value;
    };
  }

  private static List<Query.Limit> readLimits(Map<String, Double> map) {
    List<Query.Limit> limits = new ArrayList<>(map.size());
    map.forEach((cost, value) -> limits.add(new Query.Limit(cost, Decimals.limit(cost, value))));
    return limits;
  }

  @SuppressWarnings("unchecked") // A builder builds the type that it came from.
  public M write(QueryRequest request) {
    Message.Builder message = empty.newBuilderForType();
    for (Binding<M> binding : bindings) {
      Object value = request.fields().get(binding.field);
      if (value instanceof Method method) {
        message.setField(binding.proto, Methods.toProto(method).getValueDescriptor());
      } else if (value instanceof Avoid avoid) {
        message.setField(binding.proto, AvoidMessages.write(avoid));
      } else if (binding.field == QueryField.LIMITS) {
        writeLimits(request.query().limits(), message, binding.proto);
      } else if (value != null) {
        message.setField(binding.proto, value);
      }
    }
    return (M) message.build();
  }

  /** A map has one entry for a cost, so the least of its limits stands for them all. */
  private static void writeLimits(
      List<Query.Limit> limits, Message.Builder message, FieldDescriptor map) {
    Map<String, Double> least = new LinkedHashMap<>();
    limits.forEach(limit -> least.merge(limit.cost(), Decimals.toDouble(limit.value()), Math::min));
    List<FieldDescriptor> parts = map.getMessageType().getFields();
    for (Map.Entry<String, Double> limit : least.entrySet()) {
      Message.Builder entry = message.newBuilderForField(map);
      entry.setField(parts.get(0), limit.getKey()).setField(parts.get(1), limit.getValue());
      message.addRepeatedField(map, entry.build());
    }
  }
}
