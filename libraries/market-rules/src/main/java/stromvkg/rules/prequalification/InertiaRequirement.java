package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 16: the generating plants of an award for 15 years give inertia, taken together. */
final class InertiaRequirement {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private final Market market;
    private final RulebookPart book;

    InertiaRequirement(Market market) {
        this.market = market;
        this.book = market.part(Checklist.PART);
    }

    void check(Checklist list, CompletionCheck.Application application) {
        List<Dossier> generating = application.plants().stream()
                .filter(plant -> plant.generatingMw().signum() > 0)
                .toList();
        BigDecimal installed = generating.stream().map(Dossier::generatingMw).reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean highVoltage = generating.stream()
                .anyMatch(plant -> plant.details().voltage() != null
                        && plant.details().voltage().isHighOrAbove());
        if (application.award().termYears()
                        != market.part("auction").figure("long-term").integer()
                || (!highVoltage
                        && installed.compareTo(book.figure("inertia-from").decimal()) < 0)) {
            return;
        }
        Dossier reported = generating.stream()
                .filter(plant -> plant.has(Evidence.Kind.INERTIA_REPORT))
                .findFirst()
                .orElse(generating.get(0));
        if (!list.evidence(reported, Evidence.Kind.INERTIA_REPORT, "completion-inertia")) {
            return;
        }
        boolean batteries = generating.stream().map(Dossier::details).allMatch(Origin::isBattery);
        Figure constant = book.figure("inertia-time-constant");
        BigDecimal needed = Decimals.divide(constant.times(installed), TWO);
        BigDecimal given = BigDecimal.ZERO;
        List<Derivation> steps = new ArrayList<>();
        for (InertiaSource source : application.inertia()) {
            Optional<String> bar = bar(source, batteries, application.award().controlZone());
            BigDecimal counted = bar.isPresent() ? BigDecimal.ZERO : source.inertiaMws();
            given = given.add(counted);
            steps.add(Derivation.of("source", counted, "MWs")
                    .about(source.kind().code())
                    .under(book.section("inertia-sources"))
                    .by(bar.orElse("as reported")));
        }
        list.figure(Derivation.of("inertia", given, "MWs")
                .under(constant.section())
                .from(Derivation.of("needed", needed, "MWs")
                        .by("installed × time constant / 2")
                        .from(Derivation.of("installed", installed, "MW"), constant.derivation()))
                .from(steps));
        if (given.compareTo(needed) < 0) {
            list.operating(
                    constant.name(),
                    Finding.of(
                                    "inertia-too-low",
                                    Decimals.plain(given) + " MWs count; " + Decimals.plain(needed)
                                            + " MWs are needed.")
                            .at("inertia"));
        }
    }

    /** Why a source does not count. */
    private Optional<String> bar(InertiaSource source, boolean batteries, ControlZone zone) {
        InertiaSource.Elsewhere elsewhere = source.elsewhere();
        if (source.kind() == InertiaSource.Kind.OWN_PLANT && (batteries || elsewhere != null)) {
            return Optional.of("only the award's own plant counts as such, and a battery only by its converter");
        }
        if (source.kind() == InertiaSource.Kind.GRID_ASSET && elsewhere == null) {
            return Optional.of("the installation is not named");
        }
        if (elsewhere != null && !elsewhere.voltage().isHighOrAbove()) {
            return Optional.of("not connected at high voltage or above");
        }
        if (elsewhere != null
                && book.figure("inertia-from-elsewhere-restricted").flag()
                && (batteries || elsewhere.controlZone() != zone)) {
            return Optional.of("another installation counts only for a power station in its own control zone");
        }
        Figure threshold = book.figure("converter-threshold");
        if (source.kind() == InertiaSource.Kind.BATTERY_CONVERTER
                && (source.converterMw() == null
                        || source.referenceMw() == null
                        || source.converterMw().compareTo(threshold.times(source.referenceMw())) <= 0)) {
            return Optional.of("the converter has no power above " + threshold.text() + " × its reference");
        }
        return Optional.empty();
    }
}
