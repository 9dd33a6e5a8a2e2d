package skyroute.tools.input;

import static skyroute.engine.SkyrouteException.quote;

import org.agrona.collections.LongHashSet;
import skyroute.engine.Network;
import skyroute.engine.ids.LookAlikes;

/**
 * Notices ids that are probably one place written two ways, such as Bern and bern, or 7 and 7.0.
 * Ids are kept as given, so such a pair would cut the network without a word.
 */
final class SimilarIds {
  private static final long FNV_OFFSET_BASIS = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final Table table;
  private final Network.Builder network;

  /** Hashes of the plain forms of those ids that are not in plain form themselves. */
  private final LongHashSet forms = new LongHashSet();

  private long count;
  private String example = "";

  SimilarIds(Table table, Network.Builder network) {
    this.table = table;
    this.network = network;
  }

  /** Takes each id once. */
  void add(String id, long line) {
    String form = LookAlikes.plainForm(id);
    boolean met =
        form.equals(id)
            ? forms.contains(hash(form))
            : network.find(form) >= 0 || !forms.add(hash(form));
    if (met && count++ == 0) {
      example = quote(id) + " on " + table.position() + " " + line;
    }
  }

  void note() {
    if (count > 0) {
      table
          .file()
          .note(
              "warning: ids that differ only in case, Unicode form, zeros or a final point are separate"
                  + " vertices (%,d found, such as %s)".formatted(count, example));
    }
  }

  /** FNV-1a. String's own 32 bits would collide among a million ids. */
  static long hash(String text) {
    long hash = FNV_OFFSET_BASIS;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * FNV_PRIME;
    }
    return hash;
  }
}
