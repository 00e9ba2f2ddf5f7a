package stromvkg.platform.identity;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;
import stromvkg.chassis.security.ServiceSecret;

/**
 * Limits guessing, over all instances. The tight limit is per account and address together, so that a rival cannot
 * lock a bidder out before a bid date with a few wrong passwords.
 */
@Component
@WithEmbeddedProvider
class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int PER_ACCOUNT_AND_ADDRESS = 5;
    private static final int PER_ADDRESS = 50;
    private static final int PER_ACCOUNT = 200;

    private final JdbcClient jdbc;
    private final TransactionTemplate outside;
    private final ServiceSecret secret;

    Throttle(DataSource database, PlatformTransactionManager transactions, ServiceSecret secret) {
        this.jdbc = JdbcClient.create(database);
        this.secret = secret;
        outside = new TransactionTemplate(transactions);
        outside.setPropagationBehavior(TransactionDefinition.PROPAGATION_NOT_SUPPORTED);
    }

    /** Counts the attempt before it is checked, so that many at once do not slip through. */
    boolean admits(String account, String address) {
        return forGood(() -> {
            jdbc.sql("delete from password_attempt where expires_at < now()").update();
            return count(account, address) <= PER_ACCOUNT_AND_ADDRESS
                    && count("", address) <= PER_ADDRESS
                    && count(account, "") <= PER_ACCOUNT;
        });
    }

    void succeeded(String account, String address) {
        forGood(() -> {
            jdbc.sql("delete from password_attempt where digest = ?")
                    .param(digest(account, address))
                    .update();
            uncount("", address);
            uncount(account, "");
            return true;
        });
    }

    /** A write that refuses a wrong password is rolled back, and must not take the count with it. */
    private boolean forGood(Supplier<Boolean> counting) {
        return outside.execute(status -> counting.get());
    }

    private int count(String account, String address) {
        return jdbc.sql("""
                        insert into password_attempt values (?, 1, now() + ? * interval '1 second')
                        on conflict (digest) do update set attempts = password_attempt.attempts + 1
                        returning attempts""")
                .params(digest(account, address), WINDOW.toSeconds())
                .query(Integer.class)
                .single();
    }

    private void uncount(String account, String address) {
        jdbc.sql("update password_attempt set attempts = attempts - 1 where digest = ?")
                .param(digest(account, address))
                .update();
    }

    private byte[] digest(String account, String address) {
        return secret.fingerprint("password attempt", (address + " " + account).getBytes(StandardCharsets.UTF_8));
    }
}
