package stromvkg.settlement.input;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewMemo;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.availability.OutageGranted;
import stromvkg.events.obligation.AwardCourse;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.settlement.Rights;

/** Who takes part in which year, after completions, transfers and lapses. */
@Projection
public class Participants {
    private record Year(List<Participant> all, Map<BidId, Participant> obligations) {}

    private static final int KEPT_YEARS = 3;

    private final Market market;
    private final ViewMemo<DeliveryYear, Year> years;
    private final ViewTable<Obligation> awards;
    private final ViewTable<ObligationsReplaced> replacements;
    private final ViewTable<CompletionDecided> completions;
    private final ViewTable<AwardEnded> endings;
    private final ViewTable<OutageGranted> outages;
    private final ViewTable<IndicativeBidAccepted> indicativeBids;

    Participants(JdbcClient jdbc, Market market) {
        this.market = market;
        years = new ViewMemo<>(
                jdbc,
                KEPT_YEARS,
                "view_award",
                "view_replacement",
                "view_completion",
                "view_ending",
                "view_outage",
                "view_indicative_bid");
        awards = new ViewTable<>(jdbc, "view_award", Obligation.class);
        replacements = new ViewTable<>(jdbc, "view_replacement", ObligationsReplaced.class);
        completions = new ViewTable<>(jdbc, "view_completion", CompletionDecided.class);
        endings = new ViewTable<>(jdbc, "view_ending", AwardEnded.class);
        outages = new ViewTable<>(jdbc, "view_outage", OutageGranted.class);
        indicativeBids = new ViewTable<>(jdbc, "view_indicative_bid", IndicativeBidAccepted.class);
    }

    /** Every obligation whose term includes the year, also one that has ended, and then the indicative bids. */
    public List<Participant> in(DeliveryYear year) {
        return years.get(year, this::index).all();
    }

    public Optional<Participant> obligation(BidId bid, DeliveryYear year) {
        return Optional.ofNullable(years.get(year, this::index).obligations().get(bid));
    }

    private Year index(DeliveryYear year) {
        List<Participant> all = read(year);
        return new Year(
                all,
                all.stream()
                        .filter(participant -> participant.rights() != null)
                        .collect(Collectors.toMap(Participant::bid, participant -> participant)));
    }

    private List<Participant> read(DeliveryYear year) {
        Map<BidId, AwardCourse> courses = new LinkedHashMap<>();
        awards.all()
                .list()
                .forEach(obligation -> courses.put(obligation.bid(), AwardCourse.awarded(market, obligation)));
        for (ObligationsReplaced transfer : replacements.all().list()) {
            AwardCourse.after(transfer, bid -> Optional.ofNullable(courses.get(bid)))
                    .forEach(course -> courses.put(course.bid(), course));
        }
        Set<BidId> repaying = new HashSet<>();
        for (AwardEnded ending : endings.all().list()) {
            courses.computeIfPresent(ending.bid(), (bid, course) -> course.after(ending));
            if (ending.repayment()) {
                repaying.add(ending.bid());
            }
        }
        Map<BidId, CompletionDecided> completed = new HashMap<>();
        completions.all().list().forEach(completion -> completed.put(completion.bid(), completion));
        Map<PlantId, Set<YearMonth>> outageMonths = new HashMap<>();
        outages.all()
                .list()
                .forEach(outage -> outageMonths
                        .computeIfAbsent(outage.plant(), plant -> new HashSet<>())
                        .addAll(outage.months()));

        return Stream.concat(
                        courses.values().stream()
                                .flatMap(course -> course.in(market, year, completed.get(course.bid())).stream())
                                .map(commitment -> new Participant(
                                        commitment,
                                        new Rights(commitment, outageMonths, repaying.contains(commitment.bid())))),
                        indicativeBids.where("year", year).list().stream()
                                .map(accepted -> new Participant(accepted.bid(), null)))
                .toList();
    }

    /** The end of an award that is known never to have had a day of rights and duties. */
    public Optional<AwardEnded> endedWithoutRights(BidId bid) {
        return endings.find(bid)
                .filter(ending ->
                        !ending.from().isAfter(market.firstDeliveryYear().firstDay())
                                || completions
                                        .find(bid)
                                        .filter(completion -> completion.rightsFrom() == null
                                                || !completion.rightsFrom().isBefore(ending.from()))
                                        .isPresent());
    }

    @EventHandler
    void on(BidAwarded event) {
        awards.put(event.obligation().bid(), event.obligation());
    }

    @EventHandler
    void on(ObligationsReplaced event) {
        replacements.put(replacements.all().count(), event);
    }

    @EventHandler
    void on(CompletionDecided event) {
        completions.put(event.bid(), event);
    }

    @EventHandler
    void on(AwardEnded event) {
        endings.put(event.bid(), event);
    }

    @EventHandler
    void on(OutageGranted event) {
        outages.put(event.plant() + "/" + event.months(), event);
    }

    @EventHandler
    void on(IndicativeBidAccepted event) {
        indicativeBids.put(event.bid().bid() + "/" + event.year().startYear(), event);
    }
}
