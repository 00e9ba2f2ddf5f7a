package stromvkg.prequalification;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import stromvkg.events.auction.RoundClosed;
import stromvkg.events.prequalification.PrequalificationStated;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.testkit.ServiceUnderTest;

/** What the stories share: one service, whose clock each of them sets. */
abstract class Stories {
    final ServiceUnderTest service;

    Stories(ServiceUnderTest service) {
        this.service = service;
    }

    void on(String day) {
        service.setClock(LocalDate.parse(day));
    }

    <T> T last(Class<T> type, Predicate<T> which) {
        return service.published(type).stream()
                .filter(which)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    Map<PlantId, PrequalificationKind> close(String round, String bidDate) {
        service.receive(
                "auction",
                new RoundClosed(new RoundId(round), RoundKind.CAPACITY, LocalDate.parse(bidDate), List.of()));
        return last(
                        PrequalificationStated.class,
                        stated -> stated.round().value().equals(round))
                .prequalified();
    }
}
