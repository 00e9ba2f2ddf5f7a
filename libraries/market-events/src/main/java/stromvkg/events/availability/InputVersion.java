package stromvkg.events.availability;

import org.jspecify.annotations.Nullable;

/**
 * One version of one input that a figure was computed from.
 *
 * @param kind such as {@code prices}, {@code meter}, {@code baseline} or {@code corrections}
 * @param subject what it is about, such as {@code 2031-11} or {@code P001/2031-11}
 * @param hash the SHA-256 of the content, where the input is a series
 */
public record InputVersion(
        String kind, String subject, int version, @Nullable String hash) {}
