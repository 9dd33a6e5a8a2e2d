package skyroute.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.agrona.BufferUtil;

/**
 * A temporary file that holds a build's records off the heap and lets it read them back in place.
 * Records are written through the channel, so a full disk is an exception and not a fault in mapped
 * memory. It is thread-safe.
 */
public final class ScratchFile implements AutoCloseable {
  /** The most integers in one record. */
  public static final int MAX_RECORD = Mapping.MAX_RUN / Integer.BYTES;

  private static final int CHUNK_BYTES = 64 << 20;

  /** Chunks start at multiples of this, which every size of page divides. */
  private static final int CHUNK_ALIGNMENT = 1 << 16;

  private final DraftFile draft;
  private final ScratchMappings mappings;
  private final List<MappedByteBuffer> chunks = new ArrayList<>();
  private long chunkStart;
  private long chunkEnd;
  private long end;

  ScratchFile(DraftFile draft, ScratchMappings mappings) {
    this.mappings = mappings;
    this.draft = draft;
  }

  /** Stores a record and returns a view of it, which is valid until {@link #close}. */
  public synchronized IntView append(int[] record) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(record.length * Integer.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(record);
    if (chunks.isEmpty() || end + bytes.capacity() > chunkEnd) {
      chunkStart = end & -CHUNK_ALIGNMENT;
      chunkEnd = end + Math.max(CHUNK_BYTES, bytes.capacity());
      long size = chunkEnd - chunkStart + StoredSet.OVERREAD;
      chunks.add(mappings.map(draft, FileChannel.MapMode.READ_ONLY, chunkStart, size));
    }
    draft.write(bytes, end);
    long address = BufferUtil.address(chunks.get(chunks.size() - 1)) + end - chunkStart;
    end += bytes.capacity();
    return new IntView().point(address, record.length);
  }

  @Override
  public synchronized void close() throws IOException {
    mappings.unmap(chunks);
    draft.close();
  }
}
