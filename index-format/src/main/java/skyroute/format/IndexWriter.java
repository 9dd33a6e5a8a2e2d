package skyroute.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * Writes an index section by section, beside its target. Only {@link #commit} touches the target;
 * closing without it leaves no trace. It is not thread-safe.
 */
public final class IndexWriter implements AutoCloseable {
  /** Writes the bytes of one section. */
  @FunctionalInterface
  public interface Content {
    void write(SectionWriter out) throws IOException;
  }

  private final DraftFile draft;
  private final MessageDigest digest = sha256();
  private final SectionWriter out;
  private final List<Section> sections = new ArrayList<>();
  private final ScratchMappings scratchMappings = new ScratchMappings();
  private long length = Header.BYTES;

  public IndexWriter(Path target) throws IOException {
    draft = new DraftFile(target);
    out = new SectionWriter(draft.channel().position(Header.BYTES), digest);
  }

  /** Adds a section that a reader must know. */
  public void section(String name, Content content) throws IOException {
    add(name, false, content);
  }

  /** Adds a section that a reader may skip. */
  public void optionalSection(String name, Content content) throws IOException {
    add(name, true, content);
  }

  public void section(String name, int[] values) throws IOException {
    section(name, section -> section.putInts(values));
  }

  /** Adds a section that holds a function's values from 0 up to {@code count}. */
  public void section(String name, int count, IntUnaryOperator values) throws IOException {
    section(
        name,
        section -> {
          for (int i = 0; i < count; i++) {
            section.putInt(values.applyAsInt(i));
          }
        });
  }

  /** Adds a section of another index, unchanged. */
  public void copy(IndexFile source, Section section) throws IOException {
    Region region = source.section(section.name());
    add(
        section.name(),
        section.optional(),
        copy -> {
          for (long at = 0; at < region.length(); at += Mapping.MAX_RUN) {
            copy.putBytes(region.bytes(at, (int) Math.min(Mapping.MAX_RUN, region.length() - at)));
          }
        });
  }

  private void add(String name, boolean optional, Content content) throws IOException {
    if (!Header.SECTION_NAME.matcher(name).matches()
        || sections.stream().anyMatch(section -> section.name().equals(name))) {
      throw new IllegalArgumentException("bad or repeated section name " + name);
    }
    digest.update(name.getBytes(US_ASCII));
    content.write(out);
    Section section = out.finish(name, length, optional);
    sections.add(section);
    length += section.paddedLength();
  }

  /** The size of the file so far. */
  public long length() {
    return length;
  }

  /** The same, without the sections that a reader may skip. */
  public long requiredLength() {
    return length
        - sections.stream().filter(Section::optional).mapToLong(Section::paddedLength).sum();
  }

  /** Opens scratch space on the same disk as the index. */
  public ScratchFile newScratchFile() throws IOException {
    return new ScratchFile(new DraftFile(draft.target()), scratchMappings);
  }

  /** Opens working memory on the same disk as the index. */
  public ScratchMemory newScratchMemory() throws IOException {
    return new ScratchMemory(new DraftFile(draft.target()), scratchMappings);
  }

  /** What is mapped of the scratch files and the working memory. Any thread may use it. */
  public ScratchMappings scratchMappings() {
    return scratchMappings;
  }

  /** The free bytes on the disk of the index, or {@link Long#MAX_VALUE} if it does not say. */
  public long freeDiskBytes() {
    File folder = Objects.requireNonNull(draft.target().toAbsolutePath().getParent()).toFile();
    return folder.getTotalSpace() == 0 ? Long.MAX_VALUE : folder.getUsableSpace();
  }

  /** Writes the header, syncs, and renames the file onto the target. */
  public void commit() throws IOException {
    String buildId = HexFormat.of().formatHex(digest.digest(), 0, Header.BUILD_ID_BYTES);
    ByteBuffer header = new Header(Header.VERSION, length, buildId, sections).encode();
    draft.write(header, 0);
    draft.publish();
  }

  @Override
  public void close() throws IOException {
    draft.close();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
