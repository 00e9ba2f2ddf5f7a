package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Technology;

/** §§ 26(5) and 32(3) Nr. 2: the details against the register, field by field, as far as it records them. */
public final class RegisterComparison {
    /** How a field compares. */
    public enum Outcome implements Coded {
        AGREES,
        DIFFERS,
        NOT_STATED,
        NOT_RECORDED
    }

    /** One field, as the bidder states it and as the register has it. */
    public record Field(
            String field, @Nullable String stated, @Nullable String registered, Outcome outcome) {}

    /** The Kraftwerksliste rounds to two places. */
    private static final int FEWEST_PLACES = 2;

    private final Lookups lookups;

    private final Predicate<BigDecimal> toleratedMw;

    public RegisterComparison(Lookups lookups) {
        this(lookups, registered -> false);
    }

    private RegisterComparison(Lookups lookups, Predicate<BigDecimal> toleratedMw) {
        this.lookups = lookups;
        this.toleratedMw = toleratedMw;
    }

    /** § 62(2) sentence 2: a comparison in which any installed capacity within these bounds agrees. */
    RegisterComparison tolerating(BigDecimal leastMw, BigDecimal mostMw) {
        return new RegisterComparison(
                lookups, registered -> registered.compareTo(leastMw) >= 0 && registered.compareTo(mostMw) <= 0);
    }

    /** A plant against its units, of which the first gives the site. Empty unless all are in the register. */
    public List<Field> compare(PlantDetails plant, @Nullable BidderDetails operator) {
        List<RegisterEntry> units = plant.mastrNumbers().stream()
                .flatMap(number -> lookups.registered(number).stream())
                .toList();
        if (units.isEmpty() || units.size() < plant.mastrNumbers().size()) {
            return List.of();
        }
        RegisterEntry unit = units.get(0);
        List<Field> fields = new ArrayList<>();
        fields.add(field(
                "technology",
                plant.technology().code(),
                unit.classes().isEmpty() ? null : codes(unit.classes()),
                (stated, registered) -> unit.classes().contains(plant.technology())));
        fields.add(quantity(
                "installedMw",
                plant.installedMw(),
                units.stream().map(RegisterEntry::netMw).toList(),
                toleratedMw));
        if (plant.technology().isStorage()) {
            fields.add(quantity(
                    "storageMwh",
                    plant.storageMwh(),
                    units.stream().map(RegisterEntry::storageMwh).toList(),
                    registered -> false));
        }
        fields.add(text("street", plant.street(), unit.street()));
        fields.add(text("postcode", plant.postcode(), unit.postcode()));
        fields.add(text("city", plant.city(), unit.city()));
        fields.add(text("state", code(plant.state()), code(unit.state())));
        fields.add(text("country", plant.country(), unit.country()));
        fields.add(field(
                "gridOperator",
                plant.gridOperator(),
                unit.gridOperator(),
                (stated, registered) -> folded(registered).contains(folded(stated))));
        fields.add(text("voltage", code(plant.voltage()), code(unit.voltage())));
        if (operator != null) {
            fields.add(
                    unit.operatorNumber() != null
                            ? text("operator", operator.mastrNumber(), unit.operatorNumber())
                            : text("operator", operator.name(), unit.operatorName()));
        }
        return fields;
    }

    /** A bidder against its entry as a market actor, which only the full export has. */
    public List<Field> compare(BidderDetails bidder) {
        return Optional.ofNullable(bidder.mastrNumber())
                .flatMap(lookups::registered)
                .map(actor -> List.of(
                        text("name", bidder.name(), actor.name()),
                        text("street", bidder.address().street(), actor.street()),
                        text("postcode", bidder.address().postcode(), actor.postcode()),
                        text("city", bidder.address().city(), actor.city())))
                .orElse(List.of());
    }

    /** An export can be older than the register, so what disagrees with it is for the TSO to judge. */
    void check(Checklist list, Dossier dossier, @Nullable BidderDetails operator) {
        PlantDetails plant = dossier.details();
        String place = dossier.place("mastrNumber");
        if (plant.mastrNumbers().isEmpty() && !plant.technology().hasBaseline() && !plant.isOutsideGermany()) {
            list.doubt(
                    "register-entry",
                    Finding.of(
                                    "not-in-register",
                                    "A generating plant has to be in the register, but no number is given.")
                            .at(place));
        }
        for (String number : plant.mastrNumbers()) {
            Optional<RegisterEntry> entry = lookups.registered(number);
            if (entry.isEmpty()) {
                list.doubt(
                        "register-entry",
                        Finding.of("not-in-register", number + " is not in the imported register.")
                                .at(place));
            } else if (entry.get().closed()) {
                list.doubt(
                        "register-match",
                        Finding.of("closed-in-register", "The register has " + number + " as shut down for good.")
                                .at(place));
            }
        }
        differences(list, compare(plant, operator), dossier.place(""));
    }

    void check(Checklist list, BidderDetails bidder) {
        differences(list, compare(bidder), "bidder/");
    }

    /** A name without what only its spelling decides: case, umlauts, punctuation and the short form of Straße. */
    public static String folded(String text) {
        return text.toLowerCase(Locale.GERMAN)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss")
                .replace("strasse", "str")
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static void differences(Checklist list, List<Field> fields, String prefix) {
        fields.stream()
                .filter(field -> field.outcome() == Outcome.DIFFERS)
                .forEach(field -> list.doubt(
                        "register-match",
                        Finding.of(
                                        "differs-from-register",
                                        "Stated is \"" + field.stated() + "\"; the register has \"" + field.registered()
                                                + "\".")
                                .at(prefix + field.field())
                                .withRemedy("Correct the detail or the register.")));
    }

    private static Field quantity(
            String name,
            @Nullable BigDecimal stated,
            List<@Nullable BigDecimal> parts,
            Predicate<BigDecimal> tolerated) {
        String sum = parts.stream().anyMatch(Objects::isNull)
                ? null
                : Decimals.plain(parts.stream().filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add));
        return field(name, stated == null ? null : Decimals.plain(stated), sum, (ours, theirs) -> {
            int places = Math.min(3, Math.max(FEWEST_PLACES, new BigDecimal(theirs).scale()));
            return tolerated.test(new BigDecimal(theirs))
                    || new BigDecimal(ours)
                                    .setScale(places, RoundingMode.HALF_UP)
                                    .compareTo(new BigDecimal(theirs).setScale(places, RoundingMode.HALF_UP))
                            == 0;
        });
    }

    private static Field text(String name, @Nullable String stated, @Nullable String registered) {
        return field(name, stated, registered, (ours, theirs) -> folded(ours).equals(folded(theirs)));
    }

    private static Field field(
            String name, @Nullable String stated, @Nullable String registered, BiPredicate<String, String> agree) {
        if (registered == null || stated == null) {
            return new Field(name, stated, registered, registered == null ? Outcome.NOT_RECORDED : Outcome.NOT_STATED);
        }
        return new Field(name, stated, registered, agree.test(stated, registered) ? Outcome.AGREES : Outcome.DIFFERS);
    }

    private static String codes(List<Technology> classes) {
        return classes.stream().map(Coded::code).collect(Collectors.joining(", "));
    }

    private static @Nullable String code(@Nullable Coded value) {
        return value == null ? null : value.code();
    }
}
