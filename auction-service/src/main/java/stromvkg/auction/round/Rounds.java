package stromvkg.auction.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewMemo;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.PrequalificationStated;
import stromvkg.events.securities.CoverStated;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.MarketClearing;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.RoundId;

/** The rounds, and what the other services have stated on each as of its bid date. */
@Projection
public class Rounds {
    private static final Comparator<RoundState> CLEARING_ORDER =
            Comparator.comparing(RoundState::setUp, MarketClearing.CLEARING_ORDER);

    private static final int KEPT_ROUNDS = 100;

    private final ViewTable<RoundState> table;
    private final ViewMemo<RoundId, RoundState> states;
    private final ViewTable<CoverStated> covers;
    private final ViewTable<PrequalificationStated> prequalifications;

    Rounds(JdbcClient jdbc) {
        this.table = new ViewTable<>(jdbc, "view_round", RoundState.class);
        this.states = new ViewMemo<>(jdbc, KEPT_ROUNDS, "view_round");
        this.covers = new ViewTable<>(jdbc, "view_round_cover", CoverStated.class);
        this.prequalifications = new ViewTable<>(jdbc, "view_round_prequalification", PrequalificationStated.class);
    }

    /** The round, if it has reached this stage; otherwise it does not exist for the caller. */
    public RoundState get(RoundId id, RoundStatus stage) {
        RoundState round = states.get(id, table::get);
        if (!round.status().hasReached(stage)) {
            throw Refusal.notFound("round", id);
        }
        return round;
    }

    public Optional<RoundState> find(RoundId id) {
        return table.find(id);
    }

    /** The rounds that have reached this stage, in the order of their clearing. */
    public List<RoundState> from(RoundStatus stage) {
        return table.all().list().stream()
                .filter(round -> round.status().hasReached(stage))
                .sorted(CLEARING_ORDER)
                .toList();
    }

    /** The announced rounds that clear before this one. */
    public List<RoundState> before(RoundState round) {
        return from(RoundStatus.BIDDING).stream()
                .takeWhile(other -> !other.id().equals(round.id()) && CLEARING_ORDER.compare(other, round) <= 0)
                .toList();
    }

    /** The published rounds that cleared before this one. */
    public List<History.PastRound> past(RoundState round) {
        return before(round).stream()
                .filter(other -> other.status() == RoundStatus.PUBLISHED)
                .map(other -> other.outcome().asPastRound())
                .toList();
    }

    public Optional<CoverStated> cover(RoundId round) {
        return covers.find(round);
    }

    public Optional<PrequalificationStated> prequalification(RoundId round) {
        return prequalifications.find(round);
    }

    /** Guarantee 3: what keeps a closed round from being cleared. */
    public List<Finding> awaited(RoundState round) {
        List<Finding> awaited = new ArrayList<>();
        if (cover(round.id()).isEmpty()) {
            awaited.add(Finding.of(
                            "cover-not-stated",
                            "The securities service has not yet stated which bids were paid for by the bid date.")
                    .withRemedy("Wait until the holders have closed their books for that day."));
        }
        if (prequalification(round.id()).isEmpty()) {
            awaited.add(Finding.of(
                            "prequalification-not-stated",
                            "The prequalification service has not yet stated its position as of the bid date.")
                    .withRemedy("Try again shortly."));
        }
        before(round).stream()
                .filter(other -> other.status() != RoundStatus.PUBLISHED)
                .forEach(other -> awaited.add(unpublished(other)));
        return awaited;
    }

    static Finding unpublished(RoundState earlier) {
        return Finding.of(
                        "earlier-round-unpublished",
                        "This round depends on round " + earlier.id() + ", which has no result yet.")
                .withRemedy("Publish that result first.");
    }

    @EventHandler
    void on(RoundEvents.Drafted event) {
        table.put(event.round(), event.applyTo(table.find(event.round()).orElse(null)));
    }

    @EventHandler
    void on(RoundEvents.Change event) {
        table.update(event.round(), event::applyTo);
    }

    @EventHandler
    void on(CoverStated event) {
        covers.put(event.round(), event);
    }

    @EventHandler
    void on(PrequalificationStated event) {
        prequalifications.put(event.round(), event);
    }
}
