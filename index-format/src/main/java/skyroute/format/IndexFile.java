package skyroute.format;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An open index file. Opening reads the {@link Header} and nothing else. It is thread-safe, but
 * {@link #close} unmaps at once: the owner must first see every reader out.
 */
public final class IndexFile implements AutoCloseable {
  private static final int VERIFIED_AT_ONCE = 1 << 16;

  private final Path path;
  private final Header header;
  private final Mapping mapping;

  /** The first bytes of the build id, in the mapping and as they were at opening. */
  private final Region mappedId;

  private final long openedId;

  private IndexFile(Path path, Header header, Mapping mapping) {
    this.path = path;
    this.header = header;
    this.mapping = mapping;
    mappedId = new Region(mapping, Header.BUILD_ID_AT, Long.BYTES);
    openedId =
        Long.reverseBytes(HexFormat.fromHexDigitsToLong(header.buildId(), 0, 2 * Long.BYTES));
  }

  /** Opens a file, and refuses it if it needs a section that is not among the known ones. */
  public static IndexFile open(Path path, Set<String> knownSections) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      long length = channel.size();
      byte[] start = Channels.newInputStream(channel).readNBytes(Header.BYTES);
      Header header = Header.decode(path, start, length);
      for (Section section : header.sections()) {
        if (!section.optional() && !knownSections.contains(section.name())) {
          throw FormatException.tooNew(path, "it needs the unknown section " + section.name());
        }
      }
      return new IndexFile(path, header, new Mapping(channel, length));
    }
  }

  public Path path() {
    return path;
  }

  public int version() {
    return header.version();
  }

  public String buildId() {
    return header.buildId();
  }

  public long length() {
    return header.fileLength();
  }

  public List<Section> sections() {
    return header.sections();
  }

  public @Nullable Region find(String name) {
    for (Section section : header.sections()) {
      if (section.name().equals(name)) {
        return new Region(mapping, section.offset(), section.length());
      }
    }
    return null;
  }

  public Region section(String name) {
    Region region = find(name);
    if (region == null) {
      throw FormatException.damaged(path, "it has no section " + name);
    }
    return region;
  }

  /** A section whose readers may load a few bytes past its end, which the file must then have. */
  Region sectionWithSlack(String name, int bytes) {
    for (Section section : header.sections()) {
      if (section.name().equals(name) && section.offset() + section.length() + bytes > length()) {
        throw FormatException.damaged(path, "section " + name + " is its last");
      }
    }
    return section(name);
  }

  /** A read-only window on the bytes under a view of this file. Nothing is copied. */
  public ByteBuffer bytes(IntView view) {
    return mapping.sliceAt(view.address(), view.length() * Integer.BYTES);
  }

  /**
   * Whether another file was copied over this one. A copy starts with the header, so if this is
   * false, nothing that was read before came from the other file.
   */
  public boolean isOverwritten() {
    VarHandle.acquireFence();
    return mappedId.longAt(0) != openedId;
  }

  /** Checks every section against its checksum. */
  public void verify() {
    header.sections().forEach(this::verify);
  }

  /** Checks one section against its checksum, and returns it. */
  public Region verified(String name) {
    header.sections().stream().filter(s -> s.name().equals(name)).forEach(this::verify);
    return section(name);
  }

  private void verify(Section section) {
    CRC32C crc = new CRC32C();
    // If the file is cut short meanwhile, copying throws, while a checksum of the mapping itself
    // would kill the JVM.
    byte[] copy = new byte[(int) Math.min(VERIFIED_AT_ONCE, section.paddedLength())];
    for (long done = 0; done < section.paddedLength(); done += copy.length) {
      int run = (int) Math.min(copy.length, section.paddedLength() - done);
      mapping.slice(section.offset() + done, run).get(copy, 0, run);
      crc.update(copy, 0, run);
    }
    if ((int) crc.getValue() != section.checksum()) {
      throw FormatException.damaged(
          path,
          "section %s has the checksum %08x where the header says %08x"
              .formatted(section.name(), crc.getValue(), section.checksum()));
    }
  }

  /** Reads every page. */
  public void preload() {
    mapping.load(0, length());
  }

  /** Reads the pages of some sections, where the file has them. */
  public void preload(Set<String> names) {
    for (Section section : header.sections()) {
      if (names.contains(section.name())) {
        mapping.load(section.offset(), section.length());
      }
    }
  }

  /** Takes a mapped range of addresses, which starts at a page. */
  @FunctionalInterface
  public interface PieceVisitor {
    void visit(long address, long length);
  }

  /** Lists the memory that the file is mapped at. */
  public void forEachPiece(PieceVisitor visitor) {
    mapping.forEachPiece(visitor);
  }

  @Override
  public void close() {
    mapping.close();
  }
}
