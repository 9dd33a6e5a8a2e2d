package skyroute.server;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import io.grpc.Drainable;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import skyroute.v1.LabelSet;
import skyroute.v1.LabelsResponse;

/**
 * An encoded {@link LabelsResponse} whose entries are still windows on the mapped file. Protobuf's
 * own encoder would pass them through a heap array, even from an unsafely wrapped buffer.
 */
final class LabelPart extends InputStream implements Drainable, KnownLength {
  static final MethodDescriptor.Marshaller<LabelPart> MARSHALLER =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(LabelPart part) {
          return part;
        }

        @Override
        public LabelPart parse(InputStream stream) {
          throw new UnsupportedOperationException("a server never reads labels");
        }
      };

  private static final int MAX_FRAMING_BYTES = 12;

  private final Queue<ByteBuffer> pieces = new ArrayDeque<>();
  private int size;
  private boolean empty = true;

  LabelPart(LabelsResponse heading) {
    append(ByteBuffer.wrap(heading.toByteArray()));
  }

  /** Appends a set, given without its entries, and then those. */
  void add(LabelSet set, ByteBuffer entries) {
    int length = entries.remaining();
    int setBytes =
        set.getSerializedSize()
            + CodedOutputStream.computeUInt32Size(LabelSet.ENTRIES_FIELD_NUMBER, length)
            + length;
    byte[] framing = new byte[set.getSerializedSize() + MAX_FRAMING_BYTES];
    CodedOutputStream out = CodedOutputStream.newInstance(framing);
    try {
      out.writeTag(LabelsResponse.SETS_FIELD_NUMBER, WireFormat.WIRETYPE_LENGTH_DELIMITED);
      out.writeUInt32NoTag(setBytes);
      set.writeTo(out);
      out.writeTag(LabelSet.ENTRIES_FIELD_NUMBER, WireFormat.WIRETYPE_LENGTH_DELIMITED);
      out.writeUInt32NoTag(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    append(ByteBuffer.wrap(framing, 0, out.getTotalBytesWritten()));
    append(entries);
    empty = false;
  }

  /** Encoded messages merge when they are joined. */
  void markComplete() {
    append(ByteBuffer.wrap(LabelsResponse.newBuilder().setComplete(true).build().toByteArray()));
  }

  private void append(ByteBuffer piece) {
    pieces.add(piece);
    size += piece.remaining();
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return empty;
  }

  @Override
  public int available() {
    return size;
  }

  @Override
  public int drainTo(OutputStream target) throws IOException {
    int drained = size;
    for (ByteBuffer piece = pieces.poll(); piece != null; piece = pieces.poll()) {
      if (piece.hasArray()) {
        target.write(piece.array(), piece.arrayOffset() + piece.position(), piece.remaining());
      } else {
        FrameBuffer.write(piece, target);
      }
    }
    size = 0;
    return drained;
  }

  /** gRPC drains instead; this only keeps the promise of a stream. */
  @Override
  public int read(byte[] target, int offset, int length) {
    ByteBuffer piece = pieces.peek();
    if (piece == null) {
      return length == 0 ? 0 : -1;
    }
    int count = Math.min(length, piece.remaining());
    piece.get(target, offset, count);
    size -= count;
    if (!piece.hasRemaining()) {
      pieces.remove();
    }
    return count;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
