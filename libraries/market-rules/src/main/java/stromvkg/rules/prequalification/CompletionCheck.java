package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.Evidence.Kind;

/** §§ 62 and 63(2) Nr. 2 to 4: whether an application for completion holds and proves all that it must. */
public final class CompletionCheck {
    /**
     * An application as it was submitted.
     *
     * @param appliedOn when the prequalification of each plant was applied for, where it was
     * @param awardedSites where each plant was to stand when it won
     * @param plants one for each member of the award, in its order
     */
    public record Application(
            Obligation award,
            LocalDate bidDate,
            Map<PlantId, LocalDate> appliedOn,
            LocalDate awardedOn,
            Map<PlantId, String> awardedSites,
            LocalDate submittedOn,
            List<Dossier> plants,
            List<Investment> investments,
            List<InertiaSource> inertia) {

        /** § 61(2) sentence 2: whether it has other operating evidence than an earlier submission. */
        public boolean changesOperatingEvidenceOf(Application before) {
            return !inertia.equals(before.inertia)
                    || !evidence(Kind::isOperating).equals(before.evidence(Kind::isOperating));
        }

        /** Whether it changes what was due by the first deadline. What the TSO has asked for besides is neither. */
        public boolean changesOtherEvidenceOf(Application before) {
            Predicate<Kind> due = kind -> !kind.isOperating() && kind != Kind.OTHER;
            return !investments.equals(before.investments) || !evidence(due).equals(before.evidence(due));
        }

        private List<Evidence> evidence(Predicate<Kind> kinds) {
            return plants.stream()
                    .flatMap(plant -> plant.evidence().stream())
                    .filter(item -> kinds.test(item.kind()))
                    .toList();
        }
    }

    private final Market market;
    private final Lookups lookups;

    public CompletionCheck(Market market, Lookups lookups) {
        this.market = market;
        this.lookups = lookups;
    }

    /** What is wrong with the figures of an application as they are entered. */
    public static List<Finding> faults(Obligation award, List<Investment> investments, List<InertiaSource> inertia) {
        List<Finding> faults = new ArrayList<>();
        Set<PlantId> plants =
                award.members().stream().map(member -> member.plant().id()).collect(Collectors.toSet());
        for (int i = 0; i < investments.size(); i++) {
            Investment item = investments.get(i);
            if (!plants.contains(item.plant())
                    || item.amount().signum() <= 0
                    || item.reference().isBlank()
                    || !DetailsForm.tooLong(item).isEmpty()) {
                faults.add(Finding.of(
                                "wrong-investment",
                                "An investment names a plant of the award, a short reference and an amount above 0.")
                        .at("investments[" + i + "]"));
            }
        }
        for (int i = 0; i < inertia.size(); i++) {
            InertiaSource source = inertia.get(i);
            boolean inRange = Stream.of(source.inertiaMws(), source.converterMw(), source.referenceMw())
                    .filter(Objects::nonNull)
                    .allMatch(DetailsForm::isQuantity);
            if (!inRange || !DetailsForm.tooLong(source).isEmpty()) {
                faults.add(Finding.of("out-of-range", "A source has short texts, and numbers from 0 to a million.")
                        .at("inertia[" + i + "]"));
            }
            if (source.elsewhere() != null) {
                Identifier.MASTR_UNIT
                        .check(
                                Identifier.compact(source.elsewhere().mastrNumber()),
                                "inertia[" + i + "].elsewhere.mastrNumber")
                        .ifPresent(faults::add);
            }
        }
        return faults;
    }

    public Assessment assess(Application application) {
        Checklist list = Checklist.ofCompletion(market);
        Obligation award = application.award();
        ProfileRequirements profiles = new ProfileRequirements(market, list, lookups);
        boolean longDuration = award.roundKind() == RoundKind.LONG_DURATION;
        boolean together =
                market.part(Checklist.PART).figure("long-duration-by-pool").flag();
        List<LoadProfile> measured = new ArrayList<>();
        for (int i = 0; i < award.members().size(); i++) {
            Obligation.Member member = award.members().get(i);
            Dossier dossier = application.plants().get(i);
            plant(list, application, member, dossier);
            boolean extension =
                    award.roundKind() != RoundKind.CAPACITY && dossier.details().siteGround() == SiteGround.EXTENSION;
            Optional<LoadProfile> profile = profiles.forCompletion(dossier, member.nominalMw(), extension);
            if (longDuration && together) {
                profile.ifPresent(measured::add);
            } else if (longDuration) {
                profile.ifPresent(own -> profiles.longDuration(List.of(dossier), own));
            }
        }
        if (measured.size() == award.members().size()) {
            profiles.longDuration(application.plants(), LoadProfile.sum(measured));
        }
        new InertiaRequirement(market).check(list, application);
        return list.assessment();
    }

    private void plant(Checklist list, Application application, Obligation.Member member, Dossier dossier) {
        Obligation award = application.award();
        PlantDetails details = dossier.details();
        PlantRequirements plant = new PlantRequirements(market, list, dossier);
        plant.basicDetails();
        plant.furtherDetails(award.isPool());
        plant.documents();
        BigDecimal tolerance =
                market.part(Checklist.PART).figure("capacity-tolerance").decimal();
        BigDecimal tolerated = BigDecimal.ONE.subtract(tolerance);
        // § 62(2) sentence 2 holds for the register too, and once: it does not add to a capacity stated below the bid.
        new RegisterComparison(lookups)
                .tolerating(
                        details.installedMw().max(member.nominalMw()).multiply(tolerated),
                        details.installedMw().multiply(BigDecimal.ONE.add(tolerance)))
                .check(list, dossier, null);
        if (details.installedMw().compareTo(member.nominalMw().multiply(tolerated)) < 0) {
            list.defect(
                    "completion-capacity",
                    Finding.of(
                                    "below-nominal-capacity",
                                    "The installed capacity is less than the " + Decimals.plain(member.nominalMw())
                                            + " MW that were bid.")
                            .at(dossier.place("installedMw")));
        }
        Integer bidHours = member.plant().maxHours();
        if (details.technology() != member.plant().technology()
                || (bidHours != null && details.maxHours() != null && details.maxHours() < bidHours)) {
            list.defect(
                    "completion-grant",
                    Finding.of(
                                    "not-as-awarded",
                                    "The plant has another class or a shorter duration than the one that won.")
                            .at(dossier.place("technology")));
        }
        new MinimumInvestment(market, application).check(list, member, dossier);
        new Origin(market).check(list, award, dossier);
        if (details.gaseousFuel()
                && award.termYears()
                        == market.part("auction").figure("long-term").integer()) {
            list.evidence(dossier, Kind.HYDROGEN_CONCEPT, "hydrogen-concept");
        }
        if (award.roundKind() != RoundKind.CAPACITY) {
            site(list, application, dossier);
        }
    }

    /** § 62(1) Nr. 5 and 6c. A new address may name the same place, so the TSO judges a difference. */
    private void site(Checklist list, Application application, Dossier dossier) {
        PlantDetails details = dossier.details();
        list.evidence(dossier, Kind.SITE, "completion-site");
        String awarded = application.awardedSites().get(dossier.plant());
        String built = details.site();
        if (awarded != null
                && built != null
                && !RegisterComparison.folded(awarded).equals(RegisterComparison.folded(built))) {
            list.doubt(
                    "completion-site",
                    Finding.of("other-site", "The award was for the site \"" + awarded + "\".")
                            .at(dossier.place("site")));
        }
        list.detail(details.siteGround(), dossier.place("siteGround"), "completion-site");
        if (details.siteGround() == SiteGround.PARALLEL_OPERATION) {
            list.evidence(dossier, Kind.PARALLEL_OPERATION, "completion-site");
        } else if (details.siteGround() == SiteGround.EXTENSION) {
            list.detail(details.earlierCapacityMw(), dossier.place("earlierCapacityMw"), "completion-site");
        }
        boolean southern = market.part("auction").figure("southern-states").list().stream()
                .anyMatch(state -> state.choice(FederalState.class) == details.state());
        if (application.award().southBonus() && !southern) {
            list.defect(
                    "completion-south",
                    Finding.of(
                                    "not-in-the-south",
                                    "The bid was ranked with the south bonus, but the plant is not in the south.")
                            .at(dossier.place("state")));
        }
    }
}
