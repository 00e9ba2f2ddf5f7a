package stromvkg.chassis.web;

import java.io.File;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Refuses writes while there is still room for reads, sign-ins, bids and the effects of what was acknowledged. */
@Component("disk")
class DiskRoom implements HealthIndicator {
    /** A file stands in the write-ahead log and in its table, and what is read from it does too. */
    private static final int COPIES = 4;

    private final AdmissionSettings settings;

    DiskRoom(AdmissionSettings settings) {
        this.settings = settings;
    }

    void require(long bodyBytes) {
        if (!fits(bodyBytes * COPIES)) {
            throw NotAdmitted.diskFull();
        }
    }

    @Override
    public Health health() {
        return (fits(0) ? Health.up() : Health.down()).build();
    }

    private boolean fits(long bytes) {
        String directory = settings.dataDirectory();
        return directory == null
                || new File(directory).getUsableSpace() - bytes
                        >= settings.diskReserve().toBytes();
    }
}
