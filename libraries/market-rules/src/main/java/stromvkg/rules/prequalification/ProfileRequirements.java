package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Evidence.Kind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 28(2) sentence 3 and 62(2): what a load profile has to prove. */
final class ProfileRequirements {
    private final Market market;
    private final RulebookPart book;
    private final Checklist list;
    private final Lookups lookups;

    ProfileRequirements(Market market, Checklist list, Lookups lookups) {
        this.market = market;
        this.book = market.part(Checklist.PART);
        this.list = list;
        this.lookups = lookups;
    }

    /** The law sets no tolerance here, so a capacity that the profile does not reach is for the TSO to judge. */
    void forApplication(Dossier dossier, LocalDate appliedOn) {
        complete(dossier, "application-profile").ifPresent(profile -> {
            LocalDate earliestEnd = YearMonth.from(appliedOn).minusMonths(2).atEndOfMonth();
            if (profile.lastFullDay().isBefore(earliestEnd)) {
                list.defect(
                        "application-profile",
                        finding(
                                dossier,
                                "profile-too-old",
                                "The load profile ends on " + profile.lastFullDay() + ", before " + earliestEnd + "."));
            }
            if (!dossier.details().technology().hasBaseline()) {
                capacity(
                                dossier,
                                profile,
                                "installed",
                                dossier.details().installedMw(),
                                BigDecimal.ONE,
                                "application-profile")
                        .ifPresent(shortfall -> list.doubt("application-profile", shortfall));
            }
            duration(dossier, profile, "application-profile")
                    .ifPresent(shortfall -> list.doubt("application-profile", shortfall));
        });
    }

    /** § 62(1) Nr. 1, 2 and 5b. Returns the profile, if there is one to measure. */
    Optional<LoadProfile> forCompletion(Dossier dossier, BigDecimal nominalMw, boolean extension) {
        Optional<LoadProfile> measured = complete(dossier, "completion-profile");
        measured.ifPresent(profile -> {
            PlantDetails plant = dossier.details();
            boolean reported = dossier.has(Kind.CAPACITY_REPORT)
                    && book.figure("capacity-report-suffices").flag();
            if (!reported && !plant.technology().hasBaseline()) {
                needCapacity(dossier, profile, "installed", plant.installedMw(), "capacity-tolerance");
            }
            needCapacity(dossier, profile, "nominal", nominalMw, "completion-capacity");
            BigDecimal earlier = plant.earlierCapacityMw();
            if (extension && earlier != null) {
                needCapacity(dossier, profile, "extended", earlier.add(nominalMw), "completion-site");
            }
            duration(dossier, profile, "completion-profile")
                    .ifPresent(shortfall -> list.operating("completion-profile", shortfall));
        });
        return measured;
    }

    /** § 12(5): the long run of a plant or of a whole pool, and its repetition by storage. */
    void longDuration(List<Dossier> plants, LoadProfile profile) {
        Dossier first = plants.get(0);
        Figure hours = market.part("auction").figure("minimum-duration");
        Figure share = book.figure("long-duration-share");
        BigDecimal installed =
                plants.stream().map(plant -> plant.details().installedMw()).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal level = share.times(installed).multiply(tolerated());
        BigDecimal run = profile.longestRunHours(level);
        list.figure(Derivation.of("long-run", run, "h")
                .about(first.plant())
                .under(share.section())
                .from(
                        Derivation.of("level", level, "MW")
                                .by("installed × share × (1 − tolerance)")
                                .from(
                                        Derivation.of("installed", installed, "MW"),
                                        share.derivation(),
                                        book.figure("capacity-tolerance").derivation()),
                        hours.derivation()));
        Figure pause = book.figure("long-duration-recovery");
        if (run.compareTo(hours.decimal()) < 0) {
            list.operating(
                    share.name(),
                    finding(
                            first,
                            "long-run-not-shown",
                            "The longest run at " + Decimals.plain(level) + " MW or more lasts " + Decimals.plain(run)
                                    + " h, not " + hours.text() + " h."));
        } else if (first.details().technology().isEnergyLimited()
                && !profile.repeatsRun(level, hours.integer(), pause.integer())) {
            list.operating(
                    pause.name(),
                    finding(
                            first,
                            "recovery-not-shown",
                            "No run of " + hours.text() + " h is followed by a second within " + pause.text() + " h."));
        }
    }

    private Optional<LoadProfile> complete(Dossier dossier, String rule) {
        if (!list.evidence(dossier, Kind.LOAD_PROFILE, rule)) {
            return Optional.empty();
        }
        Series values = lookups.loadProfile(dossier.latest(Kind.LOAD_PROFILE).orElseThrow());
        int months = book.figure(rule).integer();
        Span needed = new LoadProfile(values).lastMonths(months);
        List<Span> gaps = values.gaps(needed);
        if (!gaps.isEmpty()) {
            list.operating(
                    rule,
                    finding(
                            dossier,
                            "profile-incomplete",
                            "Of the " + months + " months from "
                                    + needed.start().day() + ", "
                                    + gaps.stream().mapToInt(Span::size).sum()
                                    + " quarter-hours have no value, the first at "
                                    + gaps.get(0).start().local() + "."));
        }
        return Optional.of(new LoadProfile(values));
    }

    private void needCapacity(Dossier dossier, LoadProfile profile, String what, BigDecimal mw, String rule) {
        capacity(dossier, profile, what, mw, tolerated(), rule).ifPresent(shortfall -> list.operating(rule, shortfall));
    }

    private Optional<Finding> capacity(
            Dossier dossier, LoadProfile profile, String what, BigDecimal mw, BigDecimal share, String rule) {
        boolean reduces = dossier.details().technology().hasBaseline();
        BigDecimal shown = reduces ? profile.highest().subtract(profile.lowest()) : profile.highest();
        BigDecimal needed = mw.multiply(share);
        list.figure(Derivation.of(what + "-capacity-shown", shown, "MW")
                .about(dossier.plant())
                .under(book.section(rule))
                .decidedBy(
                        reduces
                                ? PrequalificationReading.REDUCTION_FROM_HIGHEST_DRAW
                                : PrequalificationReading.CAPACITY_IS_HIGHEST_QUARTER_HOUR)
                .from(Derivation.of("needed", needed, "MW").by(Decimals.plain(mw) + " × " + Decimals.plain(share))));
        return shown.compareTo(needed) >= 0
                ? Optional.empty()
                : Optional.of(finding(
                        dossier,
                        "capacity-not-shown",
                        "The load profile shows " + Decimals.plain(shown) + " MW; the " + what + " capacity needs "
                                + Decimals.plain(needed) + " MW."));
    }

    /** § 2 Nr. 18. */
    private Optional<Finding> duration(Dossier dossier, LoadProfile profile, String rule) {
        PlantDetails plant = dossier.details();
        Integer hours = plant.maxHours();
        if (hours == null || !plant.technology().isEnergyLimited()) {
            return Optional.empty();
        }
        BigDecimal mw = Objects.requireNonNullElse(plant.maxHoursMw(), plant.installedMw());
        BigDecimal run = profile.hoursDelivered(mw, plant.technology());
        list.figure(Derivation.of("duration-shown", run, "h")
                .about(dossier.plant())
                .under(book.section(rule))
                .from(Derivation.of("nominal", mw, "MW"), Derivation.of("maximum-duration", hours, "h")));
        return run.compareTo(BigDecimal.valueOf(hours)) >= 0
                ? Optional.empty()
                : Optional.of(finding(
                        dossier,
                        "duration-not-shown",
                        "The load profile holds " + Decimals.plain(mw) + " MW for " + Decimals.plain(run)
                                + " h, not for " + hours + " h."));
    }

    private BigDecimal tolerated() {
        return BigDecimal.ONE.subtract(book.figure("capacity-tolerance").decimal());
    }

    private static Finding finding(Dossier dossier, String code, String message) {
        return Finding.of(code, message).at(dossier.place("evidence/" + Kind.LOAD_PROFILE.code()));
    }
}
