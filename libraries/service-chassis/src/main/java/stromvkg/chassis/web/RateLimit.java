package stromvkg.chassis.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import stromvkg.chassis.Settings;

/** Counts each caller's requests within the current second. */
@Component
class RateLimit {
    private final int perSecond;
    private final Cache<String, AtomicInteger> counts = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(1))
            .maximumSize(100_000)
            .build();

    RateLimit(Settings settings) {
        perSecond = settings.requestsPerSecond();
    }

    void count(String caller) {
        if (counts.get(caller, key -> new AtomicInteger()).incrementAndGet() > perSecond) {
            throw new ResponseStatusException(
                    HttpStatus.TOO_MANY_REQUESTS, "The limit is " + perSecond + " requests a second.");
        }
    }
}
