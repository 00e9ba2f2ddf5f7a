package stromvkg.platform.notice;

import io.micrometer.core.instrument.MeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;

/**
 * Sends the queued e-mail, outside any transaction and at least once.
 *
 * <p>A mail server that is down shows in the metrics and the log. It leaves the platform healthy, since the inbox has
 * every notice.
 */
@Component
class MailDelivery extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(MailDelivery.class);
    private static final int MAX_ATTEMPTS = 80;
    private static final String TIMEOUT_MILLIS = "10000";

    private record Outgoing(UUID id, String addressReference, String subject, String content, int attempts) {}

    private final JdbcClient jdbc;
    private final Subscriptions subscriptions;
    private final MailSettings settings;
    private final MeterRegistry meters;
    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();

    MailDelivery(
            JdbcClient jdbc,
            Subscriptions subscriptions,
            MailSettings settings,
            MeterRegistry meters,
            Failures failures) {
        super("mail", failures);
        this.jdbc = jdbc;
        this.subscriptions = subscriptions;
        this.settings = settings;
        this.meters = meters;
        sender.setHost(settings.host());
        sender.setPort(settings.port());
        sender.setUsername(settings.username());
        sender.setPassword(settings.password());
        Properties properties = sender.getJavaMailProperties();
        String startTls = String.valueOf(settings.encryption() == MailSettings.Encryption.STARTTLS);
        properties.setProperty("mail.smtp.starttls.enable", startTls);
        properties.setProperty("mail.smtp.starttls.required", startTls);
        properties.setProperty(
                "mail.smtp.ssl.enable", String.valueOf(settings.encryption() == MailSettings.Encryption.TLS));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(name -> properties.setProperty("mail.smtp." + name, TIMEOUT_MILLIS));
    }

    @Override
    public boolean isAutoStartup() {
        return settings.isOn();
    }

    @Override
    protected void work() throws InterruptedException {
        Optional<Outgoing> next = take();
        if (next.isPresent()) {
            deliver(next.get());
        } else {
            Thread.sleep(RETRY_PAUSE.toMillis());
        }
    }

    /** Takes the next message for five minutes, so that no other instance sends it meanwhile. */
    private Optional<Outgoing> take() {
        return jdbc.sql("""
                update outgoing_mail set attempts = attempts + 1, next_attempt_at = clock_timestamp() + interval '5 minutes'
                where id = (select id from outgoing_mail where next_attempt_at <= clock_timestamp()
                            order by next_attempt_at limit 1 for update skip locked)
                returning id, address_reference, subject, content, attempts""")
                .query((row, number) -> new Outgoing(
                        row.getObject(1, UUID.class),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getInt(5)))
                .optional();
    }

    private void deliver(Outgoing mail) {
        try {
            subscriptions.address(mail.addressReference()).ifPresent(address -> send(address, mail));
            remove(mail);
        } catch (MailException e) {
            boolean last = mail.attempts() >= MAX_ATTEMPTS;
            meters.counter("stromvkg.mail", "outcome", last ? "given-up" : "failed")
                    .increment();
            // A server's answer can repeat the address, so only the kind of failure is logged.
            LOG.warn(
                    "Attempt {} of {} to send e-mail {} failed: {}",
                    mail.attempts(),
                    MAX_ATTEMPTS,
                    mail.id(),
                    NestedExceptionUtils.getMostSpecificCause(e).getClass().getSimpleName());
            if (last) {
                remove(mail);
            } else {
                jdbc.sql(
                                "update outgoing_mail set next_attempt_at = clock_timestamp() + least(? * power(2, attempts - 1), 3600000) * interval '1 millisecond' where id = ?")
                        .params(settings.retryAfter().toMillis(), mail.id())
                        .update();
            }
        }
    }

    private void send(String address, Outgoing mail) {
        sender.send(message -> {
            MimeMessageHelper helper = new MimeMessageHelper(message, StandardCharsets.UTF_8.name());
            helper.setFrom(Objects.requireNonNull(settings.from()));
            helper.setTo(address);
            helper.setSubject(mail.subject());
            helper.setText(mail.content());
            message.setHeader("Message-ID", "<" + mail.id() + "@stromvkg.invalid>");
            message.setHeader("Auto-Submitted", "auto-generated");
        });
        meters.counter("stromvkg.mail", "outcome", "sent").increment();
    }

    private void remove(Outgoing mail) {
        jdbc.sql("delete from outgoing_mail where id = ?").param(mail.id()).update();
    }
}
