package stromvkg.chassis.store;

import org.springframework.jdbc.core.simple.JdbcClient;

/** The service-wide locks, each held until its transaction ends. */
enum AdvisoryLock {
    WRITE(1),
    CHAIN(2);

    private final int key;

    AdvisoryLock(int key) {
        this.key = key;
    }

    void takeExclusive(JdbcClient jdbc) {
        jdbc.sql("select pg_advisory_xact_lock(0, " + key + ")").query(row -> {});
    }

    void takeShared(JdbcClient jdbc) {
        jdbc.sql("select pg_advisory_xact_lock_shared(0, " + key + ")").query(row -> {});
    }
}
