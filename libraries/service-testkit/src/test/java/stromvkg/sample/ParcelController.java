package stromvkg.sample;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.time.Arrival;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.ConcurrentWrite;
import stromvkg.rules.common.Sha256;

/** Takes large bodies, and answers with their hash. */
@RestController
class ParcelController {
    record Receipt(String hash) {}

    @ConcurrentWrite
    @BodyLimit(megabytes = 8)
    @PostMapping("/api/v1/parcels")
    Receipt parcel(InputStream content) throws IOException {
        return new Receipt(Sha256.of(content.readAllBytes()));
    }

    @ConcurrentWrite
    @BodyLimit(megabytes = 8)
    @PostMapping("/api/v1/express-parcels")
    Receipt express(Arrival arrival, @RequestBody byte[] content) {
        return new Receipt(Sha256.of(content));
    }
}
