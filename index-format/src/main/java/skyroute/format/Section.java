package skyroute.format;

/** One row of the section table. A reader skips an optional section that it does not know. */
public record Section(String name, long offset, long length, int checksum, boolean optional) {
  static final int ALIGNMENT = 64;

  long paddedLength() {
    return (length + ALIGNMENT - 1) & -ALIGNMENT;
  }
}
