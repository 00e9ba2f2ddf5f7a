package stromvkg.launcher.play;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.Transfers;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.securities.SecurityRules;

/** When a case has each award completed, and what it takes for the platform to get there. */
record Fates(MarketCase market) {

    List<Bid> bids() {
        return market.auctions().bids().stream().map(CaseBid::bid).toList();
    }

    /** Empty where no application is made, so that the award lapses at its final deadline. */
    Optional<LocalDate> completedOn(Bid bid) {
        CaseObligation fate = market.obligation(bid.id());
        LocalDate inTime = Timetable.completionInTime(market.market());
        LocalDate day = fate.completedOn() == null || fate.completedOn().isBefore(inTime) ? inTime : fate.completedOn();
        return fate.completion() == CaseObligation.Completion.NEVER
                        || day.isAfter(timetable().finalDeadline(Math.max(1, bid.termYears())))
                ? Optional.empty()
                : Optional.of(day);
    }

    /** A replacing plant and the § 44 security complete an award, so one that is to be late goes without the security. */
    boolean withholdsSecurity(Bid bid) {
        return isLate(bid)
                && canWithholdSecurity(bid)
                && replacements(bid).stream().anyMatch(one -> precedesCompletion(one, bid));
    }

    /** The ids of awards, and of every part that the case can split off them. */
    Set<BidId> withParts(List<Bid> awards) {
        return awards.stream()
                .flatMap(award -> Stream.concat(
                        Stream.of(award.id()),
                        IntStream.rangeClosed(1, market.term().transfers().size())
                                .mapToObj(number -> Transfers.partId(award.id(), number))))
                .collect(Collectors.toSet());
    }

    /** Refuses what would give another result than {@code settle} by the last year that is played. */
    void requirePlayable(DeliveryYear last) {
        for (BidId row : market.obligations().keySet()) {
            if (Transfers.isPartId(row.value())) {
                throw PlayedYears.notPlayable("obligations.csv, bid " + row, "A play completes a part with its award.");
            }
        }
        for (Bid bid : bids()) {
            if (isLate(bid)
                    && !canWithholdSecurity(bid)
                    && replacements(bid).stream()
                            .anyMatch(one -> one.from().compareTo(last) <= 0 && precedesCompletion(one, bid))) {
                throw PlayedYears.notPlayable(
                        "obligations.csv, bid " + bid.id(),
                        "On the platform the replacing plant completes this award earlier than the case says.");
            }
            if (last.equals(market.market().firstDeliveryYear()) && bid.termYears() > 1 && isLate(bid)) {
                market.term().endings().stream()
                        .filter(ending ->
                                stemsFrom(ending.bid(), bid) && !ending.from().isAfter(last.lastDay()))
                        .filter(ending -> cutsPenaltyShort(ending, bid))
                        .findAny()
                        .ifPresent(ending -> {
                            throw PlayedYears.notPlayable(
                                    "endings.csv, bid " + ending.bid(),
                                    "On the platform an award that ends before its completion owes no later step of"
                                            + " the non-realisation penalty.");
                        });
            }
        }
    }

    private boolean stemsFrom(BidId obligation, Bid award) {
        return withParts(List.of(award)).contains(obligation);
    }

    private boolean cutsPenaltyShort(CaseTerm.Ending ending, Bid bid) {
        return completedOn(bid).filter(ending.from()::isAfter).isEmpty();
    }

    private boolean precedesCompletion(Transfer replacement, Bid bid) {
        LocalDate since = replacement.from().firstDay();
        return completedOn(bid)
                .map(since::isBefore)
                .orElseGet(() -> !since.isAfter(timetable().finalDeadline(Math.max(1, bid.termYears()))));
    }

    private boolean isLate(Bid bid) {
        return completedOn(bid)
                .map(day -> day.isAfter(timetable().lastDay(false)))
                .orElse(true);
    }

    private boolean canWithholdSecurity(Bid bid) {
        return timetable().needsSecurity()
                && !new SecurityRules(market.market())
                        .dueAfterAward(bid.termYears())
                        .contains(SecurityKind.PERFORMANCE);
    }

    private List<Transfer> replacements(Bid bid) {
        return market.term().transfers().values().stream()
                .filter(transfer -> !transfer.replacements().isEmpty() && stemsFrom(transfer.obligation(), bid))
                .toList();
    }

    private CompletionTimetable timetable() {
        return new CompletionTimetable(market.market());
    }
}
