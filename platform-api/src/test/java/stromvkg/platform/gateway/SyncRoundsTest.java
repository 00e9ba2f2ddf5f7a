package stromvkg.platform.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.operations.Progress;

class SyncRoundsTest {
    int round;

    /** Between two services, which answer by their name and the round, from 1. */
    Synchronisation sync(int roundsInTime, BiFunction<String, Integer, Progress> answers) {
        return new SyncRounds(
                        new TreeSet<>(Set.of("a", "b")),
                        (service, awaited, after) -> answers.apply(service, service.equals("a") ? ++round : round))
                .await(() -> round >= roundsInTime);
    }

    static Progress published(long count, Set<String> requests, Set<String> reactions) {
        return new Progress(count, true, List.of(), new Progress.Details(Map.of(), requests, reactions, 0));
    }

    @Test
    void aLongChainOfEffectsIsFollowedToItsEnd() {
        Synchronisation state =
                sync(99, (service, at) -> published(Math.min(at, 20), Set.of(), at <= 20 ? Set.of("mine") : Set.of()));

        assertThat(state.caughtUp()).isTrue();
        assertThat(round).isEqualTo(21);
    }

    @Test
    void effectsThatOutlastTheTimeAreNotCaughtUp() {
        assertThat(sync(30, (service, at) -> published(at, Set.of(), Set.of("mine")))
                        .caughtUp())
                .isFalse();
        round = 0;
        assertThat(sync(30, (service, at) -> new Progress(at, true, List.of())).caughtUp())
                .isFalse();
    }

    @Test
    void laterRequestsAndTheirEffectsHoldNobodyUp() {
        Synchronisation state = sync(
                99,
                (service, at) -> service.equals("a")
                        ? published(at, Set.of("request " + at), Set.of())
                        : published(at, Set.of(), Set.of("request " + (at + 1))));

        assertThat(state.caughtUp()).isTrue();
        assertThat(round).isEqualTo(3);
    }

    @Test
    void aServiceThatKnowsLessThanItHasSentIsNamedAndSoIsParkedWork() {
        Synchronisation state = sync(
                99,
                (service, at) -> new Progress(
                        3,
                        true,
                        List.of(),
                        new Progress.Details(
                                service.equals("b") ? Map.of("a", 5L) : Map.of(),
                                Set.of(),
                                Set.of(),
                                service.equals("b") ? 2 : 0)));

        assertThat(state).isEqualTo(new Synchronisation(false, List.of("a: history rewound"), Map.of("b", 2L)));
    }
}
