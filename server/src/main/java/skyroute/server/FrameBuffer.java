package skyroute.server;

import io.netty.buffer.ByteBuf;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Copies off-heap bytes straight into the off-heap buffer in which gRPC frames a message.
 *
 * <p>gRPC gives a marshaller only an {@link OutputStream}, which takes heap arrays. But by then its
 * framer has allocated one Netty buffer for the whole message (up to 1 MiB), and this class reaches
 * that through three private fields. If a release of gRPC moves them, bytes go through a small heap
 * array instead, and a test says so.
 */
final class FrameBuffer {
  /** Bytes that went through the heap after all. */
  static final LongAdder STAGED = new LongAdder();

  private static final @Nullable Field FRAMER =
      field("io.grpc.internal.MessageFramer$OutputStreamAdapter", "this$0");
  private static final @Nullable Field FRAME = field("io.grpc.internal.MessageFramer", "buffer");
  private static final @Nullable Field BYTES =
      field("io.grpc.netty.NettyWritableBuffer", "bytebuf");

  private FrameBuffer() {}

  static void write(ByteBuffer source, OutputStream target) throws IOException {
    if (read(BYTES, read(FRAME, read(FRAMER, target))) instanceof ByteBuf frame
        && frame.isDirect()
        && frame.writableBytes() >= source.remaining()) {
      frame.writeBytes(source);
    } else {
      STAGED.add(source.remaining());
      Channels.newChannel(target).write(source);
    }
  }

  private static @Nullable Object read(@Nullable Field field, @Nullable Object owner) {
    try {
      return field != null && field.getDeclaringClass().isInstance(owner) ? field.get(owner) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  private static @Nullable Field field(String owner, String name) {
    try {
      Field field = Class.forName(owner).getDeclaredField(name);
      return field.trySetAccessible() ? field : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
