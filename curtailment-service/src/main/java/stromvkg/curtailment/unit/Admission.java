package stromvkg.curtailment.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.time.MarketClock;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRequirements;
import stromvkg.rules.curtailment.SmallLoad;
import stromvkg.rules.curtailment.TenderTimes;

/** Chapter 5: what stands against an application, in itself and beside the other units. */
@Component
class Admission {
    private final ReliefUnits units;
    private final UnitPapers papers;
    private final ParameterBook parameters;
    private final MarketClock clock;

    Admission(ReliefUnits units, UnitPapers papers, ParameterBook parameters, MarketClock clock) {
        this.units = units;
        this.papers = papers;
        this.parameters = parameters;
        this.clock = clock;
    }

    List<Finding> defects(ReliefUnit unit) {
        List<SmallLoad> loads = papers.loads(unit.id());
        List<Finding> defects = new ArrayList<>(ReliefRequirements.defects(
                unit.profile(), loads, papers.documentsOf(unit.id()).keySet(), clock.today()));
        if (units.participant(unit.bidder()).isEmpty()) {
            defects.add(Concept.finding(
                            "unknown-participant", "participant", "The organisation has not entered its details.")
                    .withRemedy("Enter them first, as for the capacity market."));
        }
        parameters
                .find(TenderTimes.firstMonth(clock.today()).getYear())
                .flatMap(year -> year.limits().checkBid(unit.profile().bidPrice()))
                .ifPresent(defect -> defects.add(defect.at("bidPrice")));
        if (isGroup(unit)
                && others(unit)
                        .anyMatch(other -> isGroup(other)
                                && other.bidder().equals(unit.bidder())
                                && other.region() == unit.region())) {
            defects.add(Concept.finding("second-group", "group", "A participant has at most one group in a region.")
                    .withRemedy("Add the loads to the group in " + unit.region() + "."));
        }
        defects.addAll(locationsInUse(unit, loads));
        return defects;
    }

    /** Chapter 5.2.3: a location serves one load alone. */
    List<Finding> locationsInUse(ReliefUnit unit, List<SmallLoad> loads) {
        Set<String> taken = others(unit)
                .flatMap(other -> locations(other, papers.loads(other.id())))
                .collect(Collectors.toCollection(HashSet::new));
        return locations(unit, loads)
                .filter(location -> !taken.add(location))
                .map(location -> Concept.finding(
                        "location-in-use", "metering", "The location " + location + " already serves another load."))
                .limit(Faults.LIMIT)
                .toList();
    }

    /** The other units that are applied for, or have not yet ended. */
    private Stream<ReliefUnit> others(ReliefUnit unit) {
        return units.all().stream()
                .filter(other -> !other.id().equals(unit.id()))
                .filter(other -> other.status() == Registration.Status.SUBMITTED
                        || (other.enrolment() != null
                                && !other.enrolled()
                                        .isOverOn(TenderTimes.firstUntouchedMonth(clock.instant())
                                                .atDay(1))));
    }

    private static Stream<String> locations(ReliefUnit unit, List<SmallLoad> loads) {
        return isGroup(unit)
                ? loads.stream().flatMap(load -> Stream.of(load.marketLocation(), load.meteringLocation()))
                : unit.locations();
    }

    private static boolean isGroup(ReliefUnit unit) {
        return unit.profile().kind() == ReliefKind.GROUP;
    }
}
