package skyroute.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * The first 4,096 bytes of an index.
 *
 * <pre>
 *    0  "SKYROUTE"               64 + 48i  section i:
 *    8  u32 format version            + 0  name, ASCII, padded with zeros
 *   12  u32 section count             +24  u64 offset
 *   16  u64 file length               +32  u64 length
 *   24  16-byte build id              +40  u32 CRC32C of the section and its padding
 *   40  zeros                         +44  u32 flags: bit 0 marks an optional section
 *   60  u32 CRC32C of the 4,096 bytes, with this field as zero
 * </pre>
 *
 * <p>Sections follow in table order with no gaps, each padded with zeros to a multiple of 64 bytes,
 * so a checksum covers every byte of the file.
 */
record Header(int version, long fileLength, String buildId, List<Section> sections) {
  static final int BYTES = 4096;
  static final int VERSION = 2;
  private static final int OLDEST_VERSION = 1;
  static final int BUILD_ID_BYTES = 16;
  static final Pattern SECTION_NAME = Pattern.compile("[a-z0-9.-]{1,24}");

  private static final byte[] MAGIC = "SKYROUTE".getBytes(US_ASCII);
  private static final int VERSION_AT = 8;
  private static final int COUNT_AT = 12;
  private static final int LENGTH_AT = 16;
  static final int BUILD_ID_AT = 24;
  private static final int CHECKSUM_AT = 60;
  private static final int TABLE_AT = 64;
  private static final int ROW_BYTES = 48;
  private static final int NAME_BYTES = 24;
  private static final int MAX_SECTIONS = (BYTES - TABLE_AT) / ROW_BYTES;

  ByteBuffer encode() {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(MAGIC).putInt(version).putInt(sections.size()).putLong(fileLength);
    bytes.put(HexFormat.of().parseHex(buildId));
    int row = TABLE_AT;
    for (Section section : sections) {
      bytes.position(row).put(section.name().getBytes(US_ASCII)).position(row + NAME_BYTES);
      bytes.putLong(section.offset()).putLong(section.length());
      bytes.putInt(section.checksum()).putInt(section.optional() ? 1 : 0);
      row += ROW_BYTES;
    }
    return bytes.putInt(CHECKSUM_AT, checksum(bytes)).clear();
  }

  /** Decodes the first bytes of a file of the given length, which may be fewer than a header. */
  static Header decode(Path file, byte[] start, long length) {
    ByteBuffer bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    if (start.length < MAGIC.length
        || !bytes.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
      throw FormatException.notAnIndex(file);
    }
    if (start.length < BYTES) {
      throw FormatException.damaged(file, "it is cut short inside its header");
    }
    if (bytes.getInt(CHECKSUM_AT) != checksum(bytes)) {
      // A later format may checksum its header in another way, so mention the version too.
      String version = bytes.getInt(VERSION_AT) <= VERSION ? "" : ", or " + versions(bytes);
      throw FormatException.damaged(file, "the header fails its checksum" + version);
    }
    if (bytes.getInt(VERSION_AT) > VERSION) {
      throw FormatException.tooNew(file, versions(bytes));
    }
    if (bytes.getInt(VERSION_AT) < OLDEST_VERSION) {
      throw FormatException.tooOld(file, versions(bytes));
    }
    long expected = bytes.getLong(LENGTH_AT);
    if (expected != length) {
      String cause = length < expected ? "it is cut short" : "it is too long";
      throw FormatException.damaged(
          file, cause + ", with " + length + " bytes where its header says " + expected);
    }
    String buildId = HexFormat.of().formatHex(start, BUILD_ID_AT, BUILD_ID_AT + BUILD_ID_BYTES);
    return new Header(bytes.getInt(VERSION_AT), length, buildId, table(file, bytes, length));
  }

  private static String versions(ByteBuffer bytes) {
    return "its format version is %d and this Skyroute reads versions %d to %d"
        .formatted(bytes.getInt(VERSION_AT), OLDEST_VERSION, VERSION);
  }

  private static List<Section> table(Path file, ByteBuffer bytes, long length) {
    int count = bytes.getInt(COUNT_AT);
    List<Section> sections = new ArrayList<>();
    long end = BYTES;
    for (int i = 0; i < Math.min(count, MAX_SECTIONS); i++) {
      byte[] name = new byte[NAME_BYTES];
      bytes.position(TABLE_AT + i * ROW_BYTES).get(name);
      Section section =
          new Section(
              new String(name, US_ASCII).replace("\0", ""),
              bytes.getLong(),
              bytes.getLong(),
              bytes.getInt(),
              (bytes.getInt() & 1) != 0);
      if (!SECTION_NAME.matcher(section.name()).matches()
          || section.offset() != end
          || section.length() < 0
          || section.length() > length - end) {
        throw FormatException.damaged(file, "row " + i + " of the header's section table is wrong");
      }
      end += section.paddedLength();
      sections.add(section);
    }
    if (sections.size() != count || end != length) {
      throw FormatException.damaged(file, "the header's section table does not cover the file");
    }
    return List.copyOf(sections);
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    ByteBuffer all = bytes.duplicate().clear();
    crc.update(all.slice(0, CHECKSUM_AT));
    crc.update(new byte[Integer.BYTES]);
    crc.update(all.slice(TABLE_AT, BYTES - TABLE_AT));
    return (int) crc.getValue();
  }
}
