package skyroute.format;

import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.agrona.BufferUtil;
import org.agrona.IoUtil;

/** All that is mapped of one build's temporary files. It is thread-safe. */
public final class ScratchMappings {
  private final Set<MappedByteBuffer> chunks = Collections.newSetFromMap(new IdentityHashMap<>());
  private long bytes;

  ScratchMappings() {}

  synchronized MappedByteBuffer map(DraftFile file, FileChannel.MapMode mode, long start, long size)
      throws IOException {
    MappedByteBuffer chunk = file.channel().map(mode, start, size);
    chunks.add(chunk);
    bytes += size;
    return chunk;
  }

  /** Unmaps the chunks, and empties their list. */
  synchronized void unmap(List<MappedByteBuffer> finished) {
    for (MappedByteBuffer chunk : finished) {
      chunks.remove(chunk);
      bytes -= chunk.capacity();
      IoUtil.unmap(chunk);
    }
    finished.clear();
  }

  public synchronized long bytes() {
    return bytes;
  }

  /** Lists the mapped ranges. None is unmapped during the visit. */
  public synchronized void forEachPiece(IndexFile.PieceVisitor visitor) {
    chunks.forEach(chunk -> visitor.visit(BufferUtil.address(chunk), chunk.capacity()));
  }
}
