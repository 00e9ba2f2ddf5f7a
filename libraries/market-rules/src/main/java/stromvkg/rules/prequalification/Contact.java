package stromvkg.rules.prequalification;

import org.jspecify.annotations.Nullable;

/**
 * § 27(1) Nr. 1: how a bidder is reached. This is personal data, which never enters an event.
 *
 * @param representative the person who may act for a bidder that is not a natural person
 */
public record Contact(@Nullable String representative, String phone, String email) {}
