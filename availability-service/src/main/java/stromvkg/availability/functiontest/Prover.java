package stromvkg.availability.functiontest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.availability.TestWindow;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.DerivedFigures;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;

/** § 70: works out what a group has proved, and records each result that is new. */
@Component
public class Prover {
    private final EventLog log;
    private final Inputs inputs;
    private final FunctionTests tests;

    Prover(EventLog log, Inputs inputs, FunctionTests tests) {
        this.log = log;
        this.inputs = inputs;
        this.tests = tests;
    }

    public void prove(Availability rules, BidGroup group) {
        newProofs(rules, group).forEach(this::record);
    }

    public void record(CapacityProved proof) {
        log.record(
                "function-test",
                FunctionTests.key(proof.proved().year(), proof.proved().bid()),
                proof);
    }

    /** Whether no other proof has been recorded since this one was worked out. */
    public boolean isNext(CapacityProved proof) {
        return proof.version()
                == tests.proof(proof.proved().year(), proof.proved().bid())
                                .map(CapacityProved::version)
                                .orElse(0)
                        + 1;
    }

    /** None while the group can still declare its first window, or lacks parameters. */
    public List<CapacityProved> newProofs(Availability rules, BidGroup group) {
        DeliveryYear year = rules.year();
        if (!rules.defects(group).isEmpty()) {
            return List.of();
        }
        // A plant that joined the group later may need a longer window than fits.
        Optional<QuarterHour> start = tests.start(year, group)
                .filter(declared -> TestWindow.defects(rules.rulebook(), year, group, declared)
                        .isEmpty());
        if (start.isEmpty() && !tests.isClosed(year)) {
            return List.of();
        }
        Map<PlantId, Inputs.OfPlant> plants = start.map(declared -> inputs.of(group, window(rules, group, declared)))
                .orElse(Map.of());
        WindowChoice choice = start.map(WindowChoice::startingAt).orElse(WindowChoice.NONE);
        Map<BidId, ProvedCapacity> results = rules.prove(group, Inputs.data(plants), bid -> choice);
        List<CapacityProved> proofs = new ArrayList<>();
        for (Participation bid : group.bids()) {
            ProvedCapacity proved = Objects.requireNonNull(results.get(bid.bid()));
            Optional<CapacityProved> before = tests.proof(year, bid.bid());
            List<InputVersion> used = start.isEmpty() ? List.of() : Inputs.versions(plants, bid);
            if (before.map(known -> supersedes(proved, used, known))
                    .orElseGet(() -> year.months().stream().anyMatch(bid::takesPartIn))) {
                int version = before.map(CapacityProved::version).orElse(0) + 1;
                proofs.add(new CapacityProved(proved, version, used));
            }
        }
        return proofs;
    }

    /** A derivation that is only worded otherwise makes no new version. */
    private static boolean supersedes(ProvedCapacity proved, List<InputVersion> used, CapacityProved known) {
        return !Objects.equals(proved.start(), known.proved().start())
                || !proved.provedRmw().equals(known.proved().provedRmw())
                || DerivedFigures.of(proved.derivation())
                        .supersede(
                                DerivedFigures.of(known.proved().derivation()),
                                !Set.copyOf(used).equals(Set.copyOf(known.inputs())));
    }

    /** What the bid would prove with the best start within the span. */
    ProvedCapacity best(Availability rules, BidGroup group, BidId bid, Span span) {
        Function<PlantId, PlantData> data = Inputs.data(inputs.of(group, span));
        WindowChoice best = WindowChoice.startingAt(rules.bestStart(group, data, span));
        return Objects.requireNonNull(rules.prove(group, data, each -> best).get(bid));
    }

    static Span window(Availability rules, BidGroup group, QuarterHour start) {
        return Span.of(start, TestWindow.quarterHours(rules.rulebook(), group));
    }
}
