package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 18(3), 21 and 60(6): what may be pooled. The limits in reduced capacity are the auction's, which has the factors. */
public final class Pools {
    private final Market market;
    private final RulebookPart book;

    public Pools(Market market) {
        this.market = market;
        this.book = market.part(Checklist.PART);
    }

    /** Why these plants cannot form a pool. */
    public List<Finding> faults(List<Dossier> members) {
        Checklist list = Checklist.of(market);
        check(list, members);
        return list.assessment().defects();
    }

    void check(Checklist list, List<Dossier> members) {
        if (members.size() < 2) {
            list.defect(
                    "pool",
                    Finding.of("pool-too-small", "A pool has at least two plants.")
                            .at("plants"));
        }
        if (members.stream()
                        .map(member -> member.details().controlZone())
                        .distinct()
                        .count()
                > 1) {
            list.defect(
                    "pool",
                    Finding.of("several-control-zones", "The plants of a pool stand in one control zone.")
                            .at("plants"));
        }
        if (members.stream().filter(member -> member.details().isSmallPool()).count() > 1) {
            list.defect(
                    "small-pool",
                    Finding.of("several-small-pools", "A pool holds at most one small-plant pool.")
                            .at("plants"));
        }
        for (Dossier member : members) {
            PlantDetails plant = member.details();
            if (plant.isOutsideGermany()
                    && !(plant.crossBorder() == CrossBorder.GERMAN_BALANCING
                            && book.figure("german-balancing-may-pool").flag())) {
                list.defect(
                        "pool-abroad",
                        Finding.of("abroad-in-pool", "This plant abroad cannot be part of a pool.")
                                .at(member.place("country")));
            }
            if (!plant.isSmallPool() && isSmall(plant.technology(), plant.installedMw())) {
                list.defect(
                        "small-pool",
                        Finding.of(
                                        "belongs-in-small-pool",
                                        "A plant this small joins a pool as a unit of its small-plant pool.")
                                .at(member.place("installedMw")));
            }
        }
    }

    /** Why these units cannot form a small-plant pool in a control zone. */
    public List<Finding> faults(List<SmallUnit> units, ControlZone zone) {
        Checklist list = Checklist.of(market);
        if (units.size() < 2) {
            list.defect(
                    "pool",
                    Finding.of("pool-too-small", "A pool has at least two plants.")
                            .at("units"));
        }
        Set<String> ids = new HashSet<>();
        Set<String> numbers = new HashSet<>();
        for (SmallUnit unit : units) {
            String place = "units/" + unit.id() + "/";
            if (!ids.add(unit.id()) || (unit.mastrNumber() != null && !numbers.add(unit.mastrNumber()))) {
                list.defect(
                        "one-pool",
                        Finding.of("unit-twice", "The unit or its MaStR number is listed twice.")
                                .at(place + "id"));
            }
            if (unit.controlZone() != zone) {
                list.defect(
                        "pool",
                        Finding.of("several-control-zones", "The pool stands in the zone " + zone.code() + ".")
                                .at(place + "controlZone"));
            }
            unit(list, unit, place);
        }
        return list.assessment().defects();
    }

    /** § 60(6): the day from which an exchange that is notified today holds. */
    public LocalDate exchangeDay(LocalDate today) {
        if (!book.figure("monthly-exchange").flag()) {
            throw Refusal.conflict(Finding.of(
                            "no-monthly-exchange",
                            "Under this rulebook a plant is replaced only with the TSO's approval.")
                    .under(book.section("monthly-exchange")));
        }
        return today.getDayOfMonth() == 1 ? today : today.plusMonths(1).withDayOfMonth(1);
    }

    static void checkUnits(Checklist list, Dossier pool) {
        UnitTotals units = pool.units();
        if (units == null) {
            list.detail(null, pool.place("units"), "pool-details");
        } else if (units.installedMw().compareTo(pool.details().installedMw()) < 0) {
            list.defect(
                    "pool-details",
                    Finding.of(
                                    "units-below-capacity",
                                    "The units have " + Decimals.plain(units.installedMw())
                                            + " MW, less than the pool's installed capacity.")
                            .at(pool.place("installedMw")));
        }
    }

    private void unit(Checklist list, SmallUnit unit, String place) {
        if (unit.technology() == Technology.SMALL_POOL
                || unit.installedMw().signum() <= 0
                || !isSmall(unit.technology(), unit.installedMw())) {
            Figure limit = book.figure("small-plant-limit");
            String classes = book.figure("small-plants-of-every-class").flag() ? "a single plant" : "storage or a load";
            list.defect(
                    limit.name(),
                    Finding.of(
                                    "not-a-small-plant",
                                    "A unit is " + classes + " of more than 0 and less than " + limit.text() + " MW.")
                            .at(place + "installedMw"));
        }
        if (unit.technology().isStorage()) {
            BigDecimal storage = unit.storageMwh();
            list.detail(storage != null && storage.signum() > 0 ? storage : null, place + "storageMwh", "pool-details");
        }
        list.detail(unit.gridOperator(), place + "gridOperator", "pool-details");
        Stream.of(
                        Identifier.MARKET_LOCATION.check(unit.marketLocationId(), place + "marketLocationId"),
                        Identifier.METERING_LOCATION.check(unit.meteringLocationId(), place + "meteringLocationId"),
                        Identifier.MASTR_UNIT.check(unit.mastrNumber(), place + "mastrNumber"))
                .flatMap(Optional::stream)
                .forEach(fault -> list.defect("pool-details", fault));
    }

    private boolean isSmall(Technology technology, BigDecimal installedMw) {
        return installedMw.compareTo(book.figure("small-plant-limit").decimal()) < 0
                && (technology.isEnergyLimited()
                        || book.figure("small-plants-of-every-class").flag());
    }
}
