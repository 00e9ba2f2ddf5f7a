package stromvkg.chassis.store;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.rules.common.Sha256;

/** Large content, stored once under its SHA-256 and never changed. An event holds the hash. */
@Component
public class Blobs {
    private final JdbcClient jdbc;

    Blobs(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public String put(byte[] content) {
        String hash = Sha256.of(content);
        jdbc.sql("insert into blob values (?, ?) on conflict do nothing")
                .params(hash, content)
                .update();
        return hash;
    }

    public byte[] get(String hash) {
        return jdbc.sql("select content from blob where hash = ?")
                .param(hash)
                .query((row, number) -> row.getBytes(1))
                .single();
    }
}
