package skyroute.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.agrona.BufferUtil;

/**
 * A build's working memory outside the heap: a temporary file, mapped, which the operating system
 * keeps in memory only as far as there is room. Nothing is freed before {@link #close}, and after
 * that any use of what lived in it kills the JVM. It is thread-safe.
 */
public final class ScratchMemory implements AutoCloseable {
  /** Chunks start small, for small graphs, and grow with the file. */
  private static final int SMALLEST_CHUNK = 1 << 17;

  private static final int LARGEST_CHUNK = 1 << 25;
  private static final ByteBuffer ZEROS = ByteBuffer.allocateDirect(SMALLEST_CHUNK);

  private final DraftFile draft;
  private final ScratchMappings mappings;
  private final List<ScratchMemory> branches = new ArrayList<>();
  private final List<MappedByteBuffer> chunks = new ArrayList<>();
  private long fileLength;
  private long free;
  private long end;

  ScratchMemory(DraftFile draft, ScratchMappings mappings) {
    this.draft = draft;
    this.mappings = mappings;
  }

  /**
   * More memory in a file of its own, which may be closed sooner, and is at the latest with this.
   */
  public synchronized ScratchMemory branch() {
    try {
      ScratchMemory branch = new ScratchMemory(new DraftFile(draft.target()), mappings);
      branches.add(branch);
      return branch;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The address of this many new zero bytes. Sizes are multiples of four, and so are addresses. */
  synchronized long allocate(int bytes) {
    if (bytes > end - free) {
      try {
        addChunk((int) Math.max(bytes, Math.min(LARGEST_CHUNK, fileLength / 2)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    free += bytes;
    return free - bytes;
  }

  /** Zeros go through the channel first, so a full disk is an exception and not a later fault. */
  private void addChunk(int least) throws IOException {
    long start = fileLength;
    do {
      draft.write(ZEROS.duplicate(), fileLength);
      fileLength += SMALLEST_CHUNK;
    } while (fileLength - start < least);
    MappedByteBuffer chunk =
        mappings.map(draft, FileChannel.MapMode.READ_WRITE, start, fileLength - start);
    chunks.add(chunk);
    free = BufferUtil.address(chunk);
    end = free + chunk.capacity();
  }

  @Override
  public synchronized void close() {
    mappings.unmap(chunks);
    try (draft) {
      branches.forEach(ScratchMemory::close);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
