package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 53 to 55: when an award lapses, and what the regulator may decide about it. */
public final class Endings {
    /**
     * A decision of the regulator.
     *
     * @param from for a breach, the day since which the requirement is not met
     * @param revocation the facts on which a revocation rests
     */
    public record Decision(
            EndGround ground,
            LocalDate from,
            String reasons,
            @Nullable Revocation revocation) {}

    /**
     * § 54.
     *
     * @param bidderCountry the ISO 3166 code of the bidder's seat
     * @param foreignCountry that of the bidder or of the direct or indirect shareholder that is outside the Union
     * @param ministryAgreement the reference under which the ministry has agreed
     */
    public record Revocation(String bidderCountry, String foreignCountry, String ministryAgreement) {}

    private final Market market;
    private final RulebookPart law;

    public Endings(Market market) {
        this.market = market;
        this.law = market.part(Transfers.PART);
    }

    /** The grounds that this rulebook has. */
    public List<EndGround> grounds() {
        return law.figure("end-grounds").table().keySet().stream()
                .map(code -> Coded.parse(EndGround.class, code))
                .toList();
    }

    /** § 53 sentence 1 Nr. 1 to 4: the lapse on this ground, if the rulebook has it. */
    public Optional<Ending> on(EndGround ground, LocalDate from) {
        return Optional.ofNullable(law.figure("end-grounds").table().get(ground.code()))
                .map(section -> new Ending(ground, section.text(), from));
    }

    /** §§ 53 sentence 2, 54 and 55(1): the end that a decision brings about, or a refusal with every defect. */
    public Ending decide(Life life, Decision decision, LocalDate today) {
        if (life.ending() != null) {
            throw Refusal.conflict(Finding.of(
                            "award-ended",
                            "The award has already ended, from " + life.ending().from() + ".")
                    .under(life.ending().section()));
        }
        EndGround ground = decision.ground();
        Ending ending = on(ground, decision.from())
                .filter(known -> ground.needsDecision())
                .orElseThrow(() -> Refusal.invalid(Finding.of(
                                "not-a-decision",
                                "The regulator does not end an award on the ground " + ground.code() + ".")
                        .at("ground")
                        .withRemedy("Choose from "
                                + grounds().stream()
                                        .filter(EndGround::needsDecision)
                                        .map(Coded::code)
                                        .toList() + ".")));
        List<Finding> defects = new ArrayList<>();
        if (decision.reasons().isBlank()) {
            defects.add(
                    Finding.of("no-reasons", "A decision states its reasons.").at("reasons"));
        }
        LocalDate earliest = ground.isBreach() ? life.firstDayWithRights().orElse(life.since()) : life.since();
        LocalDate latest = Collections.min(List.of(today, life.lastYear(market).lastDay()));
        if (decision.from().isBefore(earliest) || decision.from().isAfter(latest)) {
            defects.add(Finding.of(
                            "end-out-of-range",
                            "On this ground the award can end from " + earliest + " at the earliest, and from " + latest
                                    + " at the latest.")
                    .under(ground.isBreach() ? law.section("determination") : ending.section())
                    .at("from"));
        }
        if (ground.isBreach() && life.firstDayWithRights().isEmpty()) {
            defects.add(Finding.of("not-completed", "This ground applies only after the prequalification is completed.")
                    .under(ending.section())
                    .at("ground"));
        }
        if (ground == EndGround.DURATION_NOT_MET && life.latest().obligation().roundKind() != RoundKind.LONG_DURATION) {
            defects.add(
                    Finding.of("not-long-duration", "This ground applies only to an award of a long-duration round.")
                            .under(ending.section())
                            .at("ground"));
        }
        if (ground == EndGround.REVOKED) {
            defects.addAll(against(decision.revocation(), ending.section()));
        }
        Refusal.ifAny(defects);
        return ending;
    }

    private List<Finding> against(@Nullable Revocation facts, String section) {
        if (facts == null) {
            return List.of(Finding.of(
                            "revocation-facts-missing",
                            "A revocation names the countries and the ministry's agreement.")
                    .under(section)
                    .at("revocation"));
        }
        List<Finding> defects = new ArrayList<>();
        unknown(facts.bidderCountry(), "revocation.bidderCountry").ifPresent(defects::add);
        unknown(facts.foreignCountry(), "revocation.foreignCountry").ifPresent(defects::add);
        if (lists("union-states", facts.foreignCountry())) {
            defects.add(Finding.of("not-foreign", facts.foreignCountry() + " is a member of the Union.")
                    .under(law.section("union-states"))
                    .at("revocation.foreignCountry"));
        }
        if (lists("efta-states", facts.bidderCountry())) {
            defects.add(Finding.of("efta-bidder", "The award of a bidder from an EFTA state cannot be revoked.")
                    .under(law.section("efta-states"))
                    .at("revocation.bidderCountry"));
        }
        if (facts.ministryAgreement().isBlank()) {
            defects.add(Finding.of("no-ministry-agreement", "A revocation needs the ministry's agreement.")
                    .under(section)
                    .at("revocation.ministryAgreement"));
        }
        return defects;
    }

    private static Optional<Finding> unknown(String country, String place) {
        return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(country.toUpperCase(Locale.ROOT))
                ? Optional.empty()
                : Optional.of(Finding.of("unknown-country", "This is no country code.")
                        .at(place)
                        .withRemedy("Use two letters of ISO 3166, such as DE."));
    }

    private boolean lists(String figure, String country) {
        return law.figure(figure).list().stream().anyMatch(state -> state.text().equalsIgnoreCase(country));
    }
}
