package stromvkg.chassis.web;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.ServiceSecret;
import stromvkg.chassis.store.Writes;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Guarantee 1: a write's answer is stored in its transaction, and a repeat gets that answer again. */
@Component
class IdempotentWrites {
    static final String HEADER = "Idempotency-Key";

    private static final int MAX_KEY_LENGTH = 200;
    private static final String ANSWER = "answer";

    /** What a write answered. */
    static final class Answer {
        final int status;
        final @Nullable String contentType;
        final @Nullable String location;
        final byte[] body;

        Answer(int status, @Nullable String contentType, @Nullable String location, byte[] body) {
            this.status = status;
            this.contentType = contentType;
            this.location = location;
            this.body = body;
        }
    }

    private final JdbcClient jdbc;
    private final ServiceSecret secret;
    private final Writes writes;

    IdempotentWrites(JdbcClient jdbc, ServiceSecret secret, Writes writes) {
        this.jdbc = jdbc;
        this.secret = secret;
        this.writes = writes;
    }

    static String keyOf(HttpServletRequest request) {
        String key = request.getHeader(HEADER);
        if (key == null || key.isBlank() || key.length() > MAX_KEY_LENGTH) {
            throw Refusal.invalid(Finding.of(
                            "idempotency-key-missing",
                            "Every write needs this header, of at most " + MAX_KEY_LENGTH + " characters.")
                    .at(HEADER)
                    .withRemedy("Send a new UUID with each write, and the same one when you repeat it."));
        }
        return key;
    }

    static String ownerOf(Caller caller) {
        return caller.party().map(Party::value).orElse(caller.role().code()) + "/" + caller.subject();
    }

    byte[] fingerprintOf(BufferedRequest request) {
        String text = String.join(
                " ",
                request.getMethod(),
                request.getRequestURI(),
                request.getQueryString(),
                request.body().sha256());
        return secret.fingerprint("request", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Within a write: the first answer under this key, which {@code first} gives if there is none yet. */
    Answer answer(Caller caller, String key, byte[] fingerprint, Supplier<Answer> first) {
        String owner = ownerOf(caller);
        writes.lock("key/" + owner + "/" + key);
        return stored(owner, key, fingerprint).orElseGet(() -> {
            Answer answer = first.get();
            jdbc.sql("insert into idempotent_write values (?, ?, ?, ?, ?::text, ?::text, ?)")
                    .params(owner, key, fingerprint, answer.status)
                    .param(answer.contentType)
                    .param(answer.location)
                    .param(secret.seal(ANSWER, answer.body))
                    .update();
            return answer;
        });
    }

    private Optional<Answer> stored(String owner, String key, byte[] fingerprint) {
        return jdbc.sql("select * from idempotent_write where caller = ? and key = ?")
                .params(owner, key)
                .query((row, number) -> {
                    if (!MessageDigest.isEqual(fingerprint, row.getBytes("fingerprint"))) {
                        throw Refusal.invalid(
                                Finding.of("idempotency-key-reused", "This key was used for another request.")
                                        .at(HEADER)
                                        .withRemedy("Send a new key."));
                    }
                    byte[] body = secret.open(ANSWER, row.getBytes("sealed_body"));
                    return new Answer(
                            row.getInt("status"), row.getString("content_type"), row.getString("location"), body);
                })
                .optional();
    }
}
