package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 57, 58(1) and 60: the deadlines of an application, and what it must declare and prove. */
public final class TransferProcedure {
    /** What the future holder declares. */
    public enum Pledge implements Coded {
        /** §§ 10 and 30(1) Nr. 1: it is no undertaking in difficulty, and owes no recovery of aid. */
        ELIGIBLE,
        /** The plant will run climate-neutrally from the year that the law names. */
        CLIMATE_NEUTRAL
    }

    /** What a document proves. The TSO judges its content. */
    public enum Proof implements Coded {
        SECURITIES,
        /** § 14. */
        INVESTMENT,
        /** § 16, or that it does not apply. */
        INERTIA,
        /** § 15, or that it does not apply. */
        ORIGIN,
        /** § 12(5). */
        DURATION,
        OTHER
    }

    /** What is on record of a replacing plant. */
    public record PlantRecord(PlantId plant, boolean fullyPrequalified, PlantFacts facts, boolean gaseousFuel) {}

    private final MarketCalendar calendar;
    private final RulebookPart law;
    private final int longTerm;

    public TransferProcedure(Market market) {
        this.calendar = MarketCalendar.of(market);
        this.law = market.part(Transfers.PART);
        this.longTerm = market.part(RoundTerms.PART).figure("long-term").integer();
    }

    /** § 60(3): the last day to apply for a change from this year. */
    public LocalDate applyBy(DeliveryYear from) {
        return calendar.lastDayToAct(endOfLead(from));
    }

    /** The day on which the period of § 60(3) ends, be it a day off or not. */
    public LocalDate endOfLead(DeliveryYear from) {
        return MarketTime.lastDayMonthsBefore(
                from.firstDay(), law.figure("application-lead").integer());
    }

    /** § 60(3), with {@link ObligationReading#CONSENT_COMPLETES_APPLICATION}. */
    public Optional<Finding> late(DeliveryYear from, LocalDate today) {
        return today.isAfter(applyBy(from))
                ? Optional.of(defect(
                                "application-too-late",
                                "A change from " + from + " had to be applied for by " + applyBy(from) + ".",
                                "application-lead")
                        .at("from")
                        .withRemedy("Apply for a later year."))
                : Optional.empty();
    }

    /** § 60(5). */
    public LocalDate decideBy(LocalDate receivedOn) {
        return receivedOn.plusWeeks(law.figure("decision-period").integer());
    }

    /** § 60(1) sentence 3: whether an application that meets every condition may be refused for public order. */
    public boolean mayRefuseForPublicOrder() {
        return law.figure("refusal-for-public-order").flag();
    }

    /** § 57 Nr. 1 and 3, § 58(1) Nr. 5. */
    public List<Pledge> pledges(Transfer transfer, Obligation obligation) {
        return Arrays.stream(Pledge.values())
                .filter(pledge -> switch (pledge) {
                    case ELIGIBLE -> transfer.acquirer() != null;
                    case CLIMATE_NEUTRAL ->
                        obligation.termYears()
                                == law.figure("climate-neutral-term").integer();
                })
                .toList();
    }

    public List<Finding> missingPledges(Transfer transfer, Obligation obligation, Collection<Pledge> given) {
        return pledges(transfer, obligation).stream()
                .filter(pledge -> !given.contains(pledge))
                .map(pledge -> defect(
                                "pledge-missing",
                                "The future holder has not declared: " + pledge.code() + ".",
                                pledge == Pledge.ELIGIBLE ? "acquirer-eligible" : "climate-neutral-term")
                        .at("pledges"))
                .toList();
    }

    /** § 60(4). */
    public List<Proof> proofs(Transfer transfer, Obligation obligation) {
        boolean replacing = !transfer.replacements().isEmpty();
        return Arrays.stream(Proof.values())
                .filter(proof -> switch (proof) {
                    case SECURITIES -> true;
                    case INVESTMENT -> replacing && obligation.termYears() > 1;
                    case INERTIA -> replacing && obligation.termYears() == longTerm;
                    case ORIGIN, DURATION -> replacing && obligation.roundKind() == RoundKind.LONG_DURATION;
                    case OTHER -> false;
                })
                .toList();
    }

    public List<Finding> missingProofs(Transfer transfer, Obligation obligation, Collection<Proof> given) {
        return proofs(transfer, obligation).stream()
                .filter(proof -> !given.contains(proof))
                .map(proof -> defect(
                                "proof-missing",
                                "There is no document of the kind " + proof.code() + ".",
                                switch (proof) {
                                    case SECURITIES -> "securities";
                                    case INVESTMENT -> "replacement-investment";
                                    default -> "replacement-conditions";
                                })
                        .at("documents")
                        .withRemedy("Upload it before the decision."))
                .toList();
    }

    /** § 58(1) Nr. 1 and 2, with §§ 8, 11, 12(3), 17 and 21(2): what the records of the replacing plants speak against. */
    public List<Finding> against(List<PlantRecord> replacements, Obligation obligation) {
        List<Finding> found = new ArrayList<>();
        for (PlantRecord record : replacements) {
            String name = "Plant " + record.plant();
            PlantFacts facts = record.facts();
            if (!record.fullyPrequalified()) {
                found.add(defect(
                        "not-fully-prequalified", name + " is not fully prequalified.", "replacement-prequalified"));
            }
            if (!facts.gridConnectionProved()) {
                found.add(unmet("no-grid-connection", name + " has no evidence of its grid connection."));
            }
            if (facts.otherFunding()) {
                found.add(unmet("double-funding", name + " has other support."));
            }
            if (obligation.roundKind() != RoundKind.CAPACITY && !facts.siteStated()) {
                found.add(unmet(
                        "site-not-stated",
                        name + " names no ground on which its site was eligible in the award's round."));
            }
            if (obligation.termYears() == longTerm && record.gaseousFuel() && !facts.hydrogenConcept()) {
                found.add(unmet("no-hydrogen-concept", name + " has no concept for running on hydrogen."));
            }
            if (facts.pool() != null
                    && (replacements.size() == 1
                            || replacements.stream()
                                    .anyMatch(other ->
                                            !facts.pool().equals(other.facts().pool())))) {
                found.add(unmet(
                        "pool-rules",
                        name + " belongs to pool " + facts.pool() + ", and can fulfil only that pool's obligations."));
            }
        }
        return found.stream().map(defect -> defect.at("replacements")).toList();
    }

    public String section(String rule) {
        return law.section(rule);
    }

    private Finding unmet(String code, String message) {
        return defect(code, message, "replacement-conditions");
    }

    private Finding defect(String code, String message, String rule) {
        return Finding.of(code, message).under(law.section(rule));
    }
}
