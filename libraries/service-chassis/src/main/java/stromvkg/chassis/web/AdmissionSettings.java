package stromvkg.chassis.web;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code stromvkg.admission.*} properties.
 *
 * @param memory what requests with large bodies share; absent for half the heap
 * @param bodiesOnDisk what their bodies may take up while they arrive, wait and run; a caller gets a quarter
 * @param queuedWrites how many writes may wait or run; a caller gets half
 * @param patience how long a request waits for memory, and a write for its turn
 * @param dataDirectory a folder on the database's disk, where that is this machine's
 * @param diskReserve the room on that disk below which writes are refused
 */
@ConfigurationProperties("stromvkg.admission")
record AdmissionSettings(
        @Nullable DataSize memory,
        @DefaultValue("2GB") DataSize bodiesOnDisk,
        @DefaultValue("200") int queuedWrites,
        @DefaultValue("2m") Duration patience,
        @Nullable String dataDirectory,
        @DefaultValue("256MB") DataSize diskReserve) {

    long memoryBytes() {
        return memory != null ? memory.toBytes() : Runtime.getRuntime().maxMemory() / 2;
    }
}
