package stromvkg.launcher.cluster;

import java.time.Duration;

/** The ways in which a simulation breaks a {@link Cluster}. Each ends with everything running again. */
enum Fault {
    KILL_SERVICE,
    FREEZE_SERVICE,
    REPEAT_MESSAGES,
    CRASH_DATABASE,
    RESTART_BROKER,
    LOSE_BROKER_FILES;

    void strike(Cluster cluster, ServiceProcess victim) throws Exception {
        switch (this) {
            case KILL_SERVICE -> cluster.killAndRestart(victim);
            case FREEZE_SERVICE -> cluster.freeze(victim, Duration.ofSeconds(2));
            case REPEAT_MESSAGES -> cluster.repeatMessages(victim.service);
            case CRASH_DATABASE -> cluster.crashDatabase();
            case RESTART_BROKER -> cluster.restartBroker(false);
            case LOSE_BROKER_FILES -> cluster.restartBroker(true);
        }
    }
}
