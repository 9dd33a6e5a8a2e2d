package skyroute.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs or damages the bytes of a file. */
public final class TestBytes {
  private TestBytes() {}

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  public static byte[] zip(String name, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.putNextEntry(new ZipEntry(name));
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /**
   * Overwrites so many bytes, at random or with others of the file, which more often still parses.
   */
  public static byte[] mutated(byte[] intact, int edits, Random random) {
    byte[] bytes = intact.clone();
    for (int i = 0; i < edits; i++) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    }
    return bytes;
  }

  /** The same, with one, two or four edits. */
  public static byte[] mutated(byte[] intact, Random random) {
    return mutated(intact, 1 << random.nextInt(3), random);
  }
}
