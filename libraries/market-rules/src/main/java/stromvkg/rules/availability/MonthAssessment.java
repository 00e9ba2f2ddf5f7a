package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import stromvkg.rules.availability.MonthQuantities.Status;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 65(2), 67(1), 71(2) and 78(4): which bids of a group are assessed in a month, and with which plants. */
final class MonthAssessment {
    private final RulebookPart book;
    private final GroupData data;
    private final YearMonth month;
    private final List<Sequence> sequences;
    private final Map<BidId, ProvedCapacity> proofs;
    private final Detail detail;
    private final ChosenReadings chosen;
    private final Map<BidId, List<Stake>> stakesByBid = new HashMap<>();

    /** The proofs matter only to indicative bids; one without a proof has proved 0. */
    MonthAssessment(
            RulebookPart book,
            GroupData data,
            YearMonth month,
            List<Sequence> sequences,
            Map<BidId, ProvedCapacity> proofs,
            Detail detail,
            ChosenReadings chosen) {
        this.book = book;
        this.data = data;
        this.month = month;
        this.sequences = sequences;
        this.proofs = proofs;
        this.detail = detail;
        this.chosen = chosen;
    }

    List<MonthQuantities> of(BidGroup group) {
        Map<BidId, Status> statuses = new HashMap<>();
        group.bids().forEach(bid -> statuses.put(bid.bid(), status(bid)));
        Map<PlantId, List<Stake>> onPlant = new HashMap<>();
        for (Participation bid : group.bids()) {
            if (statuses.get(bid.bid()) == Status.ASSESSED) {
                stakes(bid)
                        .forEach(stake -> onPlant.computeIfAbsent(stake.plant(), plant -> new ArrayList<>())
                                .add(stake));
            }
        }
        return group.bids().stream()
                .map(bid -> {
                    Status status = Objects.requireNonNull(statuses.get(bid.bid()));
                    return status == Status.ASSESSED ? assessed(bid, onPlant) : unassessed(bid, status);
                })
                .toList();
    }

    private Status status(Participation bid) {
        if (!bid.takesPartIn(month)) {
            return Status.NOT_TAKING_PART;
        }
        if (bid.plants().stream().allMatch(this::hasOutage)) {
            return Status.OUTAGE;
        }
        if (standing(bid).isEmpty()) {
            return Status.NO_HIGH_PRICES;
        }
        if (bid instanceof Commitment commitment && counted(bid).isEmpty()) {
            return commitment.hasEndedBy(month.atEndOfMonth()) ? Status.NOT_TAKING_PART : Status.NOT_COMPLETED;
        }
        return stakes(bid).stream().anyMatch(stake -> stake.reducedMw().signum() > 0)
                ? Status.ASSESSED
                : Status.NOT_TAKING_PART;
    }

    private boolean hasOutage(PlantId plant) {
        return data.of(plant).outageMonths().contains(month);
    }

    /** The month's sequences, as far as the bid still stands in them. */
    private List<Sequence> standing(Participation bid) {
        return bid instanceof Commitment commitment ? commitment.beforeItsEnd(month, sequences) : sequences;
    }

    /** Those whose energy counts as delivered by the bid. */
    private List<Sequence> counted(Participation bid) {
        if (bid instanceof Commitment commitment) {
            return commitment.dutiesIn(month, sequences, chosen);
        }
        return chosen.ignoresEarlySequences() ? fromItsWindow(bid) : sequences;
    }

    private List<Sequence> fromItsWindow(Participation bid) {
        ProvedCapacity proof = proofs.get(bid.bid());
        return Sequence.startingFrom(sequences, proof == null ? null : proof.start());
    }

    private List<Stake> stakes(Participation bid) {
        return stakesByBid.computeIfAbsent(bid.bid(), id -> findStakes(bid));
    }

    private List<Stake> findStakes(Participation bid) {
        Stream<Stake> stakes = bid.members().stream()
                .filter(member -> !hasOutage(member.plant().id()))
                .map(member -> Stake.of(book, bid, member));
        if (bid instanceof Commitment) {
            return stakes.toList();
        }
        ProvedCapacity proof = proofs.get(bid.bid());
        return proof == null
                ? List.of()
                : stakes.map(stake -> stake.limitedTo(proof))
                        .filter(stake -> stake.targetMwh(sequences).signum() > 0)
                        .toList();
    }

    private MonthQuantities assessed(Participation bid, Map<PlantId, List<Stake>> onPlant) {
        List<Sequence> counted = counted(bid);
        List<PlantIndicator> plants = stakes(bid).stream()
                .map(stake -> PlantIndicator.of(
                        stake,
                        sequences,
                        counted,
                        Objects.requireNonNull(onPlant.get(stake.plant())),
                        data.of(stake.plant()),
                        data.baseline(stake.member().plant()),
                        detail))
                .toList();
        List<AvailabilityReading> readings = new ArrayList<>();
        if (!standing(bid).equals(sequences)) {
            readings.add(AvailabilityReading.MONTH_OF_ENDING);
        }
        if (bid instanceof Commitment commitment && !commitment.hasRightsOn(month.atDay(1))) {
            readings.add(AvailabilityReading.MONTH_OF_COMPLETION);
        }
        if (bid instanceof IndicativeBid && !fromItsWindow(bid).equals(sequences)) {
            readings.add(
                    chosen.ignoresEarlySequences()
                            ? AvailabilityReading.EARLY_SEQUENCES_IGNORED
                            : AvailabilityReading.EARLY_SEQUENCES_CREDITED);
        }
        if (bid.plants().stream().anyMatch(this::hasOutage)) {
            readings.add(AvailabilityReading.OUTAGE_OF_POOL_MEMBER);
        }
        return new BidIndicator(book, bid, plants).quantities(month, readings);
    }

    private MonthQuantities unassessed(Participation bid, Status status) {
        BigDecimal none = BigDecimal.ZERO.setScale(MonthQuantities.PLACES);
        BigDecimal shortfall =
                status == Status.NOT_COMPLETED ? none.add(bid.reducedMw().mw()) : none;
        Derivation step = Derivation.of("shortfall", shortfall, "rMW").about(month);
        Derivation derivation = switch (status) {
            case NOT_COMPLETED ->
                step.under(book.section("not-completed"))
                        .by("the whole reduced capacity, as the prequalification was not completed")
                        .decidedBy(AvailabilityReading.MONTH_BEFORE_COMPLETION);
            case OUTAGE -> step.under(book.section("outage")).by("no duty during a granted outage");
            case NO_HIGH_PRICES ->
                step.under(book.section("shortfall")).decidedBy(AvailabilityReading.MONTH_WITHOUT_HIGH_PRICES);
            case NOT_TAKING_PART, ASSESSED ->
                step.under(book.section("shortfall")).by("the bid takes no part in this month");
        };
        return new MonthQuantities(bid.bid(), month, status, null, shortfall, none, none, 0, List.of(), derivation);
    }
}
