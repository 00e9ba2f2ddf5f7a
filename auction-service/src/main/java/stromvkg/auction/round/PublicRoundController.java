package stromvkg.auction.round;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/** What everyone may know of the rounds. */
@RestController
class PublicRoundController {
    /**
     * A round of the calendar.
     *
     * @param status absent until it is announced
     * @param conditional whether it is held only if earlier rounds leave enough volume
     * @param volumeRmw the announced volume, or before that the law's
     * @param factorsPublishedOn where they came ahead of the notice; from then on the round is listed
     */
    record CalendarEntry(
            RoundId round,
            RoundKind kind,
            LocalDate bidDate,
            AuctionCalendar.Dates dates,
            @Nullable RoundStatus status,
            boolean conditional,
            @Nullable ReducedMw volumeRmw,
            @Nullable LocalDate factorsPublishedOn) {}

    private final Rounds rounds;
    private final Market market;

    PublicRoundController(Rounds rounds, Market market) {
        this.rounds = rounds;
        this.market = market;
    }

    @Operation(summary = "The announced rounds, and those that the law still provides for")
    @GetMapping("/api/v1/public/auction-calendar")
    List<CalendarEntry> calendar() {
        AuctionCalendar calendar = new AuctionCalendar(market);
        List<RoundState> known = rounds.from(RoundStatus.DRAFT).stream()
                .filter(round -> round.announcement() != null || round.factors() != null)
                .toList();
        List<CalendarEntry> entries = new ArrayList<>();
        Map<RoundKind, Integer> held = new EnumMap<>(RoundKind.class);
        LocalDate latest = LocalDate.MIN;
        for (RoundState round : known) {
            RoundNotice notice = round.announcement() == null ? null : RoundNotice.of(round, market);
            entries.add(new CalendarEntry(
                    round.id(),
                    round.draft().kind(),
                    round.bidDate(),
                    calendar.datesOf(round.setUp()),
                    notice == null ? null : notice.status(),
                    false,
                    notice == null ? null : notice.volumeRmw(),
                    round.factors() == null ? null : round.factors().publishedOn()));
            held.merge(round.draft().kind(), 1, Integer::sum);
            latest = notice == null ? latest : round.bidDate();
        }
        for (Round planned : calendar.statutoryRounds()) {
            boolean stillToCome = held.merge(planned.kind(), -1, Integer::sum) < 0
                    && !planned.bidDate().isBefore(latest)
                    && known.stream().noneMatch(round -> round.id().equals(planned.id()));
            if (stillToCome) {
                entries.add(new CalendarEntry(
                        planned.id(),
                        planned.kind(),
                        planned.bidDate(),
                        calendar.datesOf(planned),
                        null,
                        planned.kind() == RoundKind.LONG_DURATION && planned.volumeRmw() == null,
                        planned.volumeRmw(),
                        null));
            }
        }
        entries.sort(Comparator.comparing(CalendarEntry::bidDate).thenComparing(CalendarEntry::kind));
        return entries;
    }

    @Operation(summary = "The notices of all announced rounds")
    @GetMapping("/api/v1/public/rounds")
    Page<RoundNotice> notices(Paging paging) {
        return paging.of(rounds.from(RoundStatus.BIDDING)).map(round -> RoundNotice.of(round, market));
    }

    @Operation(summary = "The notice of a round (§ 35)")
    @GetMapping("/api/v1/public/rounds/{round}")
    RoundNotice notice(@PathVariable RoundId round) {
        return RoundNotice.of(rounds.get(round, RoundStatus.BIDDING), market);
    }

    @Operation(summary = "A round's reduction factors, which may be published ahead of its notice (§ 23)")
    @GetMapping("/api/v1/public/rounds/{round}/factors")
    RoundState.PublishedFactors factors(@PathVariable RoundId round) {
        return rounds.find(round)
                .map(state -> state.announcement() == null
                        ? state.factors()
                        : new RoundState.PublishedFactors(
                                state.announced().announcedOn(),
                                state.terms(market).round().classes()))
                .orElseThrow(() -> Refusal.notFound("round", round));
    }
}
