package skyroute.server;

import com.google.protobuf.WireFormat;
import io.grpc.Drainable;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** A protobuf message in its wire form, to which fields can be appended. It is not thread-safe. */
final class Encoded {
  static final MethodDescriptor.Marshaller<Encoded> MARSHALLER =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(Encoded message) {
          return new Bytes(message);
        }

        @Override
        public Encoded parse(InputStream stream) {
          throw new UnsupportedOperationException("a server never reads its answers");
        }
      };

  /** A tag and a length. */
  private static final int MAX_FRAMING_BYTES = 10;

  /** Most answers without a path fit. */
  private byte[] bytes = new byte[192];

  private int size;

  /** Appends a field that holds a string, or a message made of these parts. */
  Encoded field(int number, byte[]... parts) {
    int length = 0;
    for (byte[] part : parts) {
      length += part.length;
    }
    begin(number, length);
    for (byte[] part : parts) {
      append(part, part.length);
    }
    return this;
  }

  Encoded field(int number, Encoded message) {
    begin(number, message.size);
    append(message.bytes, message.size);
    return this;
  }

  /** Appends the fields of another message of the same type. */
  Encoded merge(byte[] message) {
    reserve(message.length);
    append(message, message.length);
    return this;
  }

  int size() {
    return size;
  }

  private void begin(int number, int length) {
    reserve(MAX_FRAMING_BYTES + length);
    varint(number << 3 | WireFormat.WIRETYPE_LENGTH_DELIMITED);
    varint(length);
  }

  private void varint(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }

  private void append(byte[] source, int length) {
    System.arraycopy(source, 0, bytes, size, length);
    size += length;
  }

  /** gRPC copies a stream that it cannot drain through a new buffer of 8 KiB. */
  private static final class Bytes extends ByteArrayInputStream implements Drainable, KnownLength {
    Bytes(Encoded message) {
      super(message.bytes, 0, message.size);
    }

    @Override
    public int drainTo(OutputStream target) throws IOException {
      return (int) transferTo(target);
    }
  }
}
