package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.DeliveryYears;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.readings.ReadingsSource;
import stromvkg.rules.rulebook.Rulebook;

/**
 * {@code case.yaml} of a capacity-market case.
 *
 * @param market absent where the file has a fault there
 * @param declared the ids of all rounds, also of those with faults
 */
record CaseYaml(@Nullable Market market, List<CaseRound> rounds, Set<RoundId> declared) {

    static CaseYaml read(InputFile file, boolean inBundle, Faults faults) {
        YamlValue.Entries root = YamlValue.read(file, faults)
                .entries(
                        "rulebook", "firstDeliveryYear", "readings", "readingChanges", "rounds", "name", "description");
        Optional<Rulebook> rulebook = root.optional("rulebook")
                .map(value -> value.as(text -> Codes.parse(Rulebook.class, text)))
                .orElse(Optional.of(Rulebook.DEFAULT));
        Optional<DeliveryYear> year =
                root.optional("firstDeliveryYear").flatMap(value -> value.as(DeliveryYears::parse));
        Set<RoundId> declared = new HashSet<>();
        List<CaseRound> rounds = new ArrayList<>();
        for (YamlValue value : root.required("rounds").map(YamlValue::list).orElse(List.of())) {
            int before = faults.count();
            Optional<CaseRound> round = round(value, declared);
            if (round.isPresent() && rulebook.isPresent() && faults.count() == before) {
                rounds.add(round.get());
                try {
                    RoundTerms.of(rulebook.get(), round.get().round());
                } catch (Refusal refusal) {
                    refusal.findings()
                            .forEach(defect -> faults.add(defect.at(value.place() + " (" + defect.place() + ")")));
                }
            }
        }
        ReadingsSource readings = ReadingsYaml.read(root, inBundle);
        Market market = rulebook.map(
                        book -> year.map(first -> new Market(book, first)).orElseGet(() -> Market.statutory(book)))
                .map(plain -> plain.under(readings))
                .orElse(null);
        return new CaseYaml(market, rounds, declared);
    }

    private static Optional<CaseRound> round(YamlValue value, Set<RoundId> declared) {
        YamlValue.Entries round = value.entries(
                "id",
                "kind",
                "bidDate",
                "lotSeed",
                "volumeRmw",
                "factors",
                "technical",
                "maxPrice",
                "loadAllowanceRmw",
                "entryCapacityRmw");
        Optional<RoundId> id = round.required("id").flatMap(each -> each.as(RoundId::new));
        if (id.isPresent() && !declared.add(id.get())) {
            value.fault("repeated-id", "Two rounds have the id " + id.get() + ".", "Give each its own.");
        }
        Optional<RoundKind> kind =
                round.required("kind").flatMap(each -> each.as(text -> Codes.parse(RoundKind.class, text)));
        Optional<LocalDate> bidDate = round.required("bidDate").flatMap(YamlValue::date);
        Optional<String> seed = round.required("lotSeed").flatMap(each -> each.as(text -> text));
        ReducedMw volume =
                round.optional("volumeRmw").flatMap(CaseYaml::capacity).orElse(null);
        ReducedMw allowance =
                round.optional("loadAllowanceRmw").flatMap(CaseYaml::capacity).orElse(null);
        Map<Integer, Money> maxPrice = round.optional("maxPrice")
                .map(each -> each.map(CaseYaml::count, price -> price.number(Numbers::money)))
                .orElse(Map.of());
        Map<String, ReducedMw> entry = round.optional("entryCapacityRmw")
                .map(each -> each.map(AuctionTables::country, CaseYaml::capacity))
                .orElse(Map.of());
        Map<Technology, ClassParameters> classes = classes(round);
        if (id.isEmpty() || kind.isEmpty() || bidDate.isEmpty() || seed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new CaseRound(
                new Round(id.get(), kind.get(), bidDate.get(), volume, classes, maxPrice, allowance, entry),
                seed.get()));
    }

    private static Map<Technology, ClassParameters> classes(YamlValue.Entries round) {
        Function<String, Technology> technology = text -> Codes.parse(Technology.class, text);
        Map<Technology, YamlValue> factors = round.optional("factors")
                .map(each -> each.map(technology, Optional::of))
                .orElse(Map.of());
        Map<Technology, YamlValue.Entries> technical = round.optional("technical")
                .map(each -> each.map(technology, value -> Optional.of(value.entries("availability", "efficiency"))))
                .orElse(Map.of());
        Map<Technology, ClassParameters> classes = new EnumMap<>(Technology.class);
        Stream.concat(factors.keySet().stream(), technical.keySet().stream())
                .distinct()
                .forEach(each -> {
                    Optional<YamlValue> factor = Optional.ofNullable(factors.get(each));
                    Optional<YamlValue.Entries> shares = Optional.ofNullable(technical.get(each));
                    classes.put(
                            each,
                            new ClassParameters(
                                    factor.filter(value -> !value.isMapping())
                                            .flatMap(CaseYaml::share)
                                            .orElse(null),
                                    factor.filter(YamlValue::isMapping)
                                            .map(value -> value.map(CaseYaml::count, CaseYaml::share))
                                            .orElse(Map.of()),
                                    shares.flatMap(entries -> entries.optional("availability"))
                                            .flatMap(CaseYaml::share)
                                            .orElse(null),
                                    shares.flatMap(entries -> entries.optional("efficiency"))
                                            .flatMap(CaseYaml::share)
                                            .orElse(null)));
                });
        return classes;
    }

    private static Optional<ReducedMw> capacity(YamlValue value) {
        return value.number(ReducedMw::new);
    }

    private static Optional<BigDecimal> share(YamlValue value) {
        return value.number(share -> {
            if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
                throw new BadValue("out-of-range", share + " is not between 0 and 1.", "Write 85 per cent as 0.85.");
            }
            return share;
        });
    }

    private static int count(String text) {
        if (!text.matches("[1-9]\\d{0,3}")) {
            throw new BadValue(
                    "not-whole",
                    Faults.quote(text) + " is not a whole number of hours or years.",
                    "Write it like {4: 0.35}, with a decimal point.");
        }
        return Integer.parseInt(text);
    }
}
