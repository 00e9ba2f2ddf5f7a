package stromvkg.rules.prequalification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 15 and Anlage 2: where the components of a plant are made. */
public final class Origin {
    /**
     * A row of Anlage 2, or without any component a kind of storage that it does not name.
     *
     * @param all each of these has to come from an admitted country
     * @param some so many of these have to as {@code atLeast} says
     */
    public record EndProduct(String code, List<String> all, List<String> some, int atLeast) {
        public List<String> components() {
            return Stream.concat(all.stream(), some.stream()).toList();
        }

        private boolean isMetBy(Set<String> components) {
            return components.containsAll(all)
                    && some.stream().filter(components::contains).count() >= atLeast;
        }
    }

    private enum Scope implements Coded {
        LONG_DURATION_ROUNDS,
        LONG_TERMS
    }

    /** § 2 Nr. 37: these share the batteries' class, and are no batteries. */
    private static final List<String> OTHER_STORAGE = List.of("compressed-air", "liquid-air", "co2-storage");

    private final Market market;
    private final RulebookPart book;

    public Origin(Market market) {
        this.market = market;
        this.book = market.part(Checklist.PART);
    }

    /** The end products that a plant of this class can be, the usual one first. */
    public List<EndProduct> endProducts(Technology technology, boolean gaseousFuel) {
        List<String> codes = switch (technology) {
            case CCGT -> List.of("turbine-plant");
            case GAS_OTHER -> List.of("turbine-plant", "gas-engine-plant");
            case BIOMASS, WASTE, OTHER_DISPATCHABLE ->
                gaseousFuel ? List.of("gas-engine-plant", "turbine-plant") : List.<String>of();
            case BATTERY -> List.of("battery", "redox-flow");
            case PUMPED_STORAGE -> List.of("pumped-storage");
            case WIND_ONSHORE -> List.of("onshore-wind");
            case WIND_OFFSHORE -> List.of("offshore-wind");
            case SOLAR -> List.of("photovoltaics", "solar-thermal");
            case RUN_OF_RIVER, RESERVOIR -> List.of("water-turbine");
            case GEOTHERMAL, LOAD, SMALL_POOL -> List.<String>of();
        };
        Figure table = book.figure("end-products");
        Stream<EndProduct> listed = codes.stream()
                .filter(table.table()::containsKey)
                .map(code -> new EndProduct(
                        code,
                        texts(table.row(code).row("all")),
                        texts(table.row(code).row("some")),
                        table.row(code).row("at-least").integer()));
        List<String> unlisted = technology == Technology.BATTERY ? OTHER_STORAGE : List.of();
        return Stream.concat(listed, unlisted.stream().map(code -> new EndProduct(code, List.of(), List.of(), 0)))
                .toList();
    }

    /** § 16(2). */
    static boolean isBattery(PlantDetails plant) {
        return plant.technology() == Technology.BATTERY
                && (plant.endProduct() == null || !OTHER_STORAGE.contains(plant.endProduct()));
    }

    public Optional<EndProduct> endProduct(PlantDetails plant) {
        return endProducts(plant.technology(), plant.gaseousFuel()).stream()
                .filter(product -> plant.endProduct() == null || product.code().equals(plant.endProduct()))
                .findFirst();
    }

    /** § 38(5) Nr. 2: whether the country of enough components is named. */
    boolean isStated(PlantDetails plant) {
        return endProduct(plant)
                .map(product -> product.isMetBy(plant.componentOrigins().keySet()))
                .orElse(true);
    }

    List<Finding> faults(PlantDetails plant) {
        List<Finding> faults = new ArrayList<>();
        Optional<EndProduct> product = endProduct(plant);
        if (product.isEmpty() && plant.endProduct() != null) {
            faults.add(Finding.of("unknown-end-product", "A plant of this class is not this end product of Anlage 2.")
                    .at("endProduct"));
        }
        List<String> known = product.map(EndProduct::components).orElse(List.of());
        plant.componentOrigins().forEach((component, country) -> {
            if (!known.contains(component)) {
                faults.add(Finding.of(
                                "unknown-component",
                                "Anlage 2 names " + (known.isEmpty() ? "no components" : String.join(", ", known))
                                        + " for this plant.")
                        .at("componentOrigins." + component));
            }
            Identifier.COUNTRY.check(country, "componentOrigins." + component).ifPresent(faults::add);
        });
        return faults;
    }

    /** The Union's trade agreements change, so whether a third country counts is for the TSO to judge. */
    void check(Checklist list, Obligation award, Dossier dossier) {
        boolean applies = switch (book.figure("origin-scope").choice(Scope.class)) {
            case LONG_DURATION_ROUNDS -> award.roundKind() == RoundKind.LONG_DURATION;
            case LONG_TERMS ->
                award.termYears() == market.part("auction").figure("long-term").integer();
        };
        Optional<EndProduct> found = endProduct(dossier.details());
        if (!applies || found.isEmpty() || found.get().components().isEmpty()) {
            return;
        }
        EndProduct product = found.get();
        list.evidence(dossier, Evidence.Kind.ORIGIN_REPORT, "completion-origin");
        Map<String, String> origins = dossier.details().componentOrigins();
        List<String> admitted = texts(book.figure("origin-countries"));
        Set<String> inside = origins.keySet().stream()
                .filter(component -> admitted.contains(origins.get(component)))
                .collect(Collectors.toSet());
        if (product.isMetBy(inside)) {
            return;
        }
        String place = dossier.place("componentOrigins");
        if (book.figure("origin-trade-partners-count").flag() && product.isMetBy(origins.keySet())) {
            String others = origins.values().stream()
                    .filter(country -> !admitted.contains(country))
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            list.doubt(
                    "origin-countries",
                    Finding.of(
                                    "origin-in-third-country",
                                    "The requirement is met only with components from " + others
                                            + ", which need a free trade agreement or a customs union.")
                            .at(place));
        } else {
            list.defect(
                    "end-products",
                    Finding.of(
                                    "origin-not-met",
                                    "From admitted countries are needed: all of " + product.all() + " and "
                                            + product.atLeast() + " of " + product.some() + ".")
                            .at(place));
        }
    }

    private static List<String> texts(Figure list) {
        return list.list().stream().map(Figure::text).toList();
    }
}
