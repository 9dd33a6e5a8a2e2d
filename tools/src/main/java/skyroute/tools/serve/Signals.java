package skyroute.tools.serve;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Handlers of process signals, until it is closed. The JDK's only way is {@code sun.misc.Signal},
 * which it keeps for this purpose; naming it in source would draw a warning that cannot be
 * silenced.
 */
final class Signals implements AutoCloseable {
  private final Map<String, Object> earlier = new LinkedHashMap<>();

  /** Runs an action, on a new thread, at each signal of this name, if the platform has it. */
  boolean on(String name, Runnable action) {
    try {
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              handlerType, MethodHandles.dropArguments(run, 0, Object.class));
      Object before = install(name, handler);
      earlier.put(name, before);
      // The JVM leaves alone a signal that it was started ignoring, as under nohup.
      return !before.equals(handlerType.getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }

  private static Object install(String name, Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
    return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
  }

  @Override
  public void close() {
    try {
      for (Map.Entry<String, Object> handler : earlier.entrySet()) {
        install(handler.getKey(), handler.getValue());
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot restore a signal's handler", e);
    }
  }
}
