package stromvkg.platform.notice;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code stromvkg.mail.*} properties. Without a host, no e-mail is queued or sent.
 *
 * @param link the portal's address, for the foot of each message
 * @param retryAfter the pause after a first failure; it doubles with each further one, up to an hour
 */
@ConfigurationProperties("stromvkg.mail")
record MailSettings(
        @Nullable String host,
        @DefaultValue("587") int port,
        @DefaultValue("starttls") Encryption encryption,
        @Nullable String username,
        @Nullable String password,
        @Nullable String from,
        @Nullable String link,
        @DefaultValue("30s") Duration retryAfter) {

    /** How the connection is protected. The server's certificate is always checked. */
    enum Encryption {
        STARTTLS,
        TLS,
        NONE
    }

    MailSettings {
        if (host != null && !host.isBlank() && (from == null || from.isBlank())) {
            throw new IllegalArgumentException("stromvkg.mail.host needs stromvkg.mail.from, the sender's address");
        }
    }

    boolean isOn() {
        return host != null && !host.isBlank();
    }

    @Override
    public String toString() {
        return isOn() ? "mail through " + host : "no mail";
    }
}
