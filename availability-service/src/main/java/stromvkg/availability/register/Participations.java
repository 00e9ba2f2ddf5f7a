package stromvkg.availability.register;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewMemo;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.obligation.AwardCourse;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;

/** § 75: the obligations and indicative bids of each delivery year, after completions, lapses and transfers. */
@Projection
public class Participations {
    private record Year(List<Participation> bids, BidGroups groups) {}

    private static final int KEPT_YEARS = 3;

    private final Market market;
    private final ViewMemo<DeliveryYear, Year> years;
    private final ViewTable<AwardCourse> awards;
    private final ViewTable<CompletionDecided> completions;
    private final ViewTable<Round> rounds;
    private final ViewTable<IndicativeBidAccepted> indicativeBids;
    private final ViewTable<TechnicalParametersSupplied> supplied;

    Participations(Market market, JdbcClient jdbc) {
        this.market = market;
        years = new ViewMemo<>(
                jdbc, KEPT_YEARS, "view_award", "view_completion", "view_indicative_bid", "view_technical_parameters");
        awards = new ViewTable<>(jdbc, "view_award", AwardCourse.class);
        completions = new ViewTable<>(jdbc, "view_completion", CompletionDecided.class);
        rounds = new ViewTable<>(jdbc, "view_round", Round.class);
        indicativeBids = new ViewTable<>(jdbc, "view_indicative_bid", IndicativeBidAccepted.class);
        supplied = new ViewTable<>(jdbc, "view_technical_parameters", TechnicalParametersSupplied.class);
    }

    /** Every bid whose term includes the year, also one that has ended. */
    public List<Participation> in(DeliveryYear year) {
        return years.get(year, this::read).bids();
    }

    public BidGroups groups(DeliveryYear year) {
        return years.get(year, this::read).groups();
    }

    private Year read(DeliveryYear year) {
        Map<BidId, CompletionDecided> decided = completions.all().list().stream()
                .collect(Collectors.toMap(CompletionDecided::bid, Function.identity()));
        List<TechnicalParametersSupplied> parameters = supplied.all().list();
        Map<BidId, Participation> bids = new LinkedHashMap<>();
        for (AwardCourse award : awards.all().list()) {
            award.in(market, year, decided.get(award.bid())).ifPresent(commitment -> {
                Obligation obligation = commitment.obligation();
                for (TechnicalParametersSupplied each : parameters) {
                    obligation = each.complete(obligation);
                }
                bids.put(award.bid(), new Commitment(obligation, commitment.rightsFrom(), award.endedFrom()));
            });
        }
        indicativeBids
                .where("year", year)
                .list()
                .forEach(accepted -> bids.putIfAbsent(accepted.bid().bid(), accepted.bid()));
        List<Participation> all = List.copyOf(bids.values());
        return new Year(all, new BidGroups(all));
    }

    /** Those that take part in at least one month of the year. */
    public List<Participation> activeIn(DeliveryYear year) {
        return in(year).stream()
                .filter(bid -> year.months().stream().anyMatch(bid::takesPartIn))
                .toList();
    }

    /** The bid and those that share plants with it, if it is the caller's business. */
    public BidGroup groupOf(Caller caller, DeliveryYear year, BidId id) {
        return groups(year)
                .of(id)
                .filter(group -> group.bids().stream()
                        .anyMatch(bid -> bid.bid().equals(id) && caller.maySee(bid.bidder(), bid.controlZone())))
                .orElseThrow(() -> Refusal.notFound("bid", id + " in the delivery year " + year));
    }

    /** Refuses unless the plant serves an obligation of the provider in the month. */
    public void requireObligation(BidderId provider, PlantId plant, YearMonth month, String section) {
        if (in(DeliveryYear.containing(month)).stream()
                .noneMatch(bid -> bid instanceof Commitment
                        && bid.bidder().equals(provider)
                        && bid.takesPartIn(month)
                        && bid.plants().contains(plant))) {
            throw Refusal.conflict(
                    Finding.of("no-obligation", "Plant " + plant + " serves no obligation of yours in " + month + ".")
                            .under(section));
        }
    }

    /** The plants that have ever served the award or a part split off from it. */
    public Set<PlantId> plantsOf(BidId bid) {
        return awards.all().whereSql("id = ? or body->>'origin' = ?", bid.value(), bid.value()).list().stream()
                .flatMap(award -> award.forms().stream())
                .flatMap(form -> form.obligation().members().stream())
                .map(member -> member.plant().id())
                .collect(Collectors.toSet());
    }

    public boolean isTaken(BidId id) {
        return awards.find(id).isPresent() || indicativeBids.find(id).isPresent();
    }

    public List<Round> rounds() {
        return rounds.all().list();
    }

    public ViewQuery<IndicativeBidAccepted> indicativeBids() {
        return indicativeBids.all();
    }

    @EventHandler
    void on(RoundAnnounced event) {
        rounds.put(event.round().id(), event.round());
    }

    @EventHandler
    void on(BidAwarded event) {
        awards.put(event.obligation().bid(), AwardCourse.awarded(market, event.obligation()));
    }

    @EventHandler
    void on(ObligationsReplaced event) {
        AwardCourse.after(event, awards::find).forEach(course -> awards.put(course.bid(), course));
    }

    @EventHandler
    void on(AwardEnded event) {
        awards.find(event.bid()).ifPresent(award -> awards.put(event.bid(), award.after(event)));
    }

    @EventHandler
    void on(CompletionDecided event) {
        completions.put(event.bid(), event);
    }

    @EventHandler
    void on(IndicativeBidAccepted event) {
        indicativeBids.put(event.bid().bid(), event);
    }

    @EventHandler
    void on(TechnicalParametersSupplied event) {
        supplied.put(event.round() + "/" + event.technology().code(), event);
    }
}
