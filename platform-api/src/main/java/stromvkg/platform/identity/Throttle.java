package stromvkg.platform.identity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;
import stromvkg.rules.common.Sha256;

/**
 * Limits guessing. The tight limit is per account and address together, so that a rival cannot lock a bidder out
 * before a bid date with a few wrong passwords.
 */
@Component
@WithEmbeddedProvider
class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final int PER_ACCOUNT_AND_ADDRESS = 5;
    private static final int PER_ADDRESS = 50;
    private static final int PER_ACCOUNT = 200;

    private final Cache<List<String>, AtomicInteger> attempts =
            Caffeine.newBuilder().expireAfterWrite(WINDOW).maximumSize(100_000).build();

    /** Counts the attempt before it is checked, so that many at once do not slip through. */
    boolean admits(String account, String address) {
        return counter(account, address).incrementAndGet() <= PER_ACCOUNT_AND_ADDRESS
                && counter("", address).incrementAndGet() <= PER_ADDRESS
                && counter(account, "").incrementAndGet() <= PER_ACCOUNT;
    }

    void succeeded(String account, String address) {
        counter(account, address).set(0);
        counter("", address).decrementAndGet();
        counter(account, "").decrementAndGet();
    }

    private AtomicInteger counter(String account, String address) {
        return attempts.get(List.of(Sha256.of(account), address), key -> new AtomicInteger());
    }
}
