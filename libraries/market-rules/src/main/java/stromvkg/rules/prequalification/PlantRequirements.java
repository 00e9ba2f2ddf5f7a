package stromvkg.rules.prequalification;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Evidence.Kind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 28 to 30: the details, declarations and evidence that each plant needs. */
final class PlantRequirements {
    private final Market market;
    private final RulebookPart book;
    private final Checklist list;
    private final Dossier dossier;
    private final PlantDetails plant;

    PlantRequirements(Market market, Checklist list, Dossier dossier) {
        this.market = market;
        this.book = market.part(Checklist.PART);
        this.list = list;
        this.dossier = dossier;
        this.plant = dossier.details();
    }

    /** § 28(1) Nr. 1 to 7. */
    void basicDetails() {
        if (plant.isSmallPool()) {
            Pools.checkUnits(list, dossier);
        } else {
            detail(plant.site(), "site");
            detail(plant.gridOperator(), "gridOperator");
        }
        if (plant.technology().isEnergyLimited()) {
            detail(plant.maxHours(), "maxHours");
            if (book.figure("duration-needs-capacity").flag()) {
                detail(plant.maxHoursMw(), "maxHoursMw");
            }
        }
        if (plant.technology().isStorage()) {
            detail(plant.storageMwh(), "storageMwh");
        }
    }

    /** § 29(1) Nr. 1 and 2. */
    void provisionalDetails() {
        list.detail(plant.realisationStatus(), dossier.place("realisationStatus"), "provisional-details");
        if (!plant.isSmallPool() && !Checklist.given(plant.connectionPoint())) {
            list.detail(plant.expectedConnectionOn(), dossier.place("expectedConnectionOn"), "provisional-details");
            list.evidence(dossier, Kind.GRID_CONNECTION, "provisional-details");
        }
    }

    /** § 28(1) Nr. 8 to 12, with § 9. A small-plant pool's location ids are those of its units. */
    void furtherDetails(boolean pooled) {
        if (!plant.isSmallPool()) {
            detail(plant.connectionPoint(), "connectionPoint");
            detail(plant.voltage(), "voltage");
            if (!plant.declares(Declaration.METER_BY_TERM_START)) {
                detail(plant.marketLocationId(), "marketLocationId");
                detail(plant.meteringLocationId(), "meteringLocationId");
            }
            declared(Declaration.LOAD_PROFILE_METERED, "plant-details");
            if (isOnDistributionGrid()) {
                list.evidence(dossier, Kind.DISTRIBUTION_GRID_CONFIRMATION, "plant-details");
            }
        }
        if (pooled || plant.isSmallPool()) {
            declared(Declaration.SMART_METER, "pool-details");
        }
        declared(Declaration.EMISSION_LIMIT_KEPT, "plant-details");
        Figure limit = market.part("auction").figure("emission-limit");
        if (plant.co2GramsPerKwh().compareTo(limit.decimal()) > 0) {
            list.defect(
                    "plant-details",
                    Finding.of(
                                    "above-emission-limit",
                                    "The plant emits more than the " + limit.text() + " " + limit.unit() + " of "
                                            + limit.section() + ".")
                            .at(dossier.place("co2GramsPerKwh")));
        }
    }

    /** § 28(2) sentences 1 and 2. */
    void documents() {
        list.evidence(dossier, Kind.TECHNOLOGY, "plant-evidence");
        UnitTotals units = dossier.units();
        if (plant.technology().isStorage()
                || (units != null && units.storageMwh().signum() > 0)) {
            list.evidence(dossier, Kind.STORAGE_CAPACITY, "plant-evidence");
        }
        if (plant.burnsFuel() || (units != null && units.burnFuel())) {
            list.evidence(dossier, Kind.EMISSIONS_REPORT, "plant-evidence");
        }
    }

    /** § 30(1) Nr. 1c and 1d, with § 11. */
    void declarations() {
        Declaration.OF_PLANT.forEach(declaration -> declared(declaration, "declarations"));
        if (Checklist.given(plant.otherFunding())) {
            list.defect(
                    "other-funding",
                    Finding.of("other-funding", "The plant has other support for the term.")
                            .at(dossier.place("otherFunding")));
        }
    }

    /** §§ 19 and 26(8). */
    boolean meetsCrossBorderConditions(Lookups lookups) {
        return !plant.isOutsideGermany()
                || (plant.crossBorder() == CrossBorder.GERMAN_BALANCING
                        && book.figure("german-balancing-needs-no-agreement").flag())
                || lookups.hasAgreementWith(plant.country());
    }

    private boolean isOnDistributionGrid() {
        String operator = plant.gridOperator();
        return plant.voltage() != VoltageLevel.EXTRA_HIGH
                && (operator == null
                        || !RegisterComparison.folded(operator)
                                .contains(RegisterComparison.folded(
                                        plant.controlZone().operator())));
    }

    private void detail(@Nullable Object value, String field) {
        list.detail(value, dossier.place(field), "plant-details");
    }

    private void declared(Declaration declaration, String rule) {
        list.declared(plant.declarations(), declaration, dossier.place("declarations"), rule);
    }
}
