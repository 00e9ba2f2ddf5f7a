package stromvkg.chassis.store;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.jpountz.lz4.LZ4Factory;
import org.springframework.stereotype.Component;
import stromvkg.rules.common.Sha256;

/** Large content, stored once under its SHA-256 and never changed. An event holds the hash. */
@Component
public class Blobs {
    private static final LZ4Factory LZ4 = LZ4Factory.fastestInstance();

    /** Content that is ready to be stored. Any thread can pack it. */
    public static final class Packed {
        private final String hash;
        private final byte[] block;
        private final int plainLength;

        public Packed(byte[] content) {
            hash = Sha256.of(content);
            block = LZ4.fastCompressor().compress(content);
            plainLength = content.length;
        }

        public String hash() {
            return hash;
        }
    }

    private final HoldingClient jdbc;

    Blobs(HoldingClient jdbc) {
        this.jdbc = jdbc;
    }

    public String put(byte[] content) {
        Packed packed = new Packed(content);
        putAll(List.of(packed));
        return packed.hash();
    }

    /** In the order of their hashes, so that two writes cannot wait for each other. */
    public void putAll(Collection<Packed> contents) {
        if (contents.isEmpty()) {
            return;
        }
        List<Packed> sorted =
                contents.stream().sorted(Comparator.comparing(Packed::hash)).toList();
        jdbc.sqlBesideHeldRows("""
                        insert into blob (hash, content, plain_length)
                        select * from unnest(?::text[], ?::bytea[], ?::integer[]) on conflict do nothing""")
                .param(sorted.stream().map(Packed::hash).toArray(String[]::new))
                .param(sorted.stream().map(packed -> packed.block).toArray(byte[][]::new))
                .param(sorted.stream().mapToInt(packed -> packed.plainLength).toArray())
                .update();
    }

    public byte[] get(String hash) {
        return Objects.requireNonNull(getAll(Set.of(hash)).get(hash));
    }

    /** The content under each of the hashes, all of which must exist. */
    public Map<String, byte[]> getAll(Set<String> hashes) {
        Map<String, byte[]> contents = new HashMap<>();
        jdbc.sqlBesideHeldRows("select hash, content, plain_length from blob where hash = any(?)")
                .param(hashes.toArray(String[]::new))
                .query(row -> {
                    Integer length = row.getObject(3, Integer.class);
                    contents.put(
                            row.getString(1),
                            length == null
                                    ? row.getBytes(2)
                                    : LZ4.safeDecompressor().decompress(row.getBytes(2), length));
                });
        if (contents.size() < hashes.size()) {
            throw new IllegalStateException("A blob is missing among " + hashes);
        }
        return contents;
    }
}
