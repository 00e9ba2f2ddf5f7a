package stromvkg.settlement.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Sequence;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.readings.ChosenReadings;

/**
 * What a settlement still waits for. The inputs come from several services in no fixed order, so each is held against
 * the others, and nothing is billed on a view in which they disagree.
 */
public final class Readiness {
    private static final int NAMED = 5;
    private static final String WAIT = "Prepare the run again once the month has been determined anew.";

    private Readiness() {}

    public static List<Finding> ofClawback(YearInputs inputs, YearMonth month) {
        List<LocalDate> missing = inputs.spreads(month).missingDays();
        return missing.isEmpty()
                ? List.of()
                : List.of(Finding.of("missing-prices", "No prices are published for " + named(missing) + ".")
                        .at(month.toString())
                        .withRemedy("Publish them."));
    }

    public static List<Finding> ofMonth(YearInputs inputs, YearMonth month) {
        List<Finding> prices = ofClawback(inputs, month);
        if (!prices.isEmpty()) {
            return prices;
        }
        MonthDetermined determined = inputs.determined(month).orElse(null);
        if (determined == null) {
            return List.of(Finding.of("month-not-determined", "The month's quantities are not determined.")
                    .at(month.toString())
                    .withRemedy("Determine the month."));
        }
        List<Finding> findings = new ArrayList<>();
        if (determined.highPriceQuarterHours() != inputs.highPriceQuarterHours(month)) {
            findings.add(
                    Finding.of("stale-determination", "The month was determined on other prices than the latest."));
        }
        List<BidId> disagreeing = disagreeing(inputs, determined);
        if (!disagreeing.isEmpty()) {
            findings.add(Finding.of(
                    "stale-determination",
                    "The determination does not match what is known of " + named(disagreeing) + "."));
        }
        return findings.stream()
                .map(finding -> finding.at(month.toString()).withRemedy(WAIT))
                .toList();
    }

    /** § 80(4): a statement also needs the function test of each of the zone's obligations. */
    public static List<Finding> ofYear(YearInputs inputs, ControlZone zone) {
        List<Finding> findings = new ArrayList<>();
        inputs.year().months().forEach(month -> findings.addAll(ofMonth(inputs, month)));
        List<BidId> unproved = inputs.participants().stream()
                .filter(participant -> participant.participation() instanceof Commitment commitment
                        ? participant.zone() == zone && inputs.owesProof(commitment)
                        // An indicative bid's surplus depends on its test, and enters everyone's price.
                        : participant.takesPartIn(inputs.year()))
                .map(Participant::bid)
                .filter(bid -> inputs.proof(bid).isEmpty())
                .toList();
        if (!unproved.isEmpty()) {
            findings.add(Finding.of(
                            "function-test-open",
                            "There is no result yet of the function test of " + named(unproved) + ".")
                    .withRemedy("Wait for the declaration, or for its deadline."));
        }
        return findings;
    }

    private static List<BidId> disagreeing(YearInputs inputs, MonthDetermined determined) {
        Map<BidId, Determinations.Determined> latest = inputs.quantities(determined.month());
        Set<BidId> unknown = new HashSet<>(determined.bids().keySet());
        List<Sequence> sequences = inputs.sequences(determined.month());
        List<BidId> bids = new ArrayList<>();
        for (Participant participant : inputs.participants()) {
            boolean listed = unknown.remove(participant.bid());
            Determinations.Determined found = listed ? latest.get(participant.bid()) : null;
            boolean agrees = found == null
                    ? !participant.participation().takesPartIn(determined.month())
                    : Objects.equals(determined.bids().get(participant.bid()), found.version())
                            && fits(participant, found.quantities(), sequences, inputs.readings());
            if (!agrees) {
                bids.add(participant.bid());
            }
        }
        unknown.stream().sorted(Comparator.comparing(BidId::value)).forEach(bids::add);
        return bids;
    }

    private static boolean fits(
            Participant participant, MonthQuantities found, List<Sequence> sequences, ChosenReadings readings) {
        if (!(participant.participation() instanceof Commitment commitment)) {
            return true;
        }
        boolean takesPart = commitment.takesPartIn(found.month());
        boolean hasDuties = commitment.hasRightsOn(found.month().atDay(1))
                || !commitment.dutiesIn(found.month(), sequences, readings).isEmpty();
        return switch (found.status()) {
            case ASSESSED -> hasDuties;
            case NOT_COMPLETED -> takesPart && !hasDuties;
            case NO_HIGH_PRICES, OUTAGE, NOT_TAKING_PART -> true;
        };
    }

    private static String named(List<?> all) {
        return all.stream().limit(NAMED).map(Object::toString).collect(Collectors.joining(", "))
                + (all.size() > NAMED ? " and " + (all.size() - NAMED) + " more" : "");
    }
}
