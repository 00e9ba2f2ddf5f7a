package stromvkg.platform.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.operations.Progress;

/**
 * Asks all services in rounds to catch up with what all had published in the round before. The earlier writes have had
 * their effects once a round brings nothing new, or only what follows from requests that came later.
 */
final class SyncRounds {
    /** The question to one service. */
    interface Question {
        /** {@code after} counts its own publications that are known, and is absent in the first round. */
        Progress ask(String service, Map<String, Long> awaited, @Nullable Long after);
    }

    private final Set<String> services;
    private final Question question;
    private final Set<String> laterRequests = new HashSet<>();
    private Map<String, Progress> last = Map.of();

    /** What reacted in the last round. A later request's reaction can be seen a round before the request is. */
    private @Nullable Set<String> lastReactions;

    SyncRounds(Set<String> services, Question question) {
        this.services = services;
        this.question = question;
    }

    Synchronisation await(BooleanSupplier timeIsUp) {
        while (true) {
            Map<String, Progress> round = new TreeMap<>();
            services.forEach(service -> round.put(service, ask(service)));
            List<String> failing = new ArrayList<>(rewound(round));
            boolean caughtUp = failing.isEmpty() && round.values().stream().allMatch(Progress::caughtUp);
            round.forEach(
                    (service, progress) -> progress.failing().forEach(work -> failing.add(service + ": " + work)));
            if (caughtUp && isFinal(round)) {
                return new Synchronisation(true, List.of(), parked(round));
            }
            if ((!caughtUp && !failing.isEmpty()) || timeIsUp.getAsBoolean()) {
                return new Synchronisation(false, failing, parked(round));
            }
            if (caughtUp) {
                last = round;
            }
        }
    }

    private Progress ask(String service) {
        Map<String, Long> awaited = new HashMap<>();
        last.forEach((source, progress) -> awaited.put(source, progress.publications()));
        Long own = awaited.remove(service);
        return question.ask(service, awaited, own);
    }

    private boolean isFinal(Map<String, Progress> round) {
        if (last.isEmpty()) {
            return false;
        }
        Set<String> reactions = new HashSet<>();
        round.forEach((service, progress) -> {
            Progress.Details details = progress.details();
            if (details != null) {
                laterRequests.addAll(details.requests());
                reactions.addAll(details.reactions());
            } else if (progress.publications()
                    != Objects.requireNonNull(last.get(service)).publications()) {
                reactions.add("unknown in " + service);
            }
        });
        boolean ended = laterRequests.containsAll(reactions)
                || (lastReactions != null && laterRequests.containsAll(lastReactions));
        lastReactions = reactions;
        return ended;
    }

    private static Map<String, Long> parked(Map<String, Progress> round) {
        Map<String, Long> parked = new TreeMap<>();
        round.forEach((service, progress) -> {
            Progress.Details details = progress.details();
            if (details != null && details.parked() > 0) {
                parked.put(service, details.parked());
            }
        });
        return parked;
    }

    /** The services that now have fewer publications than another had received from them a round ago. */
    private List<String> rewound(Map<String, Progress> round) {
        return round.entrySet().stream()
                .filter(sender -> last.values().stream()
                        .map(Progress::details)
                        .filter(Objects::nonNull)
                        .anyMatch(receiver -> receiver.received().getOrDefault(sender.getKey(), 0L)
                                > sender.getValue().publications()))
                .map(sender -> sender.getKey() + ": history rewound")
                .toList();
    }
}
