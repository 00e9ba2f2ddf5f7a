package stromvkg.auction.obligation;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Life;

@RestController
class ObligationController {
    private static final String OWN = "/api/v1/obligations";
    private static final String STAFF = "/api/v1/backoffice/obligations";

    private final Obligations obligations;
    private final ObligationHistory history;
    private final Participants participants;

    private final MarketClock clock;
    private final Market market;

    ObligationController(
            Obligations obligations,
            ObligationHistory history,
            Participants participants,
            MarketClock clock,
            Market market) {
        this.obligations = obligations;
        this.history = history;
        this.participants = participants;

        this.clock = clock;
        this.market = market;
    }

    @Operation(summary = "The register of obligations as of a day, by default today")
    @GetMapping({OWN, STAFF})
    Page<ObligationView> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable LocalDate asOf,
            @RequestParam(required = false) Life.@Nullable Status status) {
        LocalDate day = dayOr(asOf);
        List<RegisterEntry> entries = obligations.visible(caller);
        Function<BidderId, String> names = names(entries);
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(entries.stream()
                .filter(entry ->
                        entry.life().splitOff() || !entry.life().since().isAfter(day))
                .map(entry -> ObligationView.of(entry, caller, market, day, names))
                .filter(view -> status == null || view.status() == status)
                .filter(view -> String.join(
                                " ",
                                view.id().value(),
                                view.awardNumber(),
                                view.holder().value(),
                                view.holderName())
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList());
    }

    @Operation(summary = "An obligation as of a day, with its completion, penalty and end")
    @GetMapping({OWN + "/{id}", STAFF + "/{id}"})
    ObligationView one(
            Caller caller, @PathVariable BidId id, @RequestParam(required = false) @Nullable LocalDate asOf) {
        RegisterEntry entry = obligations.visible(caller, id);
        return ObligationView.of(entry, caller, market, dayOr(asOf), names(List.of(entry)));
    }

    @Operation(summary = "What has happened to an obligation up to a day; for a former holder, until it left")
    @GetMapping({OWN + "/{id}/history", STAFF + "/{id}/history"})
    List<ObligationHistory.Happening> history(
            Caller caller, @PathVariable BidId id, @RequestParam(required = false) @Nullable LocalDate asOf) {
        LocalDate day = dayOr(asOf);
        return history.of(
                id,
                obligations
                        .visible(caller, id)
                        .leaves(caller)
                        .filter(day::isAfter)
                        .orElse(day));
    }

    private LocalDate dayOr(@Nullable LocalDate asOf) {
        return asOf == null ? clock.today() : asOf;
    }

    private Function<BidderId, String> names(List<RegisterEntry> entries) {
        Map<BidderId, BidderRecorded> known = participants.bidders(
                entries.stream().flatMap(entry -> entry.holders().stream()).collect(Collectors.toSet()), clock.today());
        return bidder ->
                Optional.ofNullable(known.get(bidder)).map(BidderRecorded::name).orElse(bidder.value());
    }
}
