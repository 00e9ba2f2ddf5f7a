package stromvkg.platform.identity;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.serializer.DefaultDeserializer;
import org.springframework.core.serializer.support.SerializingConverter;
import stromvkg.chassis.security.ServiceSecret;

/** The form in which a sign-in's objects reach the database. Only what this platform has encrypted is deserialised. */
record SealedObjects(ServiceSecret secret, String purpose) {
    private static final Logger LOG = LoggerFactory.getLogger(SealedObjects.class);

    byte[] seal(Object value) {
        return secret.seal(purpose, new SerializingConverter().convert(value));
    }

    /** Empty for what another secret has sealed, or a release with other classes: its owner signs in again. */
    Optional<Object> open(byte[] sealed) {
        try {
            return Optional.of(new DefaultDeserializer(SealedObjects.class.getClassLoader())
                    .deserialize(new ByteArrayInputStream(secret.open(purpose, sealed))));
        } catch (IOException | IllegalStateException e) {
            LOG.info("A stored {} cannot be read, and counts as absent: {}", purpose, e.getMessage());
            return Optional.empty();
        }
    }

    /** By which a token is recognised without being stored. */
    String digest(String token) {
        return HexFormat.of()
                .formatHex(secret.fingerprint(purpose + " digest", token.getBytes(StandardCharsets.UTF_8)));
    }
}
