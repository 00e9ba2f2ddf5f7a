package stromvkg.chassis.messaging;

import java.nio.charset.StandardCharsets;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * A publication's place in its sender's hash chain, which travels in the record's headers.
 *
 * @param own the chain's hash at this publication
 * @param previous the chain's hash at the publication before it
 */
record Links(@Nullable String own, @Nullable String previous) {
    private static final String OWN = "link";
    private static final String PREVIOUS = "previous-link";

    static Links from(Headers headers) {
        return new Links(text(headers.lastHeader(OWN)), text(headers.lastHeader(PREVIOUS)));
    }

    void addTo(Headers headers) {
        add(headers, OWN, own);
        add(headers, PREVIOUS, previous);
    }

    /** Version 0.1.0 sends no links, so one that is absent contradicts nothing. */
    boolean canFollow(@Nullable String link) {
        return link == null || previous == null || link.equals(previous);
    }

    private static void add(Headers headers, String name, @Nullable String link) {
        if (link != null) {
            headers.add(name, link.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static @Nullable String text(@Nullable Header header) {
        return header == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}
