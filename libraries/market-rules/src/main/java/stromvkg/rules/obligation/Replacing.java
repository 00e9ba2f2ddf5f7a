package stromvkg.rules.obligation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.RulebookPart;

/** § 59: puts the replacing plants in the place of those that leave, each with the capacity that its factor asks for. */
final class Replacing {
    /** The new members, and how each one's required capacity came about. */
    record Result(List<Obligation.Member> members, List<Derivation> derivations) {}

    private final Market market;
    private final RulebookPart law;
    private final Life life;
    private final Transfer transfer;
    private final Split split;
    private final Surroundings around;

    Replacing(Market market, Life life, Transfer transfer, Split split, Surroundings around) {
        this.market = market;
        this.law = market.part(Transfers.PART);
        this.life = life;
        this.transfer = transfer;
        this.split = split;
        this.around = around;
    }

    /** Adds every defect; the result counts only if there is none. */
    Result into(BidderId holder, List<Finding> defects) {
        List<Obligation.Member> members = new ArrayList<>();
        List<Derivation> derivations = new ArrayList<>();
        ReplacementFactors factors = new ReplacementFactors(market, around.rounds());
        ReplacementConditions conditions =
                new ReplacementConditions(market, life.latest().obligation(), split.leaving());
        List<ReducedMw> shares = shares(defects);
        List<List<Obligation.Member>> boundByYear = boundByYear();
        Set<PlantId> seen = new HashSet<>();
        for (int i = 0; i < shares.size(); i++) {
            String place = "replacements[" + i + "]";
            PlantId id = transfer.replacements().get(i).plant();
            Plant plant = around.plants().get(id);
            if (plant == null || !plant.bidder().equals(holder)) {
                defects.add(defect("unknown-plant", holder + " has no plant " + id + ".", "replacement-prequalified")
                        .at(place));
                continue;
            }
            if (!seen.add(id)) {
                defects.add(defect("plant-named-twice", "Plant " + id + " is named twice.", "replacement-pool")
                        .at(place));
                continue;
            }
            conditions.against(plant).forEach(defect -> defects.add(defect.at(place)));
            ReplacementFactors.Values values = factors.of(plant, life.latest(), transfer.from(), around.today())
                    .filter(found -> found.factor().signum() > 0)
                    .orElse(null);
            if (values == null) {
                defects.add(
                        defect("no-factor", "No round has a factor above 0 for plant " + id + ".", "replacement-factor")
                                .at(place));
                continue;
            }
            BigDecimal nominal = shares.get(i).mw().divide(values.factor(), 3, RoundingMode.CEILING);
            Obligation.Member member = new Obligation.Member(
                    plant, nominal, values.factor(), shares.get(i), values.availability(), values.efficiency());
            members.add(member);
            derivations.add(required(member, values, boundByYear, defect -> defects.add(defect.at(place))));
        }
        Set<PlantId> leaving =
                split.leaving().stream().map(member -> member.plant().id()).collect(Collectors.toSet());
        if (seen.equals(leaving)) {
            defects.add(defect("same-plants", "The replacing plants are those that leave.", "transfer")
                    .at("replacements"));
        }
        conditions.againstPool(members).forEach(defect -> defects.add(defect.at("replacements")));
        return new Result(members, derivations);
    }

    /** Each plant's reduced capacity; none where they do not add up to what leaves. */
    private List<ReducedMw> shares(List<Finding> defects) {
        ReducedMw total = Split.sum(split.leaving());
        List<Transfer.Replacement> named = transfer.replacements();
        List<ReducedMw> shares = named.stream()
                .map(one -> Objects.requireNonNullElse(one.reducedMw(), named.size() == 1 ? total : ReducedMw.ZERO))
                .toList();
        if (shares.stream().allMatch(share -> share.signum() > 0)
                && ReducedMw.sum(shares.stream()).equals(total)) {
            return shares;
        }
        defects.add(defect(
                        "shares-do-not-add-up",
                        "Each replacing plant needs a share above 0, and together they carry " + total + " rMW.",
                        "replacement-capacity")
                .at("replacements"));
        return List.of();
    }

    private List<List<Obligation.Member>> boundByYear() {
        DeliveryYear first = Collections.max(List.of(transfer.from(), market.firstDeliveryYear()));
        return Stream.iterate(first, year -> year.compareTo(life.lastYear(market)) <= 0, year -> year.plus(1))
                .map(year -> Stream.concat(around.boundElsewhere().apply(year).stream(), split.staying().stream())
                        .toList())
                .toList();
    }

    /** § 59(1) and (3), and § 8: the plant has room for this beside all else that it carries in any remaining year. */
    private Derivation required(
            Obligation.Member member,
            ReplacementFactors.Values values,
            List<List<Obligation.Member>> boundByYear,
            Consumer<Finding> defects) {
        Plant plant = member.plant();
        List<List<Obligation.Member>> carried = boundByYear.stream()
                .map(year -> year.stream()
                        .filter(other -> other.plant().id().equals(plant.id()))
                        .toList())
                .toList();
        BigDecimal bound = carried.stream()
                .map(year -> year.stream().map(Obligation.Member::nominalMw).reduce(BigDecimal.ZERO, BigDecimal::add))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal required = member.nominalMw().add(bound);
        String needs = "Plant " + plant.id() + " needs " + Decimals.plain(required) + " MW, of which "
                + Decimals.plain(bound) + " MW are already bound, but ";
        if (required.compareTo(plant.installedMw()) > 0) {
            defects.accept(defect(
                    "above-installed-capacity",
                    needs + "has " + Decimals.plain(plant.installedMw()) + " MW installed.",
                    "replacement-capacity"));
        }
        if (required.compareTo(plant.gridMw()) > 0) {
            defects.accept(defect(
                    "no-grid-connection",
                    needs + "its grid connection is " + Decimals.plain(plant.gridMw()) + " MW.",
                    "replacement-conditions"));
        }
        if (carried.stream()
                .flatMap(List::stream)
                .anyMatch(other -> !Objects.equals(other.plant().maxHours(), plant.maxHours()))) {
            defects.accept(defect(
                    "other-duration",
                    "Plant " + plant.id() + " is already bound with another maximum duration.",
                    "replacement-duration"));
        }
        return Derivation.of("required-capacity", required, "MW")
                .about(plant.id())
                .under(law.section("replacement-capacity"))
                .by("reduced-capacity / replacement-factor, rounded up to the kW, + bound-capacity")
                .from(
                        Derivation.of("reduced-capacity", member.reducedMw()),
                        values.derivation(),
                        Derivation.of("bound-capacity", bound, "MW"));
    }

    private Finding defect(String code, String message, String rule) {
        return Finding.of(code, message).under(law.section(rule));
    }
}
